// Writes what one clause needs beside the planner's tests: its arguments, its holes, its handler.

import type { Node } from '@babel/types';
import type { Handler } from '../../pattern/clause';
import { predicateNode } from '../../pattern/function-node';
import { ANYTHING } from '../../pattern/logic';
import { coreOf } from '../../pattern/node';
import type { Place } from '../../plan/place';
import type { Leaf, Row } from '../../plan/rows';
import type { SpelledBindings } from '../../plan/speller';
import { isPure, type Test } from '../../plan/tests';
import type { ReadClause } from '../read/clause';
import { isQuiet } from '../read/effects';
import { meaningOf, standIn, type Hole } from '../read/stand-ins';
import { isKnownFunction } from '../syntax/names';
import { unwrap } from '../syntax/nodes';
import { inlineHandler, question, type Callee } from './callee';
import { NOTHING_BOUND } from './constants';
import { fallbackOf } from './fallback';
import type { Frame } from './frame';
import { holeCode, type HoleCode } from './holes';
import type { Exit } from './module-writer';
import { anchor } from './text';

/** Where a row's leaf leads. */
export interface Target {
  readonly clause: ClauseWriter;
  /** The variable in which the library has left the bindings, if it tested the row. */
  readonly object: string | undefined;
}

const codeTest = (place: Place, write: (found: string) => string): Test => ({
  kind: 'node',
  place,
  node: coreOf(predicateNode(standIn({ kind: 'code', write }))),
});

/** How many of a row's first tests hold whatever its holes turn out to be, and may be made twice. */
function countSure(tests: readonly Test[], mayHoldRest: boolean): number {
  const end = tests.findIndex(
    test =>
      !isPure(test) ||
      // A hole may accept an absent key.
      test.kind === 'present' ||
      (mayHoldRest && test.place.step?.kind === 'length') ||
      (test.kind === 'node' && test.node.facts.names.length > 0),
  );
  return end < 0 ? tests.length : end;
}

/** The hole that the first of these tests is about, if that stands at `place`. */
function holeTestedFirst(tests: readonly Test[], place: Place): Hole | undefined {
  const first = tests.find(test => test.kind !== 'present' || test.place !== place);
  if (first?.kind !== 'node' || first.place !== place || first.node.kind !== 'predicate')
    return undefined;
  const meaning = meaningOf(first.node.predicate);
  return meaning?.kind === 'part' && meaning.hole.need === 'pattern' ? meaning.hole : undefined;
}

export class ClauseWriter {
  readonly syntax: ReadClause;
  readonly holes = new Map<Hole, HoleCode>();
  /** Statements that must run when the clause is read, whether or not it is tried. */
  steps = '';
  /** The steps call the user's code. */
  hasEffects = false;
  readonly rows: readonly Row[];
  readonly #frame: Frame;
  readonly #targets: Map<Handler, Target>;
  readonly #condition: Callee<void> | undefined;
  readonly #handler: Callee<Exit>;

  constructor(syntax: ReadClause, frame: Frame, targets: Map<Handler, Target>) {
    this.syntax = syntax;
    this.#frame = frame;
    this.#targets = targets;
    for (const hole of syntax.holes) this.holes.set(hole, holeCode(hole, frame));
    this.hasEffects = syntax.holes.some(hole => !isQuiet(hole.syntax, frame.module.scopes));
    const isEager = frame.isReusable || this.hasEffects;
    if (isEager)
      for (const { value, evaluation } of this.holes.values())
        this.steps += frame.fill(value, evaluation);

    const [condition, handler] = [syntax.condition, syntax.outcome].map(node =>
      typeof node === 'object' ? this.#slotOf(node) : undefined,
    );
    this.#condition = syntax.condition && this.#conditionOf(syntax.condition, condition);
    this.#handler = this.#handlerOf(handler);
    this.rows = this.#rowsOf(isEager);
  }

  /** Whether trying it calls none of the user's code. */
  get isPure(): boolean {
    return !this.#condition && this.rows.every(row => row.tests.every(isPure));
  }

  /** What the handler is given beside the value. */
  inputs(bindings: SpelledBindings): string[] {
    return this.#inputsOf(this.#handler, bindings);
  }

  handle(inputs: readonly string[], exit: Exit): string {
    const { method } = this.syntax;
    const payload = method === 'success' || method === 'failure' ? '[1]' : '';
    return this.#handler.write(this.#frame.subject + payload, inputs, exit);
  }

  ask(bindings: SpelledBindings): string {
    const { subject, module } = this.#frame;
    const isShared = !bindings.variables && !this.#condition!.wanted;
    const own = isShared ? { object: `${module.runtime('copyOf')}(${bindings.object})` } : bindings;
    return this.#condition!.write(subject, this.#inputsOf(this.#condition!, own));
  }

