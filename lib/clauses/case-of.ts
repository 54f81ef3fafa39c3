import { holds, toBindings, type Handler } from '../compile/capture';
import type { Trail } from '../compile/node';
import { queryDirectly, testDirectly, type Attempt } from '../matchers/direct';
import type { Clauses, Outcome } from '../types/clauses';
import { ClauseReader } from './clause-reader';

class WinnerFinder extends ClauseReader implements Attempt {
  winner: Handler | undefined;
  root: unknown;
  trail: Trail | undefined;

  constructor(readonly value: unknown) {
    super();
  }

  addClause(pattern: unknown, handler: Handler, condition?: Handler): void {
    if (this.winner) return;
    this.root = pattern;
    this.settle(
      testDirectly(pattern, this.value, this, 1) &&
        (!condition || holds(condition, this.value, toBindings(this.trail))),
      handler,
    );
  }

  addQuery(patterns: readonly unknown[], handler: Handler): void {
    if (this.winner) return;
    this.root = patterns;
    this.settle(queryDirectly(patterns, this.value, this), handler);
  }

  settle(matches: boolean, handler: Handler): void {
    if (matches) this.winner = handler;
    else this.trail = undefined;
  }
}

/** The tuple makes TypeScript read an array literal as one. */
type Subject<Input> = Input | readonly [never];

/**
 * Matches one value at once. Also exported as `case`.
 * @example
 * caseOf(['Robert', 22], m => m
 *   .when(Any, range(20, 99), ([name]) => `${name} is an adult`)
 *   .else()); // => 'Robert is an adult'
 */
// The third type parameter keeps `caseOf<Input, Result>` off this overload.
export function caseOf<Input, Result, _Inferred>(
  value: Subject<Input>,
  build: (m: Clauses<Input>) => Outcome<Result>,
): Result;
/** Matches one value with handlers that must all return `Result`. */
export function caseOf<Input, Result = unknown>(
  value: Subject<Input>,
  build: (m: Clauses<Input, Result>) => Outcome<Result>,
): Result;
/** Matches one value with statements, or without an ending. */
export function caseOf<Input, Result = unknown>(
  value: Subject<Input>,
  build: (m: Clauses<Input, Result>) => void,
): Result | undefined;
export function caseOf(value: unknown, build: unknown): unknown {
  const finder = new WinnerFinder(value);
  // The handler waits until all clauses are read, so that a second `else` is refused before it runs.
  finder.read(build);
  const handler = finder.winner ?? finder.otherwise;
  return handler?.(value, toBindings(finder.trail));
}
