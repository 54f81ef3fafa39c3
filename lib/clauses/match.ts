import { Any } from '../builders/constants';
import { ArrayMatcher } from '../matchers/array-matcher';
import { GuardBlockMatcher } from '../matchers/guard-block-matcher';
import type { Handler } from '../pattern/clause';
import type { Clauses, Outcome } from '../types/clauses';
import type { Asked, Preferably, UnlessBroken } from '../types/context';
import { readClauses, type ClauseSink } from './clause-chain';
import { CONDITION } from './pattern-match';
import { PatternMatch } from './typed-pattern-match';

/** Makes a guard of each clause. */
class GuardCollector implements ClauseSink {
  readonly guards: GuardBlockMatcher[] = [];
  otherwise: Handler | undefined;
  readonly anything = Any;

  addClause(pattern: unknown, handler: Handler, condition?: Handler): void {
    const guard = new GuardBlockMatcher<unknown, unknown>(pattern, handler);
    this.guards.push(condition ? Object.assign(guard, { [CONDITION]: condition }) : guard);
  }

  addQuery(patterns: readonly unknown[], handler: Handler): void {
    this.addClause(new ArrayMatcher('and', patterns), handler);
  }
}

/**
 * Builds a reusable match. Annotate `m` with the input type; the result type is inferred.
 * @example
 * const size = match((m: Clauses<string | number[]>) => m
 *   .when(String, text => text.length)
 *   .when(Array, list => list.length)
 *   .exhaustive());
 * ['abc', [1]].map(size.toFunction()); // => [3, 1]
 */
// The third type parameter keeps `match<Input, Result>` off this overload.
export function match<Input, Result, Context, Later = 0>(
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): PatternMatch<Input, Result | Asked<Context, Later>>;
/** Builds a reusable match whose handlers must all return `Result`. */
export function match<Input, Result = unknown>(
  build: (m: Clauses<Input, Result>) => Outcome<Result>,
): PatternMatch<Input, Result>;
/** Builds a reusable match from statements, or without an ending. */
export function match<Input, Result = unknown, Built = void>(
  build: (m: Clauses<Input, Result>) => Built,
): PatternMatch<Input, UnlessBroken<Built, Result | undefined>>;
export function match(build: unknown): PatternMatch {
  const collector = new GuardCollector();
  readClauses(build, collector);
  return new PatternMatch(collector.guards, collector.otherwise as (value: unknown) => unknown);
}
