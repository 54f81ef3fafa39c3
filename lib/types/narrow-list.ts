// Narrows by an array pattern: takes an item from the type for each item of the pattern.

import type { IsEmptied } from './basics';
import type { Narrow } from './narrow';
import type { AtItem } from './peers';
import type { Arrays, NextOf, Put, Restore, Take } from './tuples';

export type NarrowList<T, Ps, Peers> = T extends unknown
  ? Restore<NarrowItems<Arrays<T>, Ps, AtItem<Peers>>, T>
  : never;

export type NarrowItems<T, Ps, Peers> =
  NextOf<Ps> extends [infer From, infer P, infer Others]
    ? NarrowTaken<Take<T, From>, From, P, Others, Peers>
    : NextOf<Ps> extends ['rest', infer Slice]
      ? Narrow<T, Slice>
      : T extends unknown
        ? [] extends T
          ? []
          : T extends readonly []
            ? []
            : never
        : never;

type NarrowTaken<Taken, From, P, Ps, Peers> = Taken extends [infer Item, infer Others]
  ? IsEmptied<Item, Narrow<Item, P, Peers>> extends true
    ? never
    : Put<Narrow<Item, P, Peers>, NarrowItems<Others, Ps, Peers>, From>
  : never;
