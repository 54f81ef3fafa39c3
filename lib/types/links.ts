// Lets the editor follow the keys of a pattern to the fields that they test, for renaming and for finding references.
// It does so through the parameter's type, where that holds a type that is mapped over the input's own keys.

import type { AnyList, Callable, IsNever, IsResolved, Present, Primitive } from './basics';
import type { KeysOf } from './refine';
import type { AnyMatcher } from './rule';
import type { Narrow } from './sift';
import type { Items } from './tuples';

/** These have no keys of their own. A builder links those of its arguments. */
export type Keyless = Primitive | Callable | AnyMatcher;

/** `Matched` is narrowed by the pattern, so that a field of the same name in another member is left alone. */
export type Links<Matched, P> = P extends Keyless
  ? never
  : P extends AnyList
    ? P[number] extends Keyless
      ? never
      : ItemLinks<Matched, P>
    : IsResolved<Matched, P> extends true
      ? MemberLinks<Matched, P>
      : Matched;

type MemberLinks<Member, P> = Member extends unknown
  ? KeyLinks<Member, P, keyof Member & keyof P>
  : never;

/** Without `Present`, the editor would take `undefined` for a tag of this member, and rule the member out. */
type KeyLinks<Member, P, Keys extends keyof Member> = {
  readonly [Key in Keys]?: Links<Member[Key], P[Key & keyof P]> | Present;
};

/** The same for a pattern that holds only a tag. */
export type TagLinks<Member, Keys> = Member extends unknown
  ? KeysOf<Member, Keys & keyof Member>
  : never;

type ItemLinks<List, Ps> = {
  readonly [Index in keyof Ps]?:
    Links<Index extends keyof List ? List[Index] : Items<List>, Ps[Index]> | Present;
};

/** What a pattern may match of a `T`. The keys of `or({…})` need not be in one member, and then all are kept. */
export type Met<T, P> = IsNever<Narrow<T, P>> extends true ? T : Narrow<T, P>;

/** For a part of a pattern, whose narrowed type is not at hand. */
export type LinksIn<T, P> = P extends Keyless
  ? never
  : IsResolved<Narrow<T, P>, P> extends true
    ? Links<Met<T, P>, P>
    : T;
