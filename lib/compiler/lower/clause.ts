// Lowers one clause: what it evaluates when it is read, its tests, its condition and its handler.

import type { Leaf, Row } from '../../plan/rows';
import { isPure } from '../../plan/tests';
import { neverChanges } from '../../source/syntax/timing';
import type { Callee } from '../read/callee';
import type { Clause } from '../read/clause';
import * as js from './build';
import type { Expression, Helper, Statement } from './code';
import { storedIn } from './exits';
import { annotated } from './flow';
import type { Bindings, Context, Frame } from './frame';
import { handle } from './handler';
import { byOrigin, declarationChecks, evaluateAhead } from './holes';
import type { Reads } from './places';
import { ask } from './predicates';
import { isPlainCondition } from './tests';
import { tidy } from './tidy';
import { lowerRows, type Target } from './tree';

const NOTHING_BOUND: Bindings = { one: () => undefined, all: () => js.helper('NO_BINDINGS') };

/** Makes the `Reads` for the start of a site's tests. */
export type Start = (hasVariables: boolean) => Reads;

export class ClauseLowering {
  /** What must run when the clause is read, whether or not it is tried. It may throw. */
  readonly steps: Statement[] = [];
  /** What a reusable match does after the steps of all its clauses. */
  readonly lateSteps: Statement[] = [];
  /** The steps call the user's code. */
  readonly hasEffects: boolean;
  /** Reads without side effects that must still happen before the clause is tried. */
  readonly earlyReads: Statement[] = [];
  readonly #context: Context;
  readonly #condition: Expression | undefined;
  readonly #handler: Expression | undefined;

  constructor(
    readonly clause: Clause,
    frame: Frame,
  ) {
    const { scopes } = frame.module.source;
    const { holes, lateHoles, condition, handler } = clause;
    this.#context = { frame, clause, bound: clause.keepsNames ? frame.bound : undefined };
    const unsure = [condition, handler].flatMap(callee => (callee && !callee.isSure ? callee : []));
    this.hasEffects = [...holes, ...unsure].some(({ syntax }) => !frame.module.isQuiet(syntax));

    const sure = [condition, handler].flatMap(callee => (callee?.isSure ? callee.syntax : []));
    this.steps.push(...declarationChecks([...clause.known, ...sure], frame));
    for (const hole of holes) {
      if (frame.holes.has(hole)) continue;
      const isOnce =
        hole.syntax.type === 'ArrowFunctionExpression' || frame.module.holdsSite(hole.syntax);
      const mayChange =
        hole.need !== 'nothing' && !hole.isConstant && !neverChanges(hole.syntax, scopes);
      if (frame.isReusable || this.hasEffects) this.steps.push(evaluateAhead(hole, frame));
      else if (isOnce || (mayChange && lateHoles.has(hole)))
        this.earlyReads.push(evaluateAhead(hole, frame));
    }
    this.#condition = this.#evaluateCallee(condition, 'condition', 'checkCondition');
    this.#handler = this.#evaluateCallee(handler, 'handler', 'checkHandler');
    this.steps.sort(byOrigin);
  }

  /** Whether trying it calls none of the user's code. */
  get isPure(): boolean {
    return !this.clause.condition && this.clause.rows.every(row => row.tests.every(isPure));
  }

