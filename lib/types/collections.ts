// Narrows and subtracts by `arrayOf`, `setOf`, `mapOf` and `recordOf`. A collection is covered only
// when all that it may hold is.

import type { AnyList, Primitive, Same, Within } from './basics';
import type { Narrow } from './narrow';
import type { AtItem } from './peers';
import type { Subtract } from './subtract';
import type { Arrays, Listed, Restore } from './tuples';

type Unless<Left, T> = [Left] extends [never] ? never : T;
type IfChanged<T, Before, After, Rebuilt> =
  Same<Before, After> extends true ? T : Within<Rebuilt, T>;

/** The collections of one kind that a type admits: it is one, or is wide enough for an `Empty` one. */
type Admitted<T, Kind, Empty> = unknown extends T
  ? Kind
  : T extends Kind
    ? T
    : Empty extends T
      ? Within<Kind, T>
      : never;

export type NarrowArrayOf<T, P, Peers> = T extends unknown
  ? NarrowArray<T extends AnyList ? T : Arrays<T>, P, AtItem<Peers>>
  : never;

type NarrowArray<T, P, Peers> = T extends AnyList
  ? Same<T[number], Narrow<T[number], P, Peers>> extends true
    ? T
    : Restore<Possible<NarrowEachItem<Spread<Listed<T>>, P, Peers>>, T>
  : never;

type Spread<List> = List extends AnyList ? [...List] : never;
type NarrowEachItem<T, P, Peers> = { [Index in keyof T]: Narrow<T[Index], P, Peers> };

/** A tuple that must hold a `never` cannot exist. */
type Possible<T, Others = T> = Others extends readonly [infer First, ...infer Later]
  ? Unless<First, Possible<T, Later>>
  : T;

export type SubtractArrayOf<T, P> = unknown extends T
  ? T
  : T extends AnyList
    ? Unless<Subtract<T[number], P>, T>
    : T;

export type Members<T> = T extends ReadonlySet<infer Member> ? Member : never;
/** A Map has all the members of a `ReadonlySet`, so it is ruled out by name. */
export type Sets<T> = Admitted<WithoutMaps<T>, ReadonlySet<unknown>, Set<never>>;
type WithoutMaps<T> = unknown extends T ? T : Exclude<T, ReadonlyMap<unknown, unknown>>;

export type NarrowSetOf<T, P, Found = Sets<T>> =
  Found extends ReadonlySet<infer Member>
    ? IfChanged<
        Found,
        Member,
        Narrow<Member, P>,
        Found extends Set<unknown> ? Set<Narrow<Member, P>> : ReadonlySet<Narrow<Member, P>>
      >
    : never;

export type SubtractSetOf<T, P> = unknown extends T
  ? T
  : T extends ReadonlySet<infer Member>
    ? Unless<Subtract<Member, P> | Extract<T, ReadonlyMap<unknown, unknown>>, T>
    : T;

export type Maps<T> = Admitted<T, ReadonlyMap<unknown, unknown>, Map<never, never>>;

export type NarrowMapOf<T, KeyP, ValueP, Found = Maps<T>> =
  Found extends ReadonlyMap<infer Key, infer Value>
    ? [Narrow<Key, KeyP>, Narrow<Value, ValueP>] extends [infer NewKey, infer NewValue]
      ? IfChanged<
          Found,
          [Key, Value],
          [NewKey, NewValue],
          Found extends Map<unknown, unknown>
            ? Map<NewKey, NewValue>
            : ReadonlyMap<NewKey, NewValue>
        >
      : never
    : never;

export type SubtractMapOf<T, KeyP, ValueP> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Unless<Subtract<Key, KeyP> | Subtract<Value, ValueP>, T>
    : T;

type NoRecord =
  | Primitive
  | AnyList
  | Date
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | ((...args: never) => unknown);

export type Records<T> = unknown extends T
  ? Record<string, unknown>
  : T extends NoRecord
    ? never
    : T extends object
      ? [keyof T] extends [never]
        ? Record<string, unknown>
        : T
      : never;

/** The keys that a pattern meets: strings, and the numbers and symbols that it asks for. */
export type RecordKeys<KeyP, Asked = Narrow<unknown, KeyP>> =
  string | (unknown extends Asked ? never : Extract<Asked, number | symbol>);

export type NarrowRecordOf<T, KeyP, ValueP, Found = Records<T>> = Found extends unknown
  ? string extends keyof Found
    ? [Narrow<RecordKeys<KeyP>, KeyP>, Narrow<Found[string & keyof Found], ValueP>] extends [
        infer Key extends PropertyKey,
        infer Value,
      ]
      ? string extends Key
        ? IfChanged<Found, Found[string & keyof Found], Value, Record<string, Value>>
        : Within<Partial<Record<Key, Value>>, Found>
      : never
    : Found
  : never;

/** Only an index signature speaks for keys that the type does not name. */
export type SubtractRecordOf<T, KeyP, ValueP> = unknown extends T
  ? T
  : T extends unknown
    ? string extends keyof T
      ? Unless<
          | Subtract<string, KeyP>
          | Extract<RecordKeys<KeyP>, symbol>
          | Subtract<T[string & keyof T], ValueP>,
          T
        >
      : T
    : never;
