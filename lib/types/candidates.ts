// Rules out members of a union by their tags, before any deep work. A member costs one comparison
// here, and a hundred steps or more in the walks.

import type { AnyList, IsNever, Keys, Nullish, Primitive } from './basics';
import type { Plain } from './leaves';
import type { NeedsKey, PatternAt, RuleOf } from './rule';

/** The members of `T` that the object pattern `P` may match. */
export type Candidates<T, P> = Keep<T, WrongTags<T, P>, SoughtKeys<T, P>>;

type Keep<T, Wrong, Sought> = T extends Wrong ? never : Lacks<T, Sought> extends true ? never : T;

/** Object types that match exactly the members whose tag differs from the one that `P` asks for. */
export type WrongTags<T, P> = OrDeclaring<TagsAt<T, P, keyof P & keyof T>, T, P>;

/** Where no tag is common to all, it may be common to those that have the pattern's keys. */
type OrDeclaring<Wrong, T, P> =
  IsNever<Wrong> extends true ? TagsOfAll<Keep<T, Nullish, SoughtKeys<T, P>>, P> : Wrong;

type TagsOfAll<T, P> = IsNever<T> extends true ? never : TagsAt<T, P, keyof P & keyof T>;

type TagsAt<T, P, Key extends keyof P & keyof T> = Key extends string
  ? OtherThan<Key, T[Key], TagsOf<PatternAt<P, Key>>>
  : never;

/** The values that a pattern accepts, if it is made of literals. Otherwise `unknown`. */
type TagsOf<P> = [P] extends [Primitive] ? P : TagsOfRule<RuleOf<P>>;

type TagsOfRule<R> = R extends readonly ['anyOf' | 'or', infer Ps extends readonly Primitive[]]
  ? R[0] extends 'or'
    ? Ps[number] | AnyList
    : Ps[number]
  : unknown;

type OtherThan<Key extends string, Declared, Tags> = unknown extends Tags
  ? never
  : IfApart<Key, Exclude<Declared, Tags | Plain<Tags>>, Tags>;

/** A wide or branded type may hold the tag after all. */
type IfApart<Key extends string, Others, Tags> =
  IsNever<Others> extends true
    ? never
    : IsNever<(Others & Tags) | Extract<Tags, Others>> extends true
      ? Record<Key, Others>
      : never;

/** The keys that `P` needs, and that only some members declare. */
export type SoughtKeys<T, P> =
  IsNever<TagsAt<T, P, keyof P & keyof T>> extends true
    ? Sought<T, P, Exclude<keyof P, keyof T | number | symbol | `${number}`>>
    : never;

type Sought<T, P, Key extends keyof P> =
  Key extends Keys<T> ? (NeedsKey<PatternAt<P, Key>> extends true ? Key : never) : never;

/** A member that declares nothing may hold anything. */
export type Lacks<T, Sought> = Sought & PropertyKey extends keyof T
  ? false
  : IsNever<keyof T> extends true
    ? false
    : true;
