// The whole union at one place in the input. As with TypeScript's `in` operator, a member that lacks a key which other
// members declare is taken not to have it. Following a large union is costly, so each step is an interface whose `all`
// is computed only when it is read.

import type { Field } from './basics';
import type { Items } from './tuples';

/** `declared` is the type at the same place before any clause took from it, if that is known. */
export interface These<in out T, in out Declared = unknown> {
  all: T;
  declared: Declared;
}

export interface AtKey<in out Above, in out Key> {
  all: Field<All<Above>, Key>;
  declared: Field<AsDeclared<Above>, Key>;
}

export interface AtItem<in out Above> {
  all: Items<All<Above>>;
  declared: Items<AsDeclared<Above>>;
}

export type All<Peers> = Peers['all' & keyof Peers];

export type AsDeclared<Peers> = Peers['declared' & keyof Peers];