  /** The clause's row, if it has only one. That row can share tests with the rows of other clauses. */
  asRow(): [Row, Target] | undefined {
    const [row, ...others] = this.clause.rows;
    if (!row || others.length) return undefined;
    const reached = (reads: Reads): Statement[] => {
      const bindings = this.#bindingsAt(row.leaf, reads);
      const statements = this.#ifAsked(bindings, () => this.handle(bindings));
      return [...reads.takeDeclarations(), ...statements];
    };
    return [row, { context: this.#context, reached }];
  }

  /** The clause in two steps: statements whose result is truthy on a match, and a function that writes the handler. */
  asOutcome(start: Start): [test: Statement[], handle: (outcome: Expression) => Statement[]] {
    const { rows, condition, isSeen, keepsNames } = this.clause;
    const givesBindings =
      isSeen && !keepsNames && rows.some(({ leaf }) => leaf.clause.node.facts.names.length);
    const targetOf = ({ leaf }: Row): [Leaf, Target] => {
      const reached = (reads: Reads): Statement[] => {
        const value = givesBindings ? this.#bindingsAt(leaf, reads, true).all() : js.TRUE;
        return [...reads.takeDeclarations(), js.give(value)];
      };
      return [leaf, { context: this.#context, reached }];
    };
    const bindingsIn = (object: Expression, isShared: boolean): Bindings => {
      if (!givesBindings) return keepsNames ? this.#keptBindings() : NOTHING_BOUND;
      // A condition gets an object of its own.
      const all = (): Expression =>
        isShared ? js.callHelper('copyOf', js.pin(object)) : js.pin(object);
      return { one: () => undefined, all };
    };

    const targets = new Map(rows.map(targetOf));
    const isPlain = !givesBindings && rows.every(row => row.tests.every(isPlainCondition));
    const tests = isPlain
      ? rows.flatMap(row => lowerRows([row], targets, start(false)))
      : lowerRows(rows, targets, start(true));
    let test = tidy([...tests, js.give(js.FALSE)]);
    if (condition) {
      const found = js.variable('bindings');
      const asked = this.#ifAsked(bindingsIn(found, true), () => [
        js.give(givesBindings ? js.pin(found) : js.TRUE),
      ]);
      test = tidy([...storedIn(found, test), js.when(js.use(found), asked), js.give(js.FALSE)]);
    }
    return [test, outcome => this.handle(bindingsIn(outcome, false))];
  }

  handle(bindings = NOTHING_BOUND): Statement[] {
    return handle(this.#handler, bindings, this.#context);
  }

  /** Stores a handler or a condition in a variable when the clause is read, unless that could make no difference. */
  #evaluateCallee(callee: Callee | undefined, hint: string, check: Helper): Expression | undefined {
    // A function expression can see itself, so a reusable match must keep the same one.
    const isKept = this.#context.frame.isReusable && callee?.syntax.type === 'FunctionExpression';
    if (!callee || (callee.isSure && !isKept)) return undefined;
    const holder = js.variable(hint);
    const given = js.copy(callee.syntax);
    // `cases` checks only the handler that it picks, or all of them after the whole table is evaluated.
    const isCase = this.clause.syntax.method === 'case';
    const value =
      isKept || isCase
        ? given
        : js.callHelper(
            this.clause.syntax.method === 'exhaustive' ? 'checkFallback' : check,
            given,
          );
    this.steps.push(...annotated([js.declare(holder, value)], { origin: callee.syntax.start! }));
    if (!isCase || isKept) return js.pin(holder);
    const checked = js.callHelper(check, js.pin(holder));
    if (!this.#context.frame.isReusable) return checked;
    this.lateSteps.push(js.evaluate(checked));
    return holder;
  }

  #keptBindings(): Bindings {
    return { one: () => undefined, all: () => js.callHelper('bindingsOf', this.#context.bound) };
  }

  #bindingsAt(
    { captures, clause }: Leaf,
    reads: Reads,
    isLastUse = !this.clause.condition,
  ): Bindings {
    if (this.clause.keepsNames) return this.#keptBindings();
    if (!clause.node.facts.names.length) return NOTHING_BOUND;
    const places = new Map(captures!.map(({ name, place }) => [name, place]));
    // Each bound value is read in order even if it is unused, in case a getter throws.
    for (const place of places.values())
      if (!isLastUse || (!place.isSliced && place.step?.kind === 'index')) reads.hold(place);
    const read = (name: string): Expression => reads.readOnce(places.get(name)!);
    return {
      one: name => (places.has(name) ? read(name) : undefined),
      all: () => ({ kind: 'object', entries: [...places.keys()].map(name => [name, read(name)]) }),
    };
  }

  #ask(bindings: Bindings): Expression {
    const { frame } = this.#context;
    const { syntax, arrow } = this.clause.condition!;
    return this.#condition
      ? js.callHelper('ask', this.#condition, js.pin(frame.subject), bindings.all())
      : ask({ syntax, arrow }, () => frame.subject, bindings, frame.module);
  }

  #ifAsked(bindings: Bindings, then: () => Statement[]): Statement[] {
    return this.clause.condition ? [js.when(this.#ask(bindings), then())] : then();
  }
}
