import { holds, type Handler } from '../pattern/clause';
import { queryDirectly, testDirectly, type Attempt } from '../pattern/direct';
import { NO_TRAIL, toBindings } from '../pattern/trail';
import type { Clauses, Outcome } from '../types/clauses';
import type { Asked, Preferably, Subject, UnlessBroken } from '../types/context';
import { readClauses, type ClauseSink } from './clause-chain';

/** `Any` would bring the matcher classes into a bundle of `caseOf` alone. */
const always = (): boolean => true;

/** Tries each clause as it is written, until one matches. */
class WinnerFinder implements ClauseSink {
  winner: Handler | undefined;
  /** The winner's bindings. */
  trail = NO_TRAIL;
  otherwise: Handler | undefined;
  readonly anything = always;
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  addClause(pattern: unknown, handler: Handler, condition?: Handler): void {
    if (this.winner) return;
    const attempt = { root: pattern, trail: NO_TRAIL };
    const isMatch =
      testDirectly(pattern, this.#value, attempt, 1) &&
      (!condition || holds(condition, this.#value, toBindings(attempt.trail)));
    if (isMatch) this.#settle(handler, attempt);
  }

  addQuery(patterns: readonly unknown[], handler: Handler): void {
    if (this.winner) return;
    const attempt = { root: patterns, trail: NO_TRAIL };
    if (queryDirectly(patterns, this.#value, attempt)) this.#settle(handler, attempt);
  }

  #settle(handler: Handler, { trail }: Attempt): void {
    this.winner = handler;
    this.trail = trail;
  }
}

/**
 * Matches one value at once. Also exported as `case`.
 * @example
 * caseOf(['Robert', 22], m => m
 *   .when(Any, range(20, 99), ([name]) => `${name} is an adult`)
 *   .else()); // => 'Robert is an adult'
 */
// The third type parameter keeps `caseOf<Input, Result>` off this overload.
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
  readClauses(build, finder);
  const handler = finder.winner ?? finder.otherwise;
  return handler?.(value, toBindings(finder.trail));
}
