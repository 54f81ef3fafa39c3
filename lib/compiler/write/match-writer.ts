// Writes a site's clauses as statements, with the library's planner and emitter.

import type { Handler } from '../../pattern/clause';
import { emit } from '../../plan/emit';
import type { SpelledBindings, Speller } from '../../plan/speller';
import { merge } from '../../plan/tree';
import type { AnyFunction } from '../../support/kinds';
import { isEnding } from '../read/chain';
import { meaningOf, type Hole } from '../read/stand-ins';
import { contains } from '../syntax/nodes';
import { question } from './callee';
import { ClauseWriter, type Target } from './clause-writer';
import { NOTHING_BOUND, spellConstant } from './constants';
import type { Frame } from './frame';
import { testOfPart, type HoleCode } from './holes';
import type { Exit } from './module-writer';
import { holdsSource } from './text';

/** Clauses that are planned together, after what must be evaluated before them. */
interface Segment {
  steps: string;
  isPure: boolean;
  readonly clauses: ClauseWriter[];
}

/** A handler of up to so many characters is written at each row that leads to it. */
const SHORT_HANDLER = 120;

export class MatchWriter {
  readonly #frame: Frame;
  readonly #exit: Exit;
  readonly #targets = new Map<Handler, Target>();
  readonly #holes = new Map<Hole, HoleCode>();
  /** The handlers that stand after the tests, each with its number and the variables for its bindings. */
  readonly #deferred = new Map<ClauseWriter, [number, string[]]>();
  /** The variable that holds the winner's number. */
  readonly #winner: string;

  constructor(frame: Frame, exit: Exit) {
    this.#frame = frame;
    this.#exit = exit;
    this.#winner = frame.name('w');
  }

  /** Statements that always end in the exit. */
  write(): string {
    const frame = this.#frame;
    const clauses = frame.site.clauses.map(each => new ClauseWriter(each, frame, this.#targets));
    for (const { holes } of clauses) for (const entry of holes) this.#holes.set(...entry);

    const tests = this.#segmentsOf(clauses).map((segment, index, { length }) => {
      const label = frame.name('t');
      const deferredCount = this.#deferred.size;
      const body = this.#emit(segment, label, index === length - 1);
      const block = this.#deferred.size > deferredCount ? `${label}:{${body}}` : body;
      return segment.steps + (deferredCount ? `if(!${this.#winner}){${block}}` : block);
    });
    const cases = [...this.#deferred].map(
      ([clause, [number, inputs]]) => `case ${number}:${clause.handle(inputs, this.#exit)}`,
    );
    const ending = clauses.find(({ syntax }) => isEnding(syntax));
    const last = ending?.handle(ending.inputs({ object: NOTHING_BOUND }), this.#exit);
    return (
      frame.declaration() +
      (cases.length
        ? `let ${this.#winner}=0;${tests.join('')}switch(${this.#winner}){${cases.join('')}}`
        : tests.join('')) +
      (last ?? this.#exit.give('void 0'))
    );
  }

  /**
   * `caseOf` evaluates a clause's arguments after it has tried the clause before, and runs no handler
   * until it has read them all. Where the user's code could tell, so does this.
   */
  #segmentsOf(clauses: readonly ClauseWriter[]): Segment[] {
    const segments: Segment[] = [{ steps: '', isPure: true, clauses: [] }];
    for (const clause of clauses) {
      let segment = segments.at(-1)!;
      if (this.#frame.isReusable) this.#frame.setup += clause.steps;
      else if (clause.steps) {
        const mayMoveUp = !segment.clauses.length || (segment.isPure && !clause.hasEffects);
        if (!mayMoveUp) segments.push((segment = { steps: '', isPure: true, clauses: [] }));
        segment.steps += clause.steps;
      }
      segment.clauses.push(clause);
      segment.isPure &&= clause.isPure;
    }
    return segments;
  }

  #emit({ clauses }: Segment, label: string, isLast: boolean): string {
    const frame = this.#frame;
    const reached = (handler: Handler, given: SpelledBindings): [ClauseWriter, SpelledBindings] => {
      const { clause, object } = this.#targets.get(handler)!;
      return [clause, object ? { object } : given];
    };
    const speller: Speller = {
      subject: frame.subject,
      prefix: `${frame.name('x')}_`,
      constant: value => spellConstant(value, speller, frame),
      predicate: (predicate, argument) => `(${this.#predicate(predicate, argument)})`,
      condition(condition, given) {
        const [clause, bindings] = reached(condition, given);
        return clause.ask(bindings);
      },
      handler: (handler, given) => {
        const [clause, bindings] = reached(handler, given);
        const inputs = clause.inputs(bindings);
        return isLast && this.#standsInPlace(clause)
          ? clause.handle(inputs, this.#exit)
          : `${this.#defer(clause, inputs)}break ${label};`;
      },
    };
    // Without shortcuts, every getter runs just when it would in the library's walk.
    const tree = merge(
      clauses.flatMap(({ rows }) => rows),
      false,
    );
    const { body, helpers } = emit({ root: frame.site.root, tree }, speller);

    const isLocal = holdsSource(helpers) || helpers.includes(`${frame.prefix}h`);
    if (!isLocal) frame.module.hoist(helpers);
    else if (frame.isReusable) frame.setup += helpers;
    else return helpers + body;
    return body;
  }

  #standsInPlace({ rows, syntax: { outcome } }: ClauseWriter): boolean {
    if (rows.length === 1 || typeof outcome === 'string') return true;
    return (
      outcome.end! - outcome.start! <= SHORT_HANDLER &&
      !this.#frame.module.holdsEdit(outcome) &&
      // Each place in the text has its own array of strings.
      !contains(outcome, ({ type }) => type === 'TaggedTemplateExpression')
    );
  }

  #defer(clause: ClauseWriter, inputs: readonly string[]): string {
    if (!this.#deferred.has(clause)) {
      const variables = inputs.map(() => this.#frame.variable('i'));
      this.#deferred.set(clause, [this.#deferred.size + 1, variables]);
    }
    const [number, variables] = this.#deferred.get(clause)!;
    const kept = variables.map((variable, index) => `${variable}=${inputs[index]};`);
    return `${kept.join('')}${this.#winner}=${number};`;
  }

  #predicate(predicate: AnyFunction, found: string): string {
    const frame = this.#frame;
    const meaning = meaningOf(predicate)!;
    switch (meaning.kind) {
      case 'code':
        return meaning.write(found);
      case 'predicate':
        return question(meaning.arrow, 'predicate', meaning.key, frame.module).write(found, []);
      case 'part':
        return testOfPart(this.#holes.get(meaning.hole)!, found);
      case 'values': {
        const args = meaning.holes.map(hole => this.#holes.get(hole)!.value);
        return `typeof ${found}==="${meaning.builder.type}"&&${meaning.builder.test(found, args)}`;
      }
      case 'nativeClass':
        return (
          `${found} instanceof ${meaning.name}||!(${found} instanceof ${frame.global('Object')})&&` +
          `${frame.module.runtime('isOfOtherRealm')}(${found},${meaning.name})`
        );
    }
  }
}
