// The end of a chain: its result, and whether it may be called exhaustive.

import type { IsNever, IsResolved, OrElse, Primitive, Same } from './basics';
import type { Promised } from './context';
import type { Covered } from './generic';

/** What a `build` function returns when it chains. */
export type Outcome<Result> = { readonly '~result': Result };

/** The results so far. A declared type stands for all those that fit it. */
export type Results<Result, Expected, Later> = OrElse<
  unknown extends Expected ? Reduced<Result> : Expected | Exclude<Result, Expected>,
  Result,
  Later
>;

/**
 * What `exhaustive` is while cases are left. It cannot be called, and the error lists the cases.
 * @example
 * const left: MissingCases<'b'> = { missing: 'b' };
 */
export interface MissingCases<Cases> {
  readonly missing: Cases;
}

/** Drops a result that fits another, as a conditional expression does. Two inferences make that happen. */
type Reduced<Result> = [Result] extends [Primitive]
  ? Result
  : [Result, never] extends [infer Kept, infer Kept]
    ? Same<Result, Kept> extends true
      ? Result
      : Kept | WithMoreKeys<Result, Kept>
    : never;

/** These results are kept anyway, so that `in` can narrow to them. */
type WithMoreKeys<Result, Kept> = Result extends unknown
  ? true extends StandsFor<Kept, Result>
    ? never
    : Result
  : never;

type StandsFor<Kept, Result> = Kept extends unknown
  ? Result extends Kept
    ? keyof Result extends keyof Kept
      ? true
      : never
    : never
  : never;

interface Ending<Self, Result, Expected, Later> {
  /** In place of `else`: a compile error if a case is left, and a `NoMatchError` at run time. */
  (this: Self): Outcome<Results<Result, Expected, Later>>;
  /** As `exhaustive()`, but a value that the types did not foresee goes to the fallback. */
  <R extends Expected, Pending = 0>(
    this: Self,
    fallback: (value: unknown) => R | Promised<Expected, Pending>,
  ): Outcome<Results<Result | R, Expected, Later>>;
}

export type Exhaustive<Result, Expected, Open, Later> =
  IsResolved<Open, Later> extends true
    ? [Open] extends [Covered]
      ? Ending<unknown, Result, Expected, Later>
      : MissingCases<IsNever<Extract<Open, Covered>> extends true ? Open : Exclude<Open, Covered>>
    : Ending<{ readonly '~open': Covered }, Result, Expected, Later>;
