// Subtracts an object pattern. A member that is covered in part splits into pieces that do not
// overlap: it misses at one key, or matches there and misses at the next, and so on.

import type { Field, KeyIn, LastOf, Nullish, Same, Having } from './basics';
import type { Narrow } from './narrow';
import type { IsTakenAsAbsent, NarrowShape, NeedsKey } from './narrow-shape';
import type { Change, RefineAfresh } from './refine';
import type { AcceptsAbsent, PatternAt } from './rule';
import type { Subtract } from './subtract';

export type SubtractShape<T, P, Peers> = unknown extends T
  ? T
  : T extends Nullish | void
    ? T
    : [NarrowShape<T, P, Peers>] extends [never]
      ? T
      : Cuts<T, P, keyof P, Peers> extends infer Found
        ? 'whole' extends Found
          ? T
          : Split<T, Found>
        : never;

/** How a key looks when it misses, and when it matches. */
type Cut<Missed, Matched> = [Missed, Matched];

/** For each key: a `Cut`, `'whole'` if nothing is covered there, or nothing if all is. */
type Cuts<T, P, Key extends keyof P, Peers> = Key extends unknown
  ? [KeyIn<T, Key>] extends [never]
    ? AcceptsAbsent<PatternAt<P, Key>> extends true
      ? [
          Subtract<
            IsTakenAsAbsent<T, Key, Peers> extends true ? undefined : unknown,
            PatternAt<P, Key>
          >,
        ] extends [never]
        ? never
        : 'whole'
      : 'whole'
    : CutKey<T, KeyIn<T, Key>, PatternAt<P, Key>, Field<Peers, Key>>
  : never;

type CutKey<T, Key extends keyof T, P, Peers, Left = Subtract<T[Key], P, Peers>> =
  T extends Having<Key>
    ? CutPresent<T[Key], Key, Left, Change<Key, Narrow<T[Key], P, Peers>, true>>
    : Key extends symbol
      ? 'whole'
      : AcceptsAbsent<P> extends true
        ? CutPresent<T[Key] | undefined, Key, Left, Change<Key, Narrow<T[Key], P, Peers>, false>>
        : string extends keyof T
          ? 'whole'
          : Same<T[Key], Left> extends true
            ? 'whole'
            : Cut<Change<Key, Left, false>, Change<Key, Narrow<T[Key], P, Peers>, NeedsKey<P>>>;

type CutPresent<Before, Key, Left, Matched> = [Left] extends [never]
  ? never
  : Same<Before, Left> extends true
    ? 'whole'
    : Cut<Change<Key, Left, true>, Matched>;

type Split<T, Found, Passed = never> = [Found] extends [never]
  ? never
  : LastOf<Found> extends Cut<infer Missed extends Change, infer Matched>
    ? | RefineAfresh<T, Passed | Missed>
      | Split<T, Exclude<Found, Cut<Change<Missed[0]>, unknown>>, Passed | Matched>
    : never;
