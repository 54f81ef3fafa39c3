import { check } from '../compile/node';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { equal, snapshot } from '../support/equality';
import { showArgument } from '../support/print';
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
  return build(
    'eq',
    check(value => equal(copy, value)),
    () => showArgument(copy),
  );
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
  return build(
    'same',
    check(value => Object.is(value, expected)),
    () => showArgument(expected),
  );
}
