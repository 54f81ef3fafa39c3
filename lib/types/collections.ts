// The collections that a type admits, and steps for rebuilding one.

import type { AnyList, Callable, IsKept, Primitive, Within } from './basics';

export type Unless<Left, T> = [Left] extends [never] ? never : T;
export type IfChanged<T, Before, After, Rebuilt> =
  IsKept<Before, After, T> extends true ? T : Within<Rebuilt, T>;

/** The collections of one kind that a type admits: it is one, or is wide enough for an `Empty` one. */
type Admitted<T, Kind, Empty> = unknown extends T
  ? Kind
  : T extends Kind
    ? T
    : Empty extends T
      ? Within<Kind, T>
      : never;

export type Spread<List> = List extends AnyList ? [...List] : never;

/** A tuple that must hold a `never` cannot exist. */
export type Possible<T, Others = T> = Others extends readonly [infer First, ...infer Later]
  ? Unless<First, Possible<T, Later>>
  : T;

export type Members<T> = T extends ReadonlySet<infer Member> ? Member : never;
/** A Map has all the members of a `ReadonlySet`, so it is ruled out by name. */
export type Sets<T> = Admitted<WithoutMaps<T>, ReadonlySet<unknown>, Set<never>>;
type WithoutMaps<T> = unknown extends T ? T : Exclude<T, ReadonlyMap<unknown, unknown>>;

export type Maps<T> = Admitted<T, ReadonlyMap<unknown, unknown>, Map<never, never>>;

type NoRecord =
  Primitive | AnyList | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Callable;

export type Records<T> = unknown extends T
  ? Record<string, unknown>
  : T extends NoRecord
    ? never
    : T extends object
      ? [keyof T] extends [never]
        ? Record<string, unknown>
        : T
      : never;
