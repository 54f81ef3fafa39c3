import type { BuiltMatcher } from '../matchers/built-matcher';
import { check, effect, oneOf } from '../pattern/leaves';
import { builderName } from '../support/builder-mark';
import { equal } from '../support/equality/equal';
import { snapshot } from '../support/equality/snapshot';
import { isObject } from '../support/kinds';
import type { Primitive } from '../types/basics';
import type { RuleOf } from '../types/rule';
import { build } from './build';

/** A readonly array is equal to a mutable one. */
type Writable<Data> = Data extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Data]: Writable<Data[Key]> }
  : Data;

/**
 * Matches a value that is deeply equal to this data. The data is not read as a pattern.
 * @signature eq(data: unknown): Matcher
 * @example
 * eq({ ids: new Set([1]) }).match({ ids: new Set([1]) }); // => true
 * eq({ a: 1 }).match({ a: 1, b: 2 }); // => false
 */
export function eq<const Data>(
  data: Data,
): BuiltMatcher<[Data] extends [Primitive] ? RuleOf<Data> : ['is', Writable<Data>, never]> {
  // As a literal, it can be planned, indexed and compiled. A symbol would change which keys `recordOf` lists.
  if (!isObject(data) && typeof data !== 'symbol')
    return build(EQ, oneOf([data]), { values: [data] });
  const { copy, hasEquals } = snapshot(data);
  const node = (hasEquals ? effect : check)(value => equal(copy, value));
  return build(EQ, node, { values: [copy] });
}

/**
 * Matches this very value, as `Object.is` does.
 * @signature same(value: unknown): Matcher
 * @example
 * same(0).match(-0); // => false
 */
export function same<const Value>(
  expected: Value,
): BuiltMatcher<
  [Value] extends [Primitive]
    ? 0 extends Value
      ? ['is', Value, never]
      : RuleOf<Value>
    : ['is', Value, never]
> {
  const node = check(value => Object.is(value, expected));
  return build(SAME, node, { values: [expected] });
}

const EQ = /* @__PURE__ */ builderName('eq', eq);
const SAME = /* @__PURE__ */ builderName('same', same);
