// Subtracts an object pattern. A member that is covered in part splits into pieces that do not
// overlap: it misses at one key, or matches there and misses at the next, and so on.

import type { Having, IsNever, KeyIn, LastOf, Nullish, Primitive, Same } from './basics';
import type { Lacks, SoughtKeys, WrongTags } from './candidates';
import type { Narrow } from './narrow';
import type { IsTakenAsAbsent, NarrowMember } from './narrow-shape';
import type { AtKey } from './peers';
import type { Change, RefineAfresh } from './refine';
import type { AcceptsAbsent, NeedsKey, PatternAt } from './rule';
import type { Subtract } from './subtract';

export type SubtractShape<T, P, Peers> = unknown extends T
  ? T
  : SubtractMember<T, P, Peers, WrongTags<T, P> | Nullish | void, SoughtKeys<T, P>>;

type SubtractMember<T, P, Peers, Wrong, Sought> = T extends Wrong
  ? T
  : Lacks<T, Sought> extends true
    ? T
    : IsNever<NarrowMember<T, P, Peers>> extends true
      ? T
      : UnlessWhole<T, Cuts<T, P, keyof P, Peers>>;

type UnlessWhole<T, Found> = 'whole' extends Found ? T : Split<T, Found>;

/** How a key looks when it misses, and when it matches. */
type Cut<Missed, Matched> = [Missed, Matched];

/** For each key: a `Cut`, `'whole'` if nothing is covered there, or nothing if all is. */
type Cuts<T, P, Key extends keyof P, Peers> = Key extends unknown
  ? IsNever<KeyIn<T, Key>> extends true
    ? AcceptsAbsent<PatternAt<P, Key>> extends true
      ? IsNever<
          Subtract<
            IsTakenAsAbsent<T, Key, Peers> extends true ? undefined : unknown,
            PatternAt<P, Key>
          >
        > extends true
        ? never
        : 'whole'
      : 'whole'
    : IsBrand<T, Key> extends true
      ? 'whole'
      : CutKey<T, KeyIn<T, Key>, PatternAt<P, Key>, AtKey<Peers, KeyIn<T, Key>>>
  : never;

/** The brand of a primitive exists only in the types. */
type IsBrand<T, Key> = T extends Primitive
  ? Key extends keyof string | keyof number
    ? false
    : T extends object
      ? true
      : false
  : false;

type CutKey<T, Key extends keyof T, P, Peers, Left = Subtract<T[Key], P, Peers>> =
  T extends Having<Key>
    ? IsNever<Left> extends true
      ? never
      : CutPresent<T[Key], Key, Left, Change<Key, Narrow<T[Key], P, Peers>, true>>
    : Key extends symbol
      ? 'whole'
      : AcceptsAbsent<P> extends true
        ? IsNever<Left> extends true
          ? never
          : CutPresent<T[Key] | undefined, Key, Left, Change<Key, Narrow<T[Key], P, Peers>, false>>
        : string extends keyof T
          ? 'whole'
          : Same<T[Key], Left> extends true
            ? 'whole'
            : Cut<Change<Key, Left, false>, Change<Key, Narrow<T[Key], P, Peers>, NeedsKey<P>>>;

type CutPresent<Before, Key, Left, Matched> =
  Same<Before, Left> extends true ? 'whole' : Cut<Change<Key, Left, true>, Matched>;

type Split<T, Found, Passed = never> =
  IsNever<Found> extends true ? never : SplitAt<T, LastOf<Found>, Found, Passed>;

type SplitAt<T, Next, Found, Passed> =
  Next extends Cut<Change, unknown>
    ? | RefineAfresh<T, Passed | Next[0]>
      | Split<T, Exclude<Found, Cut<Change<Next[0][0]>, unknown>>, Passed | Next[1]>
    : never;
