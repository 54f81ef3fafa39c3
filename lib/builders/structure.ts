import type { BuiltMatcher } from '../matchers/built-matcher';
import { each } from '../pattern/bindings';
import { Draft, IMPURE } from '../pattern/facts';
import { isShape } from '../pattern/forms';
import { unbound } from '../pattern/invalid';
import { labelAsName } from '../pattern/label';
import { check, oneOf } from '../pattern/leaves';
import { all, any, ANYTHING, effectOver } from '../pattern/logic';
import type { ItemsOf, Node, Written } from '../pattern/node';
import { field, list, shape } from '../pattern/structure';
import { toNode, toShape } from '../pattern/to-node';
import { testPart } from '../pattern/walk';
import { needFunction, needKey, refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { descend } from '../support/depth';
import { dataAt, keysOf } from '../support/keys';
import { isArray, isObject } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { Dig } from '../types/dig';
import type { Infer } from '../types/infer';
import type { Hint, InContext, Offered } from '../types/pattern';
import type { NotArray, Ruled } from '../types/rule';
import { build } from './build';

/** Matches `undefined`, and also a key that is absent. */
const NOTHING: Node = {
  kind: 'literal',
  facts: /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Draft(), { isOptional: true }),
  value: undefined,
};

/**
 * Matches a key that is absent, that holds `undefined`, or whose value matches the pattern.
 * @signature optional(pattern: Pattern): Matcher
 * @example
 * and({ nick: optional(String) }).match({}); // => true
 */
export function optional<T, const P extends Hint<Exclude<T, undefined>>>(
  pattern: Offered<P, Exclude<T, undefined>>,
): InContext<T, P, BuiltMatcher<['optional', P]>> {
  const part = toNode(pattern);
  return build(OPTIONAL, any([NOTHING, part]), { patterns: [part] });
}

/**
 * Matches an object that has these keys and no others of its own. It does not match an array.
 * @signature exact(object: Record<string, Pattern>): Matcher
 * @example
 * exact({ a: 1 }).match({ a: 1, b: 2 }); // => false
 */
export function exact<T, const P extends Hint<T> & object>(
  object: Offered<P, T> & object,
): InContext<T, P, BuiltMatcher<['partly', Ruled<['allOf', [P, ObjectConstructor, NotArray]]>]>>;
/** The same for an object whose type is a type parameter. */
export function exact<const P extends object>(
  object: P,
): BuiltMatcher<['partly', Ruled<['allOf', [P, ObjectConstructor, NotArray]]>]>;
export function exact(given: unknown): unknown {
  if (!isShape(given)) refuse(messages.needsObjectLiteral('exact()'), given);
  const named = toShape(given);
  const keys = keysOf(given);
  const isNamed = (value: object, key: PropertyKey): boolean =>
    keys.some(
      name =>
        name === key || (typeof name === 'symbol' && name.description === key && !(name in value)),
    );
  // An extra key is a miss whatever it holds, so its getter is left alone.
  const otherEntries: ItemsOf = value =>
    isObject(value)
      ? keysOf(value).flatMap(key => (isNamed(value, key) ? [] : [[key, dataAt(value, key)]]))
      : undefined;
  const noEntry = list([labelAsName(ANYTHING, 'Any'), labelAsName(oneOf([]), 'no such key')]);
  const node = all([
    check(value => isObject(value) && !isArray(value)),
    named,
    each(otherEntries, noEntry, true),
  ]);
  return build(EXACT, node, { patterns: [named] });
}

/**
 * Matches the part of a value at a path. The path is a list of keys, or a string with dots between them.
 * @signature dig(path: string | PropertyKey[], pattern: Pattern): Matcher
 * @example
 * dig('repo.tags.0', /^v/).match({ repo: { tags: ['v1'] } }); // => true
 */
export function dig<
  const Path extends string | readonly PropertyKey[],
  const P extends Hint<unknown>,
>(path: Path, pattern: P): BuiltMatcher<['allOf', [Dig<Path, P>]]> {
  const keys = typeof path === 'string' ? path.split('.') : isArray(path) ? [...path] : [];
  if (!keys.length || (typeof path === 'string' && keys.includes('')))
    refuse(messages.NEEDS_PATH, path);
  const part = toNode(pattern);
  const node = keys.reduceRight<Written>((inner, key) => {
    needKey('dig()', key);
    return shape([field(typeof key === 'symbol' ? key : `${key}`, inner)]);
  }, part);
  return build(DIG, node, { values: [typeof path === 'string' ? path : keys], patterns: [part] });
}

/**
 * Calls the function with the value, and tests the result against the pattern.
 * @signature via(derive: (value) => unknown, pattern: Pattern): Matcher
 * @example
 * via((text: string) => text.toLowerCase(), 'yes').match('YES'); // => true
 */
export function via<T, Derived, const P extends Hint<Derived>>(
  derive: (value: T) => Derived,
  pattern: Offered<P, Derived>,
): InContext<T, P, BuiltMatcher<['via', P, Derived, T]>> {
  const call = needFunction('via()', derive);
  const part = toNode(pattern);
  const node = effectOver([part], (value, trail) => testPart(part, call(value), trail));
  return build(VIA, node, { values: [derive], patterns: [part] });
}

/**
 * Reads its pattern on first use, so that a pattern can refer to itself.
 * @signature lazy(get: () => Pattern): Matcher
 * @example
 * type Nested = number | Nested[];
 * const nested: Matcher<Nested> = anyOf(Number, arrayOf(lazy(() => nested)));
 * nested.match([1, [2, [3]]]); // => true
 */
export function lazy<const P>(get: () => P): BuiltMatcher<['is', Infer<P>, never]> {
  needFunction('lazy()', get);
  let target: Written | undefined;
  const resolve = (): Written => (target ??= unbound('lazy', toNode(get())));
  const node: Node = { kind: 'lazy', facts: IMPURE, resolve, resolved: () => target, descend };
  return build(LAZY, node, { values: [get] });
}

const OPTIONAL = /* @__PURE__ */ builderName('optional', optional);
const EXACT = /* @__PURE__ */ builderName('exact', exact);
const DIG = /* @__PURE__ */ builderName('dig', dig);
const VIA = /* @__PURE__ */ builderName('via', via);
const LAZY = /* @__PURE__ */ builderName('lazy', lazy);
