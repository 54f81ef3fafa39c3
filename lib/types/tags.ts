// Shortens the cases that `exhaustive()` finds missing to their tags, since TypeScript cuts off a long type.

import type {
  AnyList,
  Field,
  IsNever,
  IsOneValue,
  IsSingle,
  IsUnion,
  OrElse,
  Primitive,
  Sources,
} from './basics';
import type { Items } from './tuples';

/** A case without a tag, such as a class, is given whole. */
export type ByTag<Missing, Input> = Missing extends unknown
  ? OrElse<OrWhole<TagsIn<Missing, Input, []>, Missing>, Missing, Input>
  : never;

type OrWhole<Tags, Whole> = IsNever<Tags> extends true ? Whole : Tags;

/** The parts in which `T` is narrower than the input. Types may be recursive, so it looks three levels down. */
type TagsIn<T, Input, Above extends AnyList> = T extends Primitive
  ? IsSingle<T> extends true
    ? T
    : never
  : Above['length'] extends 3
    ? never
    : T extends AnyList
      ? number extends T['length']
        ? never
        : ItemTags<T, Input, [...Above, T]>
      : Shortest<KeyTags<T, Input, [...Above, T], TagKeys<T, Input, [...Above, T]>>>;

type ItemTags<T, Input, Above extends AnyList> = {
  -readonly [Index in keyof T]: EachOrWhole<
    T[Index],
    Index extends keyof Input ? Input[Index] : Items<Input>,
    Above
  >;
};

type EachOrWhole<T, Input, Above extends AnyList> = T extends unknown
  ? OrWhole<TagsIn<T, Input, Above>, T>
  : never;

/** The keys at which the input may hold something that `T` does not. */
type Narrower<T, Input, Key extends keyof T = keyof T> = Key extends unknown
  ? [Field<Input, Key>] extends [T[Key]]
    ? never
    : Key
  : never;

/** The keys that tell a member from the others. */
type OwnTags<T, Input, Key extends keyof T = Narrower<T, Input>> = Key extends keyof Extract<
  Input,
  object
>
  ? IsOneValue<T[Key]> extends true
    ? Key
    : never
  : never;

/** The tags of a member, and the keys at which clauses have taken from it. */
type TagKeys<T, Input, Above extends AnyList> =
  OwnTags<T, Input> | InnerTags<T, Sources<Input, T>, Above>;

type InnerTags<
  T,
  Input,
  Above extends AnyList,
  Key extends keyof T = Narrower<T, Input>,
> = Key extends unknown
  ? IsNever<TagsIn<T[Key], Field<Input, Key>, Above>> extends true
    ? never
    : Key
  : never;

type KeyTags<T, Input, Above extends AnyList, Keys> = {
  [Key in Keys & keyof T]-?: EachOrWhole<T[Key], Field<Input, Key>, Above>;
};

/** A lone string stands for its object. */
type Shortest<Tags> =
  IsNever<keyof Tags> extends true
    ? never
    : [IsUnion<keyof Tags>, Tags[keyof Tags]] extends [false, string]
      ? Tags[keyof Tags]
      : { -readonly [Key in keyof Tags]: Tags[Key] };
