// What a pattern narrows to, in the forms that signatures need.

import type { IsNever, Nullish, Once } from './basics';
import type { Narrow } from './sift';

/**
 * The type that a pattern matches.
 * @example
 * const user = { name: String, tags: arrayOf(String) };
 * const rob: Infer<typeof user> = { name: 'Rob', tags: [] };
 */
export type Infer<P> = Passed<unknown, P>;

/** `Narrow`, for signatures in which `P` is still being inferred. */
export type Passed<T, P> = Once<P, PassedBox<T, P>>;

/** It declares its variance, for the reason given at the top of `clause.ts`. */
interface PassedBox<in out T, in out P> {
  type: Narrow<T, P>;
}

/** As `Narrow`, for places where no compile error stops a pattern that seems unable to match. */
export type NarrowOrAdd<T, P> =
  IsNever<Narrow<T, P>> extends true ? Exclude<T, Nullish> & Infer<P> : Narrow<T, P>;
