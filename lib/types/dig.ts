// The nested object pattern that a `dig` path stands for.

import type { AnyList, IsSingle, IsUnion, Present } from './basics';
import type { Ruled } from './rule';

type Segments<Path> = Path extends `${infer First}.${infer Others}`
  ? [First, ...Segments<Others>]
  : [Path];

/** A path that is only known at run time. */
type Unknown = Ruled<['is', Present, never]>;

type Nest<Keys, P> = Keys extends readonly [infer Key extends PropertyKey, ...infer Others]
  ? [IsUnion<Key>, IsSingle<Key>] extends [false, true]
    ? { readonly [Name in Key]: Nest<Others, P> }
    : Blind<P>
  : Keys extends readonly []
    ? P
    : Blind<P>;

type Blind<P> = Ruled<['allOf', [Unknown, Ruled<['via', P, unknown, unknown]>]]>;

export type Dig<Path, P> = Nest<Path extends AnyList ? Path : Segments<Path>, P>;
