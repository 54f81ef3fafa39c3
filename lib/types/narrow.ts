// What a value of type `T` may be when pattern `P` has matched it. When in doubt, this keeps more.

import type { AnyList, IsNever, Nullish, Once, OpenMembers } from './basics';
import type { NarrowArrayOf, NarrowMapOf, NarrowRecordOf, NarrowSetOf, Sets } from './collections';
import type { Intersect } from './intersect';
import type { NarrowList } from './narrow-list';
import type { NarrowShape } from './narrow-shape';
import type { All, These } from './peers';
import type { AndReadings, Lookup, OrReadings, Rule, RuleOf, XorReadings } from './rule';
import type { Subtract } from './subtract';
import type { Arrays } from './tuples';

export type Narrow<T, P, Peers = These<T>> =
  RuleOf<P> extends infer R extends Rule ? NarrowByKind<T, R, Peers>[R[0]] : never;

interface NarrowByKind<T, R extends Rule, Peers> {
  anything: T;
  unsure: T;
  via: T;
  oneOf: NarrowEach<T, R[1], Peers>;
  literal: NarrowLiteral<T, R[1]>;
  is: Intersect<T, R[1], Peers>;
  predicate: Intersect<T, R[1], Peers>;
  class: Intersect<T, R[1], Peers>;
  shape: NarrowShape<T, R[1], Peers>;
  list: NarrowList<T, R[1], Peers>;
  allOf: NarrowAll<T, R[1], Peers>;
  anyOf: NarrowAny<T, R[1], Peers>;
  not: Subtract<T, R[1], Peers>;
  and: NarrowAny<T, AndReadings<R[1]>, Peers>;
  or: NarrowAny<T, OrReadings<R[1]>, Peers>;
  xor: NarrowAny<T, XorReadings<R[1]>, Peers>;
  partly: Narrow<T, R[1], Peers>;
  bind: Narrow<T, R[1], Peers>;
  rest: Narrow<T, R[1], Peers>;
  optional: NarrowLiteral<T, undefined> | Narrow<T, R[1], Peers>;
  arrayOf: NarrowArrayOf<T, R[1], Peers>;
  setOf: NarrowSetOf<T, R[1]>;
  mapOf: NarrowMapOf<T, R[2], R[1]>;
  recordOf: NarrowRecordOf<T, R[2], R[1]>;
  contains: Arrays<T> | Sets<T>;
  entries: Intersect<T, Lookup, Peers>;
}

type NarrowLiteral<T, Value> = unknown extends T
  ? Value
  : T extends Value
    ? T
    : Value extends T
      ? Value
      : // A branded primitive may still be this value.
        T extends Brandable<Value>
        ? T & Value
        : never;

// A pair such as `[T, Value]` would cost the checker some eighty symbols for each tag of a union.
type Brandable<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : never;

type NarrowEach<T, P, Peers> = P extends unknown ? Narrow<T, P, Peers> : never;

type NarrowAny<T, Ps, Peers, Found = never> = Ps extends readonly [infer First, ...infer Others]
  ? NarrowAny<T, Others, Peers, Found | Narrow<T, First, Peers>>
  : Ps extends readonly []
    ? Found
    : Found | Narrow<T, Ps[number & keyof Ps], Peers>;

/** A spread array may be empty, so it narrows nothing. */
type NarrowAll<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others extends AnyList]
  ? NarrowFurther<Narrow<T, First, Peers>, Others, Passing<Peers, First>, T>
  : T;

type NarrowFurther<T, Ps, Peers, Start> = Ps extends readonly [
  infer Next,
  ...infer Others extends AnyList,
]
  ? NarrowFurther<
      Narrow<T, Next, Peers> | Reopened<OpenMembers<Start>, T, Next, Peers>,
      Others,
      Passing<Peers, Next>,
      Start
    >
  : T;

/** Keys that a pattern has found on an open type do not make it a plain object: it may be an array. */
type Reopened<Open, T, P, Peers> = Open extends unknown
  ? T extends Record<string, unknown>
    ? IsNever<Narrow<T, P, Peers>> extends true
      ? T & Narrow<Open, P>
      : never
    : never
  : never;

/** The peers that may pass a pattern, as they were declared: what the pattern adds closes none. */
export interface Passing<in out Peers, in out P> {
  all: MayPass<All<Peers>, P, Peers>;
}

type MayPass<T, P, Peers> = T extends unknown
  ? IsNever<Narrow<T, P, Peers>> extends true
    ? never
    : T
  : never;

/**
 * The type that a pattern matches.
 * @example
 * const user = { name: String, tags: arrayOf(String) };
 * const rob: Infer<typeof user> = { name: 'Rob', tags: [] };
 */
export type Infer<P> = Passed<unknown, P>;

/** `Narrow`, for signatures in which `P` is still being inferred. */
export type Passed<T, P> = Once<P, PassedBox<T, P>>;

/** It states its variance, as the boxes in `clause.ts` do. */
interface PassedBox<in out T, in out P> {
  type: Narrow<T, P>;
}

/** As `Narrow`, for places where no compile error stops a pattern that seems unable to match. */
export type NarrowOrAdd<T, P> =
  IsNever<Narrow<T, P>> extends true ? Exclude<T, Nullish> & Infer<P> : Narrow<T, P>;
