// Narrows and subtracts by a literal, and subtracts a type that a pattern covers.

import type { IsNever, Nullish, Primitive, Same } from './basics';
import type { All } from './peers';

export type NarrowLiteral<T, Value, Peers = unknown> = [Value] extends [T]
  ? Value
  : NarrowEach<T, Value, Twin<Value, Peers>, Brandable<Value>>;

/** An enum's member or a branded primitive may still be this value. */
type NarrowEach<T, Value, Equal, Kind> = T extends Value | Equal
  ? T
  : T extends Kind
    ? T & Value
    : never;

/** Members of two enums may be one value at run time. But a member of an enum that the input lacks is a slip. */
type Twin<Value, Peers> =
  Same<Plain<Value>, Value> extends true ? never : Value extends All<Peers> ? Plain<Value> : never;

// A pair such as `[T, Value]` would cost the checker some eighty symbols for each tag of a union.
type Brandable<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : never;

export type SubtractLiteral<T, Value> = Exclude<T, Plain<Value>>;

/** An enum's member stands for its value. `number` would be assignable to the member itself. */
export type Plain<Value> = Value extends string
  ? `${Value}`
  : Value extends number
    ? `${Value}` extends `${infer Plain extends number}`
      ? number extends Plain
        ? never
        : Plain
      : never
    : Value extends undefined
      ? Value | void
      : Value;

export type SubtractType<T, Covered> = [Covered] extends [never]
  ? T
  : [Covered] extends [Nullish]
    ? SubtractLiteral<T, Covered>
    : SubtractEach<T, Covered>;

/** `void` is read as `undefined`. */
type SubtractEach<T, Covered> = T extends Covered
  ? object extends Covered
    ? UnlessSurely<T, Covered>
    : never
  : undefined extends Covered
    ? Exclude<T, void>
    : T;

/** TypeScript lets `{}`, `{ length: number }` and a branded string extend `object`. */
type UnlessSurely<T, Covered> = [T] extends [Primitive]
  ? string extends Covered
    ? never
    : [T] extends [Exclude<Covered, object>]
      ? never
      : T
  : IsNever<Extract<Exclude<string | number | boolean, Covered>, T>> extends true
    ? never
    : T;
