// The end of a chain: its result, and whether it may be called exhaustive.

import type { Callable, IsNever, IsResolved, LastOf, OrElse, Primitive, Same } from './basics';
import type { Asked, Promised } from './context';
import type { Covered } from './generic';
import type { ByTag } from './tags';
import type { TriedAgain } from './tried';

/** What a `build` function returns when it chains. */
export type Outcome<Result> = { readonly '~result': Result };

/** Whether the clauses stand in a `build` function, follow `caseOf(value)`, or belong to `matchAll`. */
export type Form = 'callback' | 'chain' | 'all';

/** What an ending returns. */
export type Ended<In, Result, Expected, Later> = In extends 'chain'
  ? Results<Result, Expected, Later>
  : Outcome<Results<Result, Expected, Later>>;

/** The results so far. A declared type stands for all those that fit it. */
export type Results<Result, Expected, Later> = OrElse<
  unknown extends Expected ? Reduced<Result> : Expected | Exclude<Result, Expected>,
  Result,
  Later
>;

/**
 * The type of `exhaustive` while some cases are not handled. It cannot be called, so the compile error lists those cases.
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
    ? Restored<Result, [Kept] extends [Callable] ? Widest<Kept> : Kept>
    : never;

/** Comparing keys is quick. Comparing the types themselves, or each member with each, can take very long. */
type Restored<Result, Kept> =
  Same<KeySets<Result>, KeySets<Kept>> extends true ? Kept : Kept | WithMoreKeys<Result, Kept>;

type KeySets<T> = T extends unknown ? [keyof T] : never;

/** A union of generic functions cannot be called, so one that all the others fit stands for them. */
type Widest<Functions, Found = LastOf<FittedByAll<Functions>>> = Found extends [infer One]
  ? One
  : Functions;

type FittedByAll<Each, All = Each> = Each extends unknown
  ? [All] extends [Each]
    ? [Each]
    : never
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

interface Ending<In, Self, Result, Expected, Later> {
  /** In place of `else`: a compile error if a case is left, and a `NoMatchError` at run time. */
  (this: Self): Ended<In, Result, Expected, Later>;
  /** As `exhaustive()`, but a value that the types did not foresee goes to the fallback. */
  <R extends Expected, Pending = 0>(
    this: Self,
    fallback: (value: unknown) => R | Promised<Expected, Pending>,
  ): Ended<In, Result | R, Expected, Pending> | Asked<R, Pending>;
}

type Unhandled<Open, Notes> = TriedAgain<
  IsNever<Extract<Open, Covered>> extends true ? Open : Exclude<Open, Covered>,
  Notes
>;

export type Exhaustive<In extends Form, Input, Result, Expected, Open, Miss, Notes> =
  IsResolved<Open, Miss> extends true
    ? [Open] extends [Covered]
      ? Ending<In, unknown, Result, Expected, Miss>
      : IsNever<Unhandled<Open, Notes>> extends true
        ? Ending<In, unknown, Result, Expected, Miss>
        : MissingCases<ByTag<Unhandled<Open, Notes>, Input>>
    : Ending<In, { readonly '~open': Covered }, Result, Expected, Miss>;
