// Takes array types and list patterns apart, one item at a time, from either end.

import type { AnyList, Having, IsNever, Same, Within } from './basics';
import type { IsRest, Ruled } from './rule';

/** The arrays that a type admits: `object` and `Iterable` admit some without being one. */
export type Arrays<T> = unknown extends T
  ? (0 extends 1 & T ? T : unknown)[]
  : T extends AnyList
    ? Listed<T>
    : never[] extends T
      ? T extends Iterable<infer Item> | ArrayLike<infer Item>
        ? Item[]
        : unknown[]
      : never;

export type Items<T> =
  Arrays<T> extends infer List ? (List extends AnyList ? List[number] : never) : never;

/** Each way to take an item from the `'front'` or `'back'`, as `[item, others]`. An empty array has none. */
export type Take<T, From> = From extends 'front' ? TakeFirst<T> : TakeLast<T>;

/** An interface that extends `Array`, or a branded tuple, as a type that can be taken apart. */
export type Listed<T> = T extends AnyList
  ? IsBare<T> extends true
    ? T
    : Spelled<T, T['length']>
  : never;

type IsBare<T> = keyof T extends keyof unknown[] | `${number}` ? true : false;

type Spelled<T extends AnyList, Length, Done extends AnyList = []> = Length extends Done['length']
  ? Done
  : HasNext<T, Length, Done['length']> extends true
    ? Spelled<T, Length, [...Done, T[Done['length']]]>
    : [...Done, ...T[number][]];

type HasNext<T, Length, Index extends number> = number extends Length
  ? T extends Having<Index>
    ? true
    : false
  : true;

type TakeFirst<T> = T extends readonly []
  ? never
  : T extends readonly [infer First, ...infer Others]
    ? [First, Others]
    : T extends readonly [...infer Others, infer Last]
      ? ([] extends Others ? [Last, []] : never) | PutBack<TakeFirst<Others>, Last, 'back'>
      : T extends readonly [unknown?, ...infer Others]
        ? '0' extends keyof T
          ? [OptionalFirst<T>, Others]
          : [T[0], T[number][]]
        : never;

/** Under `exactOptionalPropertyTypes`, an optional item that is there is not `undefined`. */
type OptionalFirst<T extends AnyList> = [undefined] extends [1?] ? T[0] : DeclaredFirst<T>;

/** In TypeScript 5.4, `Required` would also drop an `undefined` that the item declares. */
type DeclaredFirst<T> = T extends readonly [(infer First)?, ...AnyList] ? First : never;

type TakeLast<T> = T extends readonly []
  ? never
  : T extends readonly [...infer Others, infer Last]
    ? [Last, Others]
    : '0' extends keyof T
      ? TakeFirst<T> extends [infer First, infer Others]
        ? ([] extends Others ? [First, []] : never) | PutBack<TakeLast<Others>, First, 'front'>
        : never
      : [Items<T>, Items<T>[]];

type PutBack<Taken, Item, To> = Taken extends [infer Kept, infer Others]
  ? [Kept, Put<Item, Others, To>]
  : never;

export type Put<Item, Others, To> = Others extends AnyList
  ? To extends 'front'
    ? [Item, ...Others]
    : [...Others, Item]
  : never;

/** What a list pattern asks next: `[]`, `['rest', pattern]`, or `[end, pattern, other patterns]`. */
export type NextOf<Ps> = Ps extends readonly [infer First, ...infer Others]
  ? IsRest<First> extends true
    ? Others extends [...infer Middle, infer Last]
      ? ['back', Last, [First, ...Middle]]
      : ['rest', First extends Ruled<['rest', infer Slice]> ? Slice : never]
    : ['front', First, Others]
  : [];

/** Gives a rebuilt array type what it lost: the original's name, `readonly`, or extra members. */
export type Restore<List, T> = List extends AnyList
  ? T extends AnyList
    ? IsBare<T> extends false
      ? T & readonly [...List]
      : // TypeScript takes `[A, ...A[]]` and `[A, ...A[], B]` for identical, so this also asks if one fits the other.
        [Same<List, [...T]>, [...T]] extends [true, List]
        ? T
        : Fitted<T extends unknown[] ? List : readonly [...List], T>
    : unknown extends T
      ? List
      : Within<List, T>
  : never;

/** A defensive pattern finds what `T` rules out, and then the two have nothing in common. */
type Fitted<List, T> = List extends T ? List : IsNever<T & List> extends true ? List : T & List;

/** A union with a bare `[]` has an `includes` that takes nothing, so that piece keeps the array's type. */
export type Searchable<Pieces, T, All = Pieces> = Pieces extends readonly []
  ? [All] extends [Pieces]
    ? Pieces
    : number extends T['length' & keyof T]
      ? T & Pieces
      : Pieces
  : Pieces;
