// A pattern as a type guard. TypeScript removes from the false branch whatever the true branch
// holds, so what the pattern narrows to without covering it is marked as a subtype.

import type { AnyList, IsAny, IsResolved, Nullish, Present } from './basics';
import type { Narrow, NarrowOrAdd } from './narrow';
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

/** `Narrowed`, in a form that TypeScript can see is a `T`. */
type Proven<Narrowed, T> = [Narrowed] extends [infer Fitting extends T] ? Fitting : T & Narrowed;

/** For a type parameter the answer is not known yet, so all of it is marked. */
export type Guarded<T, P> = Proven<
  IsResolved<Mark<T, P>, P> extends true ? Mark<T, P> : T & Narrow<unknown, P> & Matched<T>,
  T
>;

/** What is kept of `T` where there is no false branch to protect. */
export type Filtered<T, P> = Proven<
  IsResolved<NarrowOrAdd<T, P>, P> extends true ? NarrowOrAdd<T, P> : T & Narrow<unknown, P>,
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
) => value is Extra extends readonly [number, AnyList] ? Filtered<T, P> : Guarded<T, P>;

/** What is left of `T` after a miss. */
export type Rejected<T, P> = IsResolved<Subtract<T, P>, P> extends true ? Subtract<T, P> : T;
