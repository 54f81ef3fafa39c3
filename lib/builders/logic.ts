import type { BuiltMatcher } from '../matchers/built-matcher';
import { unbound } from '../pattern/invalid';
import { all, any, checkOver, negation } from '../pattern/logic';
import { toNodes } from '../pattern/to-node';
import { matches } from '../pattern/walk';
import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import * as messages from '../support/messages/library';
import type { AnyList } from '../types/basics';
import type { Passed } from '../types/infer';
import type { Hint, InContext, Offered, OfferedEach } from '../types/pattern';
import type { Ruled } from '../types/rule';
import { build } from './build';

/**
 * Matches a value that every pattern matches. Each pattern is tested only after those before it have matched.
 * With no patterns, it matches everything.
 * @signature allOf(...patterns: Pattern[]): Matcher
 * @example
 * allOf(String, text => text.trim()).match('  '); // => false
 */
export function allOf<T, const A extends Hint<T>, const B extends Hint<Passed<T, A>>>(
  first: Offered<A, T>,
  second: Offered<B, Passed<T, A>>,
): InContext<T, B, BuiltMatcher<['allOf', [A, B]]>>;
/** Every pattern matches the whole value. Each runs only after those before it have matched. */
export function allOf<
  T,
  const A extends Hint<T>,
  const B extends Hint<Passed<T, A>>,
  const Ps extends readonly Hint<Passed<Passed<T, A>, B>>[],
>(
  first: Offered<A, T>,
  second: Offered<B, Passed<T, A>>,
  ...more: OfferedEach<Ps, Passed<Passed<T, A>, B>>
): InContext<T, Ps, BuiltMatcher<['allOf', [A, B, ...Ps]]>>;
/** Every pattern matches the whole value. With none, everything matches. */
export function allOf<T, const Ps extends readonly Hint<T>[]>(
  ...patterns: OfferedEach<Ps, T>
): InContext<T, Ps, BuiltMatcher<['allOf', Ps]>>;
export function allOf(...patterns: AnyList): unknown {
  const parts = toNodes(patterns);
  return build(ALL_OF, all(parts), { patterns: parts });
}

/**
 * Matches a value that any of the patterns matches. The first that does gives the bindings. With no patterns, it
 * matches nothing.
 * @signature anyOf(...patterns: Pattern[]): Matcher
 * @example
 * anyOf(String, arrayOf(String)).match(['a']); // => true
 */
export function anyOf<T, const Ps extends readonly Hint<T>[]>(
  ...patterns: OfferedEach<Ps, T>
): InContext<T, Ps, BuiltMatcher<['anyOf', Ps]>> {
  const parts = toNodes(patterns);
  return build(ANY_OF, any(parts), { patterns: parts });
}

/**
 * Matches a value that none of the patterns matches.
 * @signature noneOf(...patterns: Pattern[]): Matcher
 * @example
 * noneOf(Nil, '').match('a'); // => true
 */
export function noneOf<T, const Ps extends readonly Hint<T>[]>(
  ...patterns: OfferedEach<Ps, T>
): InContext<T, Ps, BuiltMatcher<['not', Ruled<['anyOf', Ps]>]>> {
  const parts = toNodes(patterns);
  return build(NONE_OF, negation(unbound('noneOf', any(parts))), { patterns: parts });
}

/**
 * Matches a value that at least one of the patterns misses.
 * @signature nand(...patterns: Pattern[]): Matcher
 * @example
 * nand(Number, gt(0)).match(-1); // => true
 */
export function nand<T, const Ps extends readonly Hint<T>[]>(
  ...patterns: OfferedEach<Ps, T>
): InContext<T, Ps, BuiltMatcher<['not', Ruled<['allOf', Ps]>]>> {
  const parts = toNodes(patterns);
  return build(NAND, negation(unbound('nand', all(parts))), { patterns: parts });
}

/**
 * Matches a value that exactly one of the two patterns matches.
 * @signature xor(first: Pattern, second: Pattern): Matcher
 * @example
 * xor(Integer, gt(0)).match(0.5); // => true
 */
export function xor<T, const A extends Hint<T>, const B extends Hint<T>>(
  first: Offered<A, T>,
  second: Offered<B, T>,
): InContext<T, B, BuiltMatcher<['xor', [A, B]]>>;
export function xor(...patterns: AnyList): unknown {
  if (patterns.length !== 2) refuse(messages.NEEDS_TWO_PATTERNS, patterns);
  const parts = toNodes(patterns);
  const node = checkOver(parts, value => matches(parts[0], value) !== matches(parts[1], value));
  return build(XOR, unbound('xor', node), { patterns: parts });
}

const ALL_OF = /* @__PURE__ */ builderName('allOf', allOf);
const ANY_OF = /* @__PURE__ */ builderName('anyOf', anyOf);
const NONE_OF = /* @__PURE__ */ builderName('noneOf', noneOf);
const NAND = /* @__PURE__ */ builderName('nand', nand);
const XOR = /* @__PURE__ */ builderName('xor', xor);
