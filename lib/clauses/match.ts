import { where, type Handler } from '../compile/capture';
import { written } from '../compile/node';
import { ArrayMatcher } from '../matchers/array-matcher';
import { BuiltMatcher } from '../matchers/built-matcher';
import { GuardBlockMatcher } from '../matchers/guard-block-matcher';
import { toNode } from '../matchers/to-node';
import type { Clauses, Outcome } from '../types/clauses';
import { ClauseReader } from './clause-reader';
import { PatternMatch } from './pattern-match';

class GuardCollector extends ClauseReader {
  readonly guards: GuardBlockMatcher[] = [];

  addClause(pattern: unknown, handler: Handler, condition?: Handler): void {
    if (condition) {
      const node = toNode(pattern);
      pattern = new BuiltMatcher(written(where(node, condition), node.text));
    }
    this.guards.push(new GuardBlockMatcher<unknown, unknown>(pattern, handler));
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
export function match<Input, Result, _Inferred>(
  build: (m: Clauses<Input>) => Outcome<Result>,
): PatternMatch<Input, Result>;
/** Builds a reusable match whose handlers must all return `Result`. */
export function match<Input, Result = unknown>(
  build: (m: Clauses<Input, Result>) => Outcome<Result>,
): PatternMatch<Input, Result>;
/** Builds a reusable match from statements, or without an ending. */
export function match<Input, Result = unknown>(
  build: (m: Clauses<Input, Result>) => void,
): PatternMatch<Input, Result | undefined>;
export function match(build: unknown): PatternMatch {
  const collector = new GuardCollector();
  collector.read(build);
  return new PatternMatch(collector.guards, collector.otherwise as (value: unknown) => unknown);
}
