// The patterns that fit a type: strictly for annotations, loosely as context for inference.

import type {
  AnyList,
  BigIntClass,
  Callable,
  Field,
  IsNever,
  IsSingle,
  Nullish,
  Once,
  Present,
  Primitive,
} from './basics';
import type { LinksIn } from './links';
import type { All } from './peers';
import type { AnyMatcher } from './rule';
import type { Items } from './tuples';

/** The keys worth offering. Methods would clash with the context of an inline predicate. */
export type DataKeys<T> = T extends Primitive
  ? T extends string
    ? 'length'
    : never
  : T extends AnyList
    ? (keyof T & `${number}`) | number | 'length'
    : keyof T;

/** Tells a builder what its result will be tested against. As a property, editors would suggest it. */
type Expects<T> = new (value: T) => never;

/** `Result`, once `Given` is inferred. Until then it lets a builder infer `T` from its context. */
export type InContext<T, Given, Result> = [Given] extends [unknown]
  ? Once<Given, { type: Result }>
  : Expects<T>;

type KeyHints<T> = { readonly [Key in DataKeys<T>]?: Hint<Field<T, Key>> };

/**
 * Accepts every pattern. It exists for what it suggests: keys, literals, and the parameter type of
 * an inline predicate. Mistakes are left to `Checked`, which words them better.
 */
export type Hint<T> =
  | Present
  | Nullish
  | ((value: T) => unknown)
  // Under a builder that has no context yet, `T` is `never`, which a predicate must not be told.
  | Expects<[T] extends [never] ? unknown : T>
  | (unknown extends T
      ? { readonly [key: string]: OpenHint<T> }
      : [T] extends [Primitive]
        ? T | (IsNever<T & string> extends true ? never : KeyHints<string>)
        : Extract<T, Primitive> | KeyHints<T>);

/** The hints let the editor complete a word in the pattern, and the links let it follow a key. */
export type Accepted<Expected, Linked> = Hint<Expected> | Linked;

/** A nested builder sees both branches above, before `T` is known. So this asks again. */
type OpenHint<T> = unknown extends T ? Hint<T> : never;

/**
 * A builder's parameter. `P` is inferred through it, and then it becomes the hints, because an editor
 * completes a string from the parameter's final type.
 */
export type Offered<P, T> = [P] extends [unknown] ? Once<P, HintBox<T, P>, Present | Nullish> : P;

/** As `Offered`, for a rest parameter. */
export type OfferedEach<Ps extends AnyList, T> = [Ps] extends [unknown]
  ? Once<Ps, HintsBox<T, Ps>, readonly (Present | Nullish)[]>
  : Ps;

interface HintBox<in out T, in out P> {
  type: Hint<T> | LinksIn<T, P>;
}

interface HintsBox<in out T, in out Ps extends AnyList> {
  type: [Ps[number]] extends [Primitive]
    ? readonly Hint<T>[]
    : { readonly [Index in keyof Ps]: Hint<T> | LinksIn<T, Ps[Index]> };
}

/**
 * In half-typed code, a pattern may be where the handler belongs. This type offers the same completions as `Hint`, and
 * accepts nothing. Its constraint must be `never`, or a generic function would not be accepted as a handler.
 */
export type Unfinished<Last, Met> = Last extends Callable
  ? never
  : [Last, UnfinishedBox<Last, Met>] extends [unknown, infer Box]
    ? Box[keyof Box] | (Last & Box[never])
    : never;

/** `Met` is computed lazily: its `all` is the type that the pattern would be tested against. */
interface UnfinishedBox<in out Last, in out Met> {
  type: OtherTags<All<Met>, Last> | Refusal<All<Met>, 'The last argument is the handler.'>;
}

/** Suggests the keys of a `T`, and fits no pattern. */
export type Refusal<T, Message> = KeyHints<T> & { readonly [Symbol.species]: Message };

export type OtherTags<Expected, Given> = Expected extends string | number
  ? IsSingle<Expected> extends true
    ? Exclude<Expected, Given>
    : never
  : never;

type ClassOf<T> = abstract new (...args: never) => T;

/** `String` and its kin appear without their call signatures, which would hide a predicate's context. */
type ByType<T> = T extends string
  ? T | ClassOf<{ charAt: unknown }> | RegExp
  : T extends number
    ? T | ClassOf<{ toFixed: unknown }>
    : T extends boolean
      ? T | ClassOf<{ valueOf(): boolean }>
      : T extends bigint
        ? T | Pick<BigIntClass, 'asIntN'>
        : T extends symbol
          ? T | Pick<SymbolConstructor, 'keyFor'>
          : T extends Nullish
            ? T
            : Pick<ObjectConstructor, 'freeze'> | ByObjectType<T>;

type ByObjectType<T> = T extends AnyList
  ? | Pick<ArrayConstructor, 'isArray'>
    | ListOf<T>
    | {
        readonly length: Pattern<number>;
        readonly [Symbol.iterator]?: never;
        readonly call?: never;
      }
  : T extends Callable
    ? ClassOf<{ apply: unknown }>
    : ClassOf<T> | (T extends Date | ReadonlyMap<unknown, unknown> ? T : ShapeOf<T>);

type ListOf<T> = readonly Pattern<Items<T>>[];
type ShapeOf<T> = { readonly [Key in keyof T]?: Pattern<T[Key]> };

/**
 * The patterns that fit a `T`. A pattern with this annotation could be any of them, so it does not
 * count towards `exhaustive()`. Prefer `as const satisfies Pattern<T>`.
 * @example
 * const adult = { age: (n: number) => n >= 18 } satisfies Pattern<{ name: string; age: number }>;
 */
export type Pattern<T> =
  | AnyMatcher
  | { readonly '~standard': unknown }
  | ((value: T) => unknown)
  | ReadonlySet<T>
  | (unknown extends T ? Present | Nullish : ByType<T>);

/** For the patterns of a query that have no parameter of their own. They follow `Before`, and meet a `T` or its items. */
export type Further<Ps extends AnyList, T, Before extends AnyList> = [Ps] extends [unknown]
  ? Once<Ps, FurtherBox<Ps, T, Before>, AnyList>
  : Ps;

interface FurtherBox<in out Ps extends AnyList, in out T, in out Before extends AnyList> {
  type: {
    [Index in keyof Ps]:
      Present | Nullish | LinksIn<Exclude<T, AnyList> | ItemAfter<T, Before, Index>, Ps[Index]>;
  };
}

type ItemAfter<T, Before extends AnyList, Index> = T extends readonly [
  ...{ [Each in keyof Before]: unknown },
  ...infer Others,
]
  ? Index extends keyof Others
    ? Others[Index]
    : Items<T>
  : Items<T>;
