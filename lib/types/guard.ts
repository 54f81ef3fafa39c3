// A pattern as a type guard. TypeScript removes from the false branch whatever the true branch
// holds, so what the pattern narrows to without covering it is marked as a subtype.

import type { AnyList, IsAny, IsResolved, Nullish, Once, OrElse, Present, Within } from './basics';
import type { Infer, Narrow, NarrowOrAdd } from './narrow';
import type { Subtract } from './subtract';

/**
 * Marks a value that has passed a test which not every `T` passes. It exists only in the types.
 * @example
 * const word = 'Rob' as string | number;
 * if (and(/^R/).match(word)) word.length; // word is string & Matched<string>
 */
export interface Matched<T> {
  readonly '~matched': T;
}

type MarkEach<T, P, Peers> = T extends unknown
  ? [T] extends [Narrow<T, P, Peers>]
    ? [Subtract<T, P, Peers>] extends [never]
      ? T
      : Narrow<T, P, Peers> & Matched<T>
    : Narrow<T, P, Peers>
  : never;

type Mark<T, P, Narrowed = NarrowOrAdd<T, P>> = unknown extends T
  ? Present extends Narrowed
    ? IsAny<T> extends true
      ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the one type that leaves `any` as it is
        Object
      : MarkEach<Present | Nullish, P, Present>
    : Narrowed
  : [Narrow<T, P>] extends [never]
    ? Narrowed
    : MarkEach<T, P, T>;

/** `Narrowed` as a subtype of `T`, or `Fallback` while that depends on a caller's type parameter. */
type Settled<T, Narrowed, Fallback, Given> =
  IsResolved<Narrowed, Given> extends true ? Within<Narrowed, T> : T & Fallback;

/**
 * What `match` narrows a `T` to. `Given` is any type parameter that is settled in the same call.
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
export type CanGuard<P> = [Narrow<Nullish, P> & Subtract<Nullish, P>] extends [never]
  ? true
  : false;

/**
 * What `toFunction()` gives. Array methods such as `filter` and `find` get the plain narrowed type.
 * @example
 * ['a', 1].filter(and(String).toFunction()); // => ['a']
 */
export type TypeGuard<P> = <T, Extra extends AnyList = []>(
  value: T,
  ...extra: Extra
) => value is Extra extends readonly [number, AnyList]
  ? Filtered<T, P, Extra>
  : Guarded<T, P, Extra>;

/** What is left of `T` after a miss. */
export type Rejected<T, P> = Once<P, { type: OrElse<Subtract<T, P>, T, P> }>;
