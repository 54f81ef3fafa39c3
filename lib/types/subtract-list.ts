// Subtracts an array pattern. An array misses by being too short, at an item, or further on.

import type { AnyList, Same } from './basics';
import type { Narrow } from './narrow';
import type { NarrowItems } from './narrow-list';
import type { AtItem } from './peers';
import type { Subtract } from './subtract';
import type { Listed, NextOf, Put, Restore, Take } from './tuples';

export type SubtractList<T, Ps, Peers> = T extends AnyList
  ? NarrowItems<Listed<T>, Ps, AtItem<Peers>> extends infer Matched
    ? [Matched] extends [never]
      ? T
      : CoversNone<Matched, SubtractItems<Matched, Ps, AtItem<Peers>>> extends true
        ? T
        : Restore<SubtractItems<Listed<T>, Ps, AtItem<Peers>>, T>
    : never
  : T;

/** If the pattern covers none of what it matches, splitting the type would only add noise. */
type CoversNone<Matched, Left> = [Left] extends [never] ? false : Same<Matched, Left>;

type SubtractItems<T, Ps, Peers> = T extends unknown
  ? NextOf<Ps> extends [infer From, infer P, infer Others]
    ? ([] extends T ? [] : never) | SubtractTaken<Take<T, From>, From, P, Others, Peers>
    : NextOf<Ps> extends ['rest', infer Slice]
      ? Subtract<T, Slice>
      : [] extends T
        ? NonEmpty<Take<T, 'front'>>
        : T
  : never;

type NonEmpty<Taken> = Taken extends [infer Item, infer Others]
  ? Put<Item, Others, 'front'>
  : never;

type SubtractTaken<Taken, From, P, Ps, Peers> = Taken extends [infer Item, infer Others]
  ? [Subtract<Item, P, Peers>] extends [never]
    ? Put<Item, SubtractItems<Others, Ps, Peers>, From>
    : Same<Item, Subtract<Item, P, Peers>> extends true
      ? Put<Item, Others, From>
      : | Put<Subtract<Item, P, Peers>, Others, From>
        | Put<Narrow<Item, P, Peers>, SubtractItems<Others, Ps, Peers>, From>
  : never;
