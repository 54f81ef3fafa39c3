// How `caseOf`, `match` and `func` read the place where they are called.
//
// `Later` is a type parameter that nothing infers. A type that waits for it shows both its branches
// to inference, and then becomes the first.

import type { Nullish, Present } from './basics';

/** Joined to a result type, it lets `Context` be inferred from what the caller expects. */
export type Asked<Context, Later> = [Later] extends [unknown] ? never : Context;

/**
 * Accepts every result, but keeps the literals and tuples that fit a `T` from widening. A context
 * cannot be a demand: `caseOf(…) ?? 0` and `caseOf(…) as T` give one too.
 */
export type Preferably<T> = T | Present | Nullish;

/**
 * `Input`, with a tuple as its constraint, which makes TypeScript read an array literal as one.
 * A plain union with the tuple would cost `Input` its name in hover texts.
 */
export type Subject<Input, Later> = Later extends unknown
  ? number extends Later
    ? readonly [never]
    : Input
  : never;

/**
 * `T`, unless `build` has an error in it. Then the checker gives up on this type too, so a missing
 * case is not reported a second time as a wrong result.
 */
export type UnlessBroken<Built, T> = unknown extends Built ? T : T;
