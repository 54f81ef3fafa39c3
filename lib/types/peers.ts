// The whole union that stands at a place. As with TypeScript's `in` operator, a member that lacks a
// key which its peers declare is taken not to have it.
//
// Few patterns ask, and a large union is costly to follow down, so each step is a box whose `all` is
// only worked out on demand.

import type { Field } from './basics';
import type { Items } from './tuples';

export interface These<in out T> {
  all: T;
}

export interface AtKey<in out Above, in out Key> {
  all: Field<All<Above>, Key>;
}

export interface AtItem<in out Above> {
  all: Items<All<Above>>;
}

export type All<Peers> = Peers['all' & keyof Peers];
