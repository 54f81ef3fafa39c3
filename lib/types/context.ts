// How `caseOf`, `match` and `func` infer their result from the place where they are called. `Later` is a type parameter
// that is never inferred. A conditional type on it lets TypeScript infer from both branches, and then resolves to the
// first.

import type { Callable, IsUnion, Nullish, Present, Primitive, Unboxed } from './basics';

/** Joined to a result type, it lets `Context` be inferred from what the caller expects. */
export type Asked<Context, Later> = [Later] extends [unknown] ? never : Context;

/**
 * Accepts every result, but keeps literals and tuples that fit `T` from widening. The expected type can only be a
 * hint, since `caseOf(…) ?? 0` and `caseOf(…) as T` also supply one.
 */
export type Preferably<T> = T | Present | Nullish;

/**
 * `Input`, with a tuple as its constraint, which makes TypeScript read an array literal as one.
 * A plain union with the tuple would cost `Input` its name in hover texts. A real constraint, or a
 * tuple with items, would change the type of a generic call in the subject.
 */
export type Subject<Input, Later> = Later extends unknown
  ? number extends Later
    ? readonly []
    : Input
  : never;

/** As a constraint it accepts every value, and widens no literal or template. */
export type Unwidened = string | readonly [] | Present | Nullish;

/**
 * Refuses a single literal, which should widen, and accepts a union of literals. Before `Input` is inferred this is
 * `never`. Any other type would become the type argument of a subject such as `querySelector('a')`.
 */
export type UnlessLone<Input> = [Input] extends [Primitive]
  ? [IsUnion<Input>] extends [true]
    ? Input
    : never
  : Input;

/**
 * `T`, unless `build` has an error in it. Then the checker gives up on this type too, so a missing
 * case is not reported a second time as a wrong result.
 */
export type UnlessBroken<Built, T> = unknown extends Built ? T : T;

/** Accepts nothing, and lets `Given` be inferred from the argument. Its constraint is `never` too. */
export type Noted<Given> = Given & Unboxed<Given, Present>;

/** Asks for one argument too many unless `Given` is a function, which keeps an overload out of the error. */
export type IfBuild<Given> = [Given] extends [Callable] ? [] : [never];

/**
 * Joined to a handler's result, it is `never` once `Later` is settled. Until then it shows an async handler what
 * its promise is to hold, which TypeScript does not read from a constraint.
 */
export type Promised<Expected, Later> =
  Expected extends PromiseLike<infer Held>
    ? Later extends unknown
      ? never
      : Held & object
    : never;