  #inputsOf({ wanted }: Callee<never>, { object, variables }: SpelledBindings): string[] {
    const whole = (): string =>
      object === NOTHING_BOUND ? this.#frame.module.runtime('NO_BINDINGS') : object;
    const read = (name: string): string => `(0,(${whole()})[${JSON.stringify(name)}])`;
    return wanted ? wanted.map(({ name }) => variables?.get(name) ?? read(name)) : [whole()];
  }

  /** Evaluates a handler or condition along with the patterns, unless it is sure to be a function. */
  #slotOf(node: Node): string | undefined {
    const frame = this.#frame;
    if (isKnownFunction(node, frame.module.scopes)) return undefined;
    const slot = frame.slot('f');
    this.steps += frame.fill(slot, frame.module.value(node));
    this.hasEffects ||= !isQuiet(node, frame.module.scopes);
    return slot;
  }

  #conditionOf(node: Node, slot: string | undefined): Callee<void> {
    const { module } = this.#frame;
    const arrow = unwrap(node);
    if (arrow.type === 'ArrowFunctionExpression')
      return question(arrow, 'condition', undefined, module);
    if (slot) this.steps += `${anchor(node)}${module.runtime('needCondition')}(${slot});`;
    return {
      wanted: undefined,
      write: (value, [object]) =>
        `${module.runtime('holds')}(${slot ?? module.value(node)},${value},${object})`,
    };
  }

  #handlerOf(slot: string | undefined): Callee<Exit> {
    const frame = this.#frame;
    const { module, site } = frame;
    const { outcome, method } = this.syntax;
    const noMatch = (): string => anchor(site.path.node) + module.runtime('noMatch');
    if (typeof outcome === 'string') {
      const result = (value: string): string =>
        outcome === 'value' ? value : outcome === 'noMatch' ? `${noMatch()}(${value})` : outcome;
      return { wanted: [], write: (value, _, exit) => exit.give(result(value)) };
    }
    const inline = inlineHandler(outcome, module);
    if (inline) return inline;

    const callee =
      slot && method === 'exhaustive' ? `(${slot}===void 0?${noMatch()}:${slot})` : slot;
    if (callee) this.steps += `${anchor(outcome)}${module.runtime('needHandler')}(${callee});`;
    const takesSelf = frame.isReusable && unwrap(outcome).type !== 'ArrowFunctionExpression';
    frame.usesSelf ||= takesSelf;
    const opening = takesSelf ? `.call(${frame.self},` : '(';
    return {
      wanted: undefined,
      write: (value, [object], exit) =>
        exit.give(
          `${anchor(outcome)}${callee ?? module.value(outcome)}${opening}${value},${object})`,
        ),
    };
  }

  /** The emitter hands a leaf's functions back, and they say which row it has reached. */
  #leafTo(object: string | undefined, leaf?: Leaf): Leaf {
    const handler: Handler = () => undefined;
    this.#targets.set(handler, { clause: this, object });
    const clause = {
      node: leaf?.clause.node ?? ANYTHING,
      handler,
      condition: this.#condition && handler,
    };
    return { kind: 'leaf', clause, captures: leaf?.captures ?? [] };
  }

  #rowsOf(isEager: boolean): Row[] {
    const { rows, needsLibrary, mayHoldRest } = this.syntax;
    const own = rows.map(({ tests, leaf }) => ({ tests, leaf: this.#leafTo(undefined, leaf) }));
    if (!this.holes.size && !needsLibrary) return own;

    const { root } = this.#frame.site;
    const tests = rows.length === 1 ? rows[0].tests : [];
    const sure = tests.slice(0, countSure(tests, mayHoldRest));
    // The next read is made either way. Made here, it serves the later clauses too.
    const next = tests.at(sure.length)?.place;
    const place = next?.step?.kind === 'property' ? next : root;
    const only = this.holes.size === 1 && holeTestedFirst(tests.slice(sure.length), place);
    const tag = only ? this.holes.get(only) : undefined;
    const { opening, isSlow, attempt, object, steps } = fallbackOf(
      this.syntax,
      this.holes,
      this.#frame,
      { isEager, tag },
    );
    this.steps += steps;
    const inPlace = (needsLibrary ? [] : own).map(({ tests, leaf }, index) => ({
      tests: [
        ...sure,
        index ? codeTest(root, () => `!${isSlow}`) : codeTest(place, opening),
        ...tests.slice(sure.length),
      ],
      leaf,
    }));
    return [
      ...inPlace,
      { tests: [...sure, codeTest(root, () => attempt)], leaf: this.#leafTo(object) },
    ];
  }
}
