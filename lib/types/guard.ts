// A pattern as a type guard. TypeScript removes from the false branch whatever the true branch
// holds, so what the pattern narrows to without covering it is marked as a subtype.

import type {
  AnyList,
  IsAny,
  IsNever,
  IsResolved,
  Nullish,
  Once,
  OrElse,
  Present,
  Within,
} from './basics';
import type { Infer, NarrowOrAdd } from './infer';
import type { These } from './peers';
import type { Narrow, Subtract } from './sift';

/**
 * Marks a value that has passed a test which not every `T` passes. It exists only in the types.
 * @example
 * const word = 'Rob' as string | number;
 * if (and(/^R/).match(word)) word.length; // word is string & Matched<string>
 */
export interface Matched<T> {
  readonly '~matched': T;
}

/** The members that may miss. */
type Unsure<T, P, Peers = These<T>> = T extends unknown
  ? IsNever<Subtract<T, P, Peers>> extends true
    ? never
    : T
  : never;

type MarkEach<Narrowed, Missing> = Narrowed extends unknown
  ? IsNever<Extract<Missing, Narrowed>> extends true
    ? Narrowed
    : Narrowed & Matched<Extract<Missing, Narrowed>>
  : never;

type Mark<T, P, Narrowed = NarrowOrAdd<T, P>> = unknown extends T
  ? Present extends Narrowed
    ? IsAny<T> extends true
      ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the one type that leaves `any` as it is
        Object
      : MarkEach<Narrow<Present | Nullish, P>, Unsure<Present | Nullish, P>>
    : Narrowed
  : MarkEach<Narrowed, Unsure<T, P>>;

/** `Narrowed` as a subtype of `T`, or `Fallback` while that depends on a caller's type parameter. */
type Settled<T, Narrowed, Fallback, Given> =
  IsResolved<Narrowed, Given> extends true ? Within<Narrowed, T> : T & Fallback;

/**
 * The type to which a matcher narrows a `T`. It is exported for declaration files, and you need not write it.
 * `Given` is any type parameter that is inferred in the same call.
 * @example
 * const text: Guarded<'a' | 1, StringConstructor, 0> = 'a';
 */
export type Guarded<T, P, Given> = Once<
  Given,
  { type: Settled<T, Mark<T, P>, Infer<P> & Matched<T>, Given> },
  T
>;

/** What is kept of `T` where there is no false branch to protect. */
export type Filtered<T, P, Given> = Once<
  Given,
  { type: Settled<T, NarrowOrAdd<T, P>, Infer<P>, Given> },
  T
>;

/** `null` and `undefined` cannot be marked, so a pattern that is unsure of them is no guard. */
export type CanGuard<P, Absent = Nullish> =
  IsNever<Narrow<Absent, P> & Subtract<Absent, P>> extends true ? true : false;

/** As `CanGuard`, for the values of one type. */
export type CanGuardOn<T, P> = Once<P, CanGuardBox<T, P>>;

interface CanGuardBox<in out T, in out P> {
  type: CanGuard<P, OrElse<unknown extends T ? Nullish : Extract<T, Nullish>, Nullish, P>>;
}

/** What an array method passes after the item. */
type IndexAndArray = readonly [number, AnyList];

/** No item has this type, so an array method does not treat a test that narrows to it as a type guard. */
type NoGuard<Extra> = Extra extends IndexAndArray ? void : never;

/** `every` would leave `never` in its false branch, if a test that may miss kept the item's type. */
type ForItems<T, P, Extra, Kept = Filtered<T, P, Extra>> =
  OrElse<KeepsType<T, P, Kept>, false, Extra> extends true
    ? unknown extends T
      ? Present | Nullish
      : Kept | NoGuard<Extra>
    : Kept;

type KeepsType<T, P, Kept> = true extends IsAny<T> | IsNever<Subtract<T, P>>
  ? false
  : [T] extends [Kept]
    ? true
    : false;

/**
 * The type of the function that `toFunction()` gives. It narrows the items in `filter` and `find`.
 * @example
 * ['a', 1].filter(and(String).toFunction()); // => ['a']
 */
export type TypeGuard<P> = <T, Extra extends AnyList = []>(
  value: T | NoGuard<Extra>,
  ...extra: Extra
) => value is Once<Extra, TypeGuardBox<T, P, Extra>, T | NoGuard<Extra>>;

interface TypeGuardBox<in out T, in out P, in out Extra> {
  type: Extra extends IndexAndArray ? ForItems<T, P, Extra> : Guarded<T, P, Extra>;
}

/** What `matches(pattern)` gives. Until `P` is inferred, it lets `T` be inferred from the context. */
export type TestOf<T, P> = [P] extends [unknown] ? Once<P, TestBox<T, P>> : (value: T) => unknown;

interface TestBox<in out T, in out P> {
  type: CanGuard<P> extends true ? TypeGuard<P> : (value: T) => boolean;
}

/** What is left of `T` after a miss. */
export type Rejected<T, P> = Once<P, { type: OrElse<Subtract<T, P>, T, P> }>;
