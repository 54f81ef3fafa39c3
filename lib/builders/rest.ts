import type { BuiltMatcher } from '../matchers/built-matcher';
import { restNode } from '../pattern/structure';
import { builderName } from '../support/builder-mark';
import type { Hint, InContext, Offered } from '../types/pattern';
import type { Anything } from '../types/rule';
import { atMostOne, toMatcher } from './build';

/**
 * Matches any number of items in an array pattern. A pattern that is given to it tests those items as one array.
 * @signature rest(pattern?: Pattern): Matcher
 * @example
 * and([bind('head'), rest(bind('tail'))]).capture([1, 2, 3]); // => { head: 1, tail: [2, 3] }
 */
export function rest<T, const P extends Hint<T[]> = Anything>(
  ...pattern: [pattern?: Offered<P, T[]>]
): InContext<T, P, BuiltMatcher<['rest', P]>>;
/** The same for a pattern whose type is a type parameter. */
export function rest<const P>(pattern: P): BuiltMatcher<['rest', P]>;
export function rest(...pattern: unknown[]): unknown {
  return toMatcher(restNode(atMostOne(`${REST}()`, pattern)[0]));
}

const REST = /* @__PURE__ */ builderName('rest', rest);
