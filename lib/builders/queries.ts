import { ArrayMatcher } from '../matchers/array-matcher';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { HashMatcher } from '../matchers/hash-matcher';
import { inMode } from '../matchers/mode';
import { isShape, toNode } from '../matchers/to-node';
import type { AnyList } from '../types/basics';
import type { NextInQuery } from '../types/parts';
import type { Hint, InContext } from '../types/pattern';
import type { Anything, Mode, WholeRule } from '../types/rule';
import { build } from './build';

/** What the pattern after `Before` meets. Only in `and` has it passed those. */
type Next<M, T, Before extends AnyList> = NextInQuery<
  T,
  M extends 'and' ? Before : { [Index in keyof Before]: Anything }
>;

/** A query's meaning depends on the number of its arguments, so that must be known. */
type Counted<Ps extends AnyList> = number extends Ps['length']
  ? ['The length of this list is unknown. Use anyOf(…) or allOf(…).']
  : Ps;

interface Query<M extends Mode> {
  <T, const P extends Hint<T>>(pattern: P): InContext<T, BuiltMatcher<WholeRule<M, P>>>;
  <T, const A extends Hint<Next<M, T, []>>, const B extends Hint<Next<M, T, [A]>>>(
    first: A,
    second: B,
  ): InContext<T, ArrayMatcher<M, [A, B]>>;
  <
    T,
    const A extends Hint<Next<M, T, []>>,
    const B extends Hint<Next<M, T, [A]>>,
    const C extends Hint<Next<M, T, [A, B]>>,
    const Ps extends AnyList,
  >(
    first: A,
    second: B,
    third: C,
    ...more: Counted<Ps>
  ): InContext<T, ArrayMatcher<M, [A, B, C, ...Ps]>>;
}

const query = <M extends Mode>(mode: M): Query<M> =>
  ((...patterns: unknown[]): unknown => {
    if (patterns.length !== 1) return new ArrayMatcher(mode, patterns);
    if (isShape(patterns[0])) return new HashMatcher(mode, patterns[0]);
    const node = toNode(patterns[0]);
    return build(mode, inMode(mode, node), node.text);
  }) as Query<M>;

/**
 * Every key of one object literal matches, or every pattern of several: by position against an
 * array, and each on the whole value against anything else.
 * @example
 * and({ name: /^Rob/, age: range(18, 30) }).match({ name: 'Robert', age: 22 }); // => true
 * and(/Rob/, 22).match(['Robert', 22]); // => true
 */
export const and = /* @__PURE__ */ query('and');

/**
 * As `and`, but one key or pattern is enough. It reads arrays by position: for a plain union, or a
 * list built at run time, use `anyOf`.
 * @example
 * or({ name: /^Rob/, age: 42 }).match({ name: 'Ann', age: 42 }); // => true
 */
export const or = /* @__PURE__ */ query('or');

/**
 * The exact opposite of `or`.
 * @example
 * not({ name: /^Rob/, age: 42 }).match({ name: 'Ann', age: 22 }); // => true
 */
export const not = /* @__PURE__ */ query('not');
