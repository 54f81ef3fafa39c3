// Lets the editor follow the keys of a pattern to the fields that they test, for renaming and for finding references.
// It does so through the parameter's type, where that holds a type that is mapped over the input's own keys.

import type {
  AnyList,
  Callable,
  Field,
  IsNever,
  IsResolved,
  Keys,
  OrElse,
  Present,
  Primitive,
  Unboxed,
} from './basics';
import type { KeysOf } from './refine';
import type { AnyMatcher } from './rule';
import type { Narrow } from './sift';
import type { Items } from './tuples';

/** These have no keys of their own. A builder links those of its arguments. */
export type Keyless = Primitive | Callable | AnyMatcher;

/**
 * `Matched` is what the pattern leaves of `T`, so that a field of the same name in another member is left alone.
 * Only the keys of `T` are linked. The editor would offer a half-typed key as its own completion.
 */
export type Links<T, Matched, P> = P extends Keyless
  ? never
  : P extends AnyList
    ? P[number] extends Keyless
      ? never
      : ItemLinks<T, Matched, P>
    : IsResolved<Matched, P> extends true
      ? ObjectLinks<T, Matched, P, keyof P & OrElse<Keys<T>, keyof P, P>>
      : Matched;

/** One type serves all members. In a union of ten or more, the checker would work out the hints for every key. */
type ObjectLinks<T, Matched, P, Wanted> =
  | KeyLinks<T, Matched, P, keyof Matched & Wanted>
  | RareLinks<T, Matched, P, Exclude<Wanted, keyof Matched>>;

/** For each key that only some members have. */
type RareLinks<T, Matched, P, Key> = Key extends unknown
  ? KeyLinks<T, Declaring<Matched, Key>, P, keyof Declaring<Matched, Key> & Key>
  : never;

type Declaring<Member, Key> = Member extends unknown
  ? Key extends keyof Member
    ? Member
    : never
  : never;

/** Without `Present`, the editor would take `undefined` for a tag of this member, and rule the member out. */
type KeyLinks<T, Member, P, Linked extends keyof Member> = {
  readonly [Key in Linked]?: P[Key & keyof P] extends Keyless
    ? Present
    : Links<Field<T, Key>, Member[Key], P[Key & keyof P]> | Present;
};

/** The same for a pattern that holds only a tag. */
export type TagLinks<Matched, Key> = KeysOf<Matched, Key & keyof Matched>;

type ItemLinks<T, List, Ps> = {
  readonly [Index in keyof Ps]?:
    Links<Items<T>, Index extends keyof List ? List[Index] : Items<List>, Ps[Index]> | Present;
};

/** What a pattern may match of a `T`. The keys of `or({…})` need not be in one member, and then all are kept. */
export type Met<T, P> = IsNever<Narrow<T, P>> extends true ? T : Narrow<T, P>;

/**
 * For a part of a pattern, whose narrowed type is not at hand. While an outer builder is being inferred, `P` may be
 * the hints themselves. Following those would never end, so the box stays shut until `P` is known.
 */
export type LinksIn<T, P> = Unboxed<P, LinksBox<T, P>>;

interface LinksBox<in out T, in out P> {
  type: EachLinksIn<T, P>;
}

type EachLinksIn<T, P> = P extends Keyless
  ? never
  : IsResolved<Narrow<T, P>, P> extends true
    ? Links<T, Met<T, P>, P>
    : T;
