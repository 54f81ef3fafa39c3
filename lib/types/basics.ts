// Small questions about types, shared by the algorithms beside this file.

export type Nullish = null | undefined;
export type Primitive = string | number | bigint | boolean | symbol | Nullish;
/** A value that tells the members of a union apart. */
export type Tag = string | number | boolean;
export type AnyList = readonly unknown[];
export type Callable = (...args: never) => unknown;

/** Everything but `null` and `undefined`: TypeScript's `{}`. */
export type Present = NonNullable<unknown>;

/** The default of a matcher class's parameters, so that its bare name fits every instance. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else fits an invariant parameter
export type Unstated = any;

/** Brackets around a whole expression would make the checker copy every type that it mentions. */
export type IsNever<T> = [T] extends [never] ? true : false;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Identity rather than assignability: it tells `any` from the rest, and `A | B` from `A`. */
export type Same<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? false
    : true
  : never;

/** Whether a type has one value. As a key, a wide or branded type makes an index signature. */
export type IsSingle<T> = T extends boolean | Nullish
  ? true
  : T extends PropertyKey | bigint
    ? Present extends Record<T extends bigint ? `${T}` : T & PropertyKey, 1>
      ? false
      : true
    : false;

/** As `IsSingle`, which answers for each member, but false for a union. */
export type IsOneValue<T> = true extends IsUnion<T> ? false : IsSingle<T>;

/** Infers from a wrapper type, and then becomes `unknown`. Comparing the wrapper with anything would expand it. */
export type Peek<Type, Spare> = [Spare] extends [unknown] ? unknown : { type: Type };

/** `[true]` for every type, but deferred while `T` depends on a type parameter. It does not distribute. */
type Probe<T> = NoInfer<T> extends unknown ? [true] : never;

/**
 * False while `T` still depends on a caller's type parameter: then the probe is deferred, and
 * nothing is inferred from it. `Later` holds the question back until that type is known.
 */
export type IsResolved<T, Later> = IsAnswered<Probe<T>, Probe<Later>>;

/** Its arguments are nearly always the same, so the checker computes it only once. */
type IsAnswered<Asked, Later> = [Later, { type: Asked }] extends [
  unknown,
  Peek<[infer Answer], infer _Spare>,
]
  ? unknown extends Answer
    ? false
    : true
  : never;

/**
 * `Answer`, or `Fallback` while that depends on a caller's type parameter. A half-worked type must
 * not reach a user's declarations: spelling it out exhausts the compiler.
 */
export type OrElse<Answer, Fallback, Given> =
  IsResolved<Answer, Given> extends true ? Answer : Fallback;

/**
 * The `type` member of a wrapper, once `Given` is inferred. Until then the checker does not look inside, which would
 * be very slow for a pattern that is still a type parameter.
 */
export type Once<Given, Box, Bound = unknown> = [Given, Box] extends [
  unknown,
  Peek<infer Type extends Bound, infer _Spare>,
]
  ? Type
  : never;

/** As `Once`, for a box of one member. Until `Given` is known, its constraint is `never`. */
export type Unboxed<Given, Box> = [Given, Box] extends [unknown, infer Known]
  ? Known[keyof Known]
  : never;

/** Has this key for sure. `Record` will not do: it lets `Record<string, T>` pass for any key. */
export type Having<Key extends PropertyKey> = { [Name in Key]: unknown };

/**
 * `Same`, for the result of a walk. `Later` is one of the walk's parameters, and no union. Without it
 * the checker would compare the two where they are declared, which explores every branch of the walk.
 */
export type IsKept<Before, After, Later> = Later extends unknown ? Same<Before, After> : never;

/** Whether narrowing left nothing. Asked in this order, a type parameter that stays as it is gives an answer. */
export type IsEmptied<Before, After, Later> =
  IsKept<Before, After, Later> extends true ? false : IsNever<After>;

export type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

export type ToTuple<Union, Done extends AnyList = []> = [Union] extends [never]
  ? Done
  : LastOf<Union> extends infer Last
    ? ToTuple<Exclude<Union, Last>, [Last, ...Done]>
    : never;

/** One object type, which editors print in full. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & Present;

/** `Narrowed`, made a subtype of `T` if it is not one. */
export type Within<Narrowed, T> = Narrowed extends T ? Narrowed : T & Narrowed;

/** The declared members that `T` may have come from. */
export type Sources<Declared, T> = Declared extends unknown
  ? T extends Declared
    ? Declared
    : never
  : never;

/** The members that say nothing of their keys, such as `unknown` and `object`. */
export type OpenMembers<T> = T extends Nullish | void
  ? never
  : IsNever<keyof T> extends true
    ? T
    : never;

/** The keys that any member declares. */
export type Keys<T> = T extends unknown ? keyof T : never;

/** The keys of an object, or the positions of a tuple. */
export type Places<T> = T extends AnyList ? keyof T & `${number}` : keyof T;

/** `0` and `'0'` are one key at run time, but not to `keyof`. This gives the spelling that `T` has. */
export type KeyIn<T, Key> = Key extends keyof T ? Key : OtherSpelling<Key> & keyof T;

/** What the members that declare a key hold there. A member that declares nothing may hold anything. */
export type Field<T, Key> = unknown extends T
  ? T
  : Key extends keyof T
    ? T[Key]
    : EachField<T, Key extends number | `${number}` ? Key | OtherSpelling<Key> : Key> | IfOpen<T>;

type OtherSpelling<Key> = Key extends number
  ? `${Key}`
  : Key extends `${infer Index extends number}`
    ? Index
    : never;

type EachField<T, Key> = T extends unknown ? T[Key & keyof T] : never;

/** It does not depend on the key, so a large union is searched only once. */
type IfOpen<T> = T extends Nullish ? never : [keyof T] extends [never] ? unknown : never;

/** A project whose `lib` is older than ES2020 has no such global, and its name would be `any` there. */
export type BigIntClass = typeof globalThis extends { BigInt: infer Class } ? Class : never;
