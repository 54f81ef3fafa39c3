import type { BuiltMatcher } from '../matchers/built-matcher';
import { check } from '../pattern/leaves';
import { equal, snapshot } from '../support/equality';
import type { Primitive } from '../types/basics';
import type { RuleOf } from '../types/rule';
import { build } from './build';

/** A readonly array is equal to a mutable one. */
type Writable<Data> = Data extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Data]: Writable<Data[Key]> }
  : Data;

/**
 * Deep equality with this data, which is not read as a pattern.
 * @example
 * eq({ ids: new Set([1]) }).match({ ids: new Set([1]) }); // => true
 * eq({ a: 1 }).match({ a: 1, b: 2 }); // => false
 */
export function eq<const Data>(
  data: Data,
): BuiltMatcher<[Data] extends [Primitive] ? RuleOf<Data> : ['is', Writable<Data>, never]> {
  const copy = snapshot(data);
  const node = check(value => equal(copy, value));
  return build('eq', node, { values: [copy] });
}

/**
 * The very same value, by `Object.is`.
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
  return build('same', node, { values: [expected] });
}
