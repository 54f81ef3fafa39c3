// The patterns directly inside a pattern, each with the type of what it is tested against.

import type { AnyList, Field, Keys, Nullish, Once } from './basics';
import type { Maps, Members, Records, Sets } from './collections';
import type { Intersect } from './intersect';
import type { IsRest, Lookup, NotArray, PatternAt, Rule, RuleOf } from './rule';
import type { Narrow, RecordKeys } from './sift';
import type { Arrays, Items, NextOf, Take } from './tuples';

/** `Place` is the key or index of the part, or `''` if it tests the value itself. */
export type Part<T = unknown, P = unknown, Place = unknown> = [T, P, Place];

export type Parts<T, P> = RuleOf<P> extends infer R extends Rule ? PartsByKind<T, R>[R[0]] : never;

interface PartsByKind<T, R extends Rule> {
  anything: never;
  unsure: never;
  literal: never;
  is: never;
  order: never;
  predicate: never;
  class: never;
  oneOf: EachOn<T, R[1]>;
  shape: ShapeParts<T, R[1], keyof R[1]>;
  list: ListParts<Arrays<T>, R[1]>;
  allOf: InTurn<T, R[1]>;
  anyOf: Alternatives<T, R[1]>;
  xor: Alternatives<T, R[1]>;
  and: QueryParts<Narrow<T, NotArray>, R[1], ListParts<Arrays<T>, R[1]>, true>;
  or: QueryParts<Narrow<T, NotArray>, R[1], ListParts<Arrays<T>, R[1], [], false>, false>;
  not: Part<T, R[1], ''>;
  partly: Part<T, R[1], ''>;
  defensive: never;
  bind: Part<T, R[1], ''>;
  rest: Part<T, R[1], ''>;
  optional: Part<unknown extends T ? T : Exclude<T, undefined>, R[1], ''>;
  arrayOf: Part<Items<T>, R[1], '*'>;
  setOf: Part<Members<Sets<T>>, R[1], '*'>;
  contains: Part<Items<T> | Members<Sets<T>>, R[1], '*'>;
  mapOf: Part<MapKeys<Maps<T>>, R[2], '*'> | Part<Values<Maps<T>>, R[1], '*'>;
  recordOf: Part<RecordKeys<R[2]>, R[2], '*'> | Part<RecordValues<Records<T>>, R[1], '*'>;
  entries: EntryParts<Values<Intersect<T, Lookup>>, R[1], keyof R[1]>;
  via: Part<R[2], R[1], ''>;
  template: Part<R[2], R[1], ''>;
}

type EachOn<T, P> = P extends unknown ? Part<T, P, ''> : never;

type Alternatives<T, Ps> = Ps extends AnyList
  ? { [Index in keyof Ps]: Part<T, Ps[Index], ''> }[number]
  : never;

type InTurn<T, Ps> = Ps extends readonly [infer First, ...infer Others]
  ? Part<T, First, ''> | InTurn<Narrow<T, First>, Others>
  : Alternatives<T, Ps>;

/** Types do not keep the order of keys, so a key's pattern may meet any member that has the key. */
type ShapeParts<T, P, Key extends keyof P> = Key extends unknown
  ? Part<FieldOrUnknown<T, Key>, PatternAt<P, Key>, Key>
  : never;

type FieldOrUnknown<T, Key> = Key extends keyof T ? T[Key] : FieldOfSome<T, Key>;

type FieldOfSome<T, Key> = [Field<T, Key>] extends [never]
  ? [Exclude<T, Nullish>] extends [never]
    ? never
    : Key extends Keys<T>
      ? never
      : unknown
  : Field<T, Key>;

type ItemOf<Taken> = Taken extends [infer Item, unknown] ? Item : never;
type OthersOf<Taken, P> = Taken extends [infer Item, infer Others]
  ? [Narrow<Item, P>] extends [never]
    ? never
    : Others
  : never;

/** Items are tested left to right, so an item only meets the arrays that passed those before it. */
type ListParts<T, Ps, Before extends AnyList = [], InOrder = true> =
  NextOf<Ps> extends [infer From, infer P, infer Others extends AnyList]
    ? From extends 'front'
      ? | Part<ItemOf<Take<T, From>>, P, Before['length']>
        | ListParts<
            OthersOf<Take<T, From>, InOrder extends true ? P : unknown>,
            Others,
            [...Before, P],
            InOrder
          >
      : | Part<ItemOf<Take<T, From>>, P, [...Before, ...Others]['length']>
        | ListParts<OthersOf<Take<T, From>, unknown>, Others, Before>
    : NextOf<Ps> extends ['rest', infer Slice]
      ? Part<T, Slice, Before['length']>
      : never;

/** Each pattern of a query meets an item of the arrays, and the whole of everything else. */
type QueryParts<Whole, Ps, Positional, InOrder, Before extends AnyList = []> =
  true extends IsRest<Ps[number & keyof Ps]>
    ? Positional
    : Ps extends readonly [infer First, ...infer Others]
      ? | Part<Whole | Extract<Positional, Part<unknown, unknown, Before['length']>>[0], First, ''>
        | QueryParts<
            InOrder extends true ? Narrow<Whole, First> : Whole,
            Others,
            Positional,
            InOrder,
            [...Before, First]
          >
      : never;

/** What the next pattern of an `and` query meets, after the patterns `Before`. */
export type NextInQuery<T, Before, Given> = Once<Given, NextBox<T, Before>>;

/** It declares its variance, for the reason given at the top of `clause.ts`. */
interface NextBox<in out T, in out Before> {
  type: Reaching<Arrays<T>, Narrow<T, NotArray>, Before>;
}

type Reaching<List, Whole, Before> = Before extends readonly [infer First, ...infer Others]
  ? Reaching<OthersOf<Take<List, 'front'>, First>, Narrow<Whole, First>, Others>
  : Whole | ItemOf<Take<List, 'front'>>;

export type MapKeys<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;
export type RecordValues<T> = T extends unknown ? T[keyof T] : never;

export type Values<T> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends { get(key: never): infer Value }
      ? Value
      : never;

type EntryParts<Value, P, Key extends keyof P> = Key extends unknown
  ? Part<Value, PatternAt<P, Key>, Key>
  : never;
