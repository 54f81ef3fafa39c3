import { ArrayMatcher } from '../matchers/array-matcher';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { HashMatcher } from '../matchers/hash-matcher';
import { inMode } from '../matchers/mode';
import { isShape } from '../pattern/forms';
import { toNode } from '../pattern/to-node';
import { builderName } from '../support/builder-mark';
import type { AnyList } from '../types/basics';
import type { NextInQuery } from '../types/parts';
import type { Further, Hint, InContext, Offered } from '../types/pattern';
import type { UseAsFunction } from '../types/remedies';
import type { Anything, Counted, Mode, WholeRule } from '../types/rule';
import { build } from './build';

/** The input type of the pattern that follows `Before`. Only in `and` has the value passed those patterns. */
type Next<M, T, Before, Given> = NextInQuery<
  T,
  M extends 'and' ? Before : { [Index in keyof Before]: Anything },
  Given
>;

type ListQuery<M extends Mode, Ps extends AnyList> = ArrayMatcher<M, Ps, UseAsFunction>;

/**
 * The type of `and`, `or` and `not`.
 * @example
 * const every: Query<'and'> = and;
 */
export interface Query<M extends Mode> {
  <T, const P extends Hint<T>>(
    pattern: Offered<P, T>,
  ): InContext<T, P, BuiltMatcher<WholeRule<M, P>>>;
  <T, const A extends Hint<Next<M, T, [], T>>, const B extends Hint<Next<M, T, [A], A>>>(
    first: Offered<A, Next<M, T, [], T>>,
    second: Offered<B, Next<M, T, [A], A>>,
  ): InContext<T, B, ListQuery<M, [A, B]>>;
  <
    T,
    const A extends Hint<Next<M, T, [], T>>,
    const B extends Hint<Next<M, T, [A], A>>,
    const C extends Hint<Next<M, T, [A, B], B>>,
    const Ps extends AnyList,
  >(
    first: Offered<A, Next<M, T, [], T>>,
    second: Offered<B, Next<M, T, [A], A>>,
    third: Offered<C, Next<M, T, [A, B], B>>,
    ...more: Counted<Ps, Further<Ps, T, [A, B, C]>>
  ): InContext<T, Ps, ListQuery<M, [A, B, C, ...Ps]>>;
}

function query<M extends Mode>(mode: M): Query<M> {
  const builder = (...patterns: unknown[]): unknown => {
    if (patterns.length !== 1) return new ArrayMatcher(mode, patterns);
    if (isShape(patterns[0])) return new HashMatcher(mode, patterns[0]);
    const node = toNode(patterns[0]);
    return build(mode, inMode(mode, node), { patterns: [node] });
  };
  builderName(mode, builder);
  return builder as Query<M>;
}

/**
 * Given one object, this matches if every key does. Given several patterns, it matches if all of them do. They
 * test an array by position, and any other value as a whole.
 * @signature and(...patterns: Pattern[]): Matcher
 * @example
 * and({ name: /^Rob/, age: range(18, 30) }).match({ name: 'Robert', age: 22 }); // => true
 * and(/Rob/, 22).match(['Robert', 22]); // => true
 */
export const and = /* @__PURE__ */ query('and');

/**
 * Works like `and`, but one key or one pattern is enough. It reads an array by position, so use `anyOf` for
 * plain alternatives, or for a list that is built at run time.
 * @signature or(...patterns: Pattern[]): Matcher
 * @example
 * or({ name: /^Rob/, age: 42 }).match({ name: 'Ann', age: 42 }); // => true
 */
export const or = /* @__PURE__ */ query('or');

/**
 * Matches exactly the values that `or` misses.
 * @signature not(...patterns: Pattern[]): Matcher
 * @example
 * not({ name: /^Rob/, age: 42 }).match({ name: 'Ann', age: 22 }); // => true
 */
export const not = /* @__PURE__ */ query('not');
