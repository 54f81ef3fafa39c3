// Narrows by an object pattern: each member of `T` is dropped, kept, or refined key by key.

import type { Having, IsNever, KeyIn, Keys, Nullish, Present, Same } from './basics';
import type { Candidates } from './candidates';
import type { Narrow } from './narrow';
import type { All, AtKey } from './peers';
import type { Change, Refine } from './refine';
import type { NeedsKey, PatternAt } from './rule';

export type NarrowShape<T, P, Peers> = unknown extends T
  ? Refine<Present, AddKeys<T, P, keyof P>>
  : NarrowMember<Candidates<T, P>, P, Peers>;

export type NarrowMember<T, P, Peers> = T extends Nullish | void
  ? never
  : UnlessMissed<T, Changes<T, P, keyof P, Peers>>;

type UnlessMissed<T, Found> = 'miss' extends Found ? never : Refine<T, Found>;

type AddKeys<T, P, Key extends keyof P> = Key extends unknown
  ? AddKey<T, Key, PatternAt<P, Key>>
  : never;

/** A symbol key may be matched under its description, so it promises nothing. */
type AddKey<T, Key, P> = Key extends symbol ? never : Change<Key, Narrow<T, P>, NeedsKey<P>>;

/** For each key: a `Change`, `'miss'`, or nothing if it stays as it is. */
type Changes<T, P, Key extends keyof P, Peers> = Key extends keyof T
  ? ChangeKey<T, Key, PatternAt<P, Key>, Peers>
  : IsNever<KeyIn<T, Key>> extends true
    ? IsTakenAsAbsent<T, Key, Peers> extends true
      ? NeedsKey<PatternAt<P, Key>> extends true
        ? 'miss'
        : never
      : AddKey<unknown, Key, PatternAt<P, Key>>
    : ChangeKey<T, KeyIn<T, Key>, PatternAt<P, Key>, Peers>;

export type IsTakenAsAbsent<T, Key, Peers> =
  IsNever<keyof T> extends true ? false : Key extends Keys<All<Peers>> ? true : false;

type ChangeKey<T, Key extends keyof T, P, Peers, After = Narrow<T[Key], P, AtKey<Peers, Key>>> =
  T extends Having<Key>
    ? Same<T[Key], After> extends true
      ? never
      : Require<Key, After>
    : Key extends symbol
      ? never
      : NeedsKey<P> extends true
        ? Require<Key, After>
        : Same<T[Key], After> extends true
          ? never
          : Change<Key, After, false>;

type Require<Key, Value> = IsNever<Value> extends true ? 'miss' : Change<Key, Value, true>;
