import { holds, type Handler } from '../pattern/clause';
import { bindingsOf, queryDirectly, testDirectly, type Attempt } from '../pattern/direct';
import { isOnlyData } from '../pattern/only-data';
import type { Path } from '../pattern/path';
import { NO_BINDINGS } from '../pattern/trail';
import { refuse } from '../support/arguments';
import { isFunction, type AnyFunction } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { Pair } from '../support/protocol';
import type { Clauses } from '../types/clauses';
import type {
  Asked,
  Preferably,
  Subject,
  UnlessBroken,
  UnlessLone,
  Unwidened,
} from '../types/context';
import type { Outcome } from '../types/ending';
import { readClauses, type ClauseSink } from './clause-chain';

/** Used instead of `Any`, which would add the matcher classes to a bundle that imports only `caseOf`. */
const always = (): boolean => true;

const needBuild = (given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse(messages.NEEDS_CLAUSES, given);

/** Tries each clause as it is written, until one matches. */
class WinnerFinder implements ClauseSink, Attempt {
  pairs: Pair[] | undefined;
  hasInheritedName = false;
  winner: Handler | undefined;
  otherwise: Handler | undefined;
  readonly anything = always;
  readonly #value: unknown;
  #isAllData = true;

  constructor(value: unknown) {
    this.#value = value;
  }

  addClause(pattern: unknown, handler: Handler, condition?: Handler): void {
    if (this.winner) return;
    const isMatch =
      testDirectly(pattern, this.#value, this.#begin()) &&
      (!condition || holds(condition, this.#value, bindingsOf(this)));
    if (isMatch) this.winner = handler;
  }

  addQuery(patterns: readonly unknown[], handler: Handler): void {
    if (!this.winner && queryDirectly(patterns, this.#value, this.#begin())) this.winner = handler;
  }

  /** True while every part so far was plain data. After one that is not, stop checking: later ones seldom are. */
  maySkip(part: unknown, path: Path): boolean {
    return (this.#isAllData &&= isOnlyData(part, path.length + 2));
  }

  /** Resets this object for the next clause, which saves making a new one each time. */
  #begin(): Attempt {
    this.pairs = undefined;
    this.hasInheritedName = false;
    return this;
  }
}

/**
 * Matches one value at once. Also exported as `case`.
 * @example
 * caseOf(['Robert', 22], m => m
 *   .when(Any, range(20, 99), ([name]) => `${name} is an adult`)
 *   .else()); // => 'Robert is an adult'
 */
// The third type parameter keeps `caseOf<Input, Result>` off the first three overloads.
export function caseOf<Input extends object, Result, Context, Later extends number = 0>(
  value: Subject<Input, Later>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value at once. A choice of literals, such as `dark ? 'dark' : 'light'`, stays one. */
export function caseOf<Input extends Unwidened, Result, Context, Later extends number = 0>(
  value: UnlessLone<Input>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value at once. A lone literal stands for its whole type: `5` is a `number`. */
export function caseOf<Input, Result, Context, Later extends number = 0>(
  value: Subject<Input, Later>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value with handlers that must all return `Result`. */
export function caseOf<Input, Result = unknown>(
  value: Input | readonly [never],
  build: (m: Clauses<Input, Result>) => Outcome<Result>,
): Result;
/** Matches one value with statements, or without an ending. */
export function caseOf<Input, Result = unknown, Built = void>(
  value: Input | readonly [never],
  build: (m: Clauses<Input, Result>) => Built,
): UnlessBroken<Built, Result | undefined>;
export function caseOf(value: unknown, build: unknown): unknown {
  const finder = new WinnerFinder(value);
  // The handler waits until all clauses are read, so that a second `else` is refused before it runs.
  readClauses(needBuild(build), finder);
  const { winner, otherwise } = finder;
  return winner ? winner(value, bindingsOf(finder)) : otherwise?.(value, NO_BINDINGS);
}
