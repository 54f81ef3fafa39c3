// The whole union at one place in the input. As with TypeScript's `in` operator, a member that lacks a key which other
// members declare is taken not to have it. Following a large union is costly, so each step is an interface whose `all`
// is computed only when it is read.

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
