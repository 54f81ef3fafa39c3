// Narrows by an object pattern: each member of `T` is dropped, kept, or refined key by key.

import type { Field, KeyIn, Keys, Nullish, Present, Same, Having } from './basics';
import type { Narrow } from './narrow';
import type { Change, Refine } from './refine';
import type { AcceptsAbsent, PatternAt } from './rule';

export type NarrowShape<T, P, Peers> = unknown extends T
  ? Refine<Present, AddKeys<T, P, keyof P>>
  : T extends Nullish | void
    ? never
    : Changes<T, P, keyof P, Peers> extends infer Found
      ? 'miss' extends Found
        ? never
        : Refine<T, Found>
      : never;

type AddKeys<T, P, Key extends keyof P> = Key extends unknown
  ? AddKey<T, Key, PatternAt<P, Key>>
  : never;

/** A symbol key may be matched under its description, so it promises nothing. */
type AddKey<T, Key, P> = Key extends symbol ? never : Change<Key, Narrow<T, P>, NeedsKey<P>>;

export type NeedsKey<P> = AcceptsAbsent<P> extends false ? true : false;

/** For each key: a `Change`, `'miss'`, or nothing if it stays as it is. */
type Changes<T, P, Key extends keyof P, Peers> = Key extends keyof T
  ? ChangeKey<T, Key, PatternAt<P, Key>, Peers>
  : [KeyIn<T, Key>] extends [never]
    ? IsTakenAsAbsent<T, Key, Peers> extends true
      ? NeedsKey<PatternAt<P, Key>> extends true
        ? 'miss'
        : never
      : AddKey<unknown, Key, PatternAt<P, Key>>
    : ChangeKey<T, KeyIn<T, Key>, PatternAt<P, Key>, Peers>;

export type IsTakenAsAbsent<T, Key, Peers> = [keyof T] extends [never]
  ? false
  : Key extends Keys<Peers>
    ? true
    : false;

type ChangeKey<T, Key extends keyof T, P, Peers> =
  T extends Having<Key>
    ? ChangeValue<Key, T[Key], Narrow<T[Key], P, Field<Peers, Key>>>
    : Key extends symbol
      ? never
      : NeedsKey<P> extends true
        ? Require<Key, Narrow<T[Key], P, Field<Peers, Key>>>
        : Same<T[Key], Narrow<T[Key], P, Field<Peers, Key>>> extends true
          ? never
          : Change<Key, Narrow<T[Key], P, Field<Peers, Key>>, false>;

type ChangeValue<Key, Before, After> =
  Same<Before, After> extends true ? never : Require<Key, After>;

type Require<Key, Value> = [Value] extends [never] ? 'miss' : Change<Key, Value, true>;
