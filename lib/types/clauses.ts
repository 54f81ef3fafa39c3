// The chain of clauses. Each call passes on what is left of the input, and the results so far.

import type { AnyList, IsAny, IsResolved } from './basics';
import type { Bindings } from './bindings';
import type { Checked } from './flaws';
import type { Narrow } from './narrow';
import type { NextInQuery } from './parts';
import type { Hint } from './pattern';
import type { Anything, ListRule, Ruled } from './rule';
import type { Subtract } from './subtract';

// A type parameter cannot be taken apart. But the checker does evaluate a distributive type on the
// parameter's constraint when it needs to, so these three say the same thing in that form.
type NarrowLater<T, P> = T extends unknown ? T & Narrow<T, P> : never;
type SubtractLater<T, P> = T extends unknown ? T & Subtract<T, P> : never;
type OpenLater<T, P> = T extends Covered
  ? T
  : [Subtract<T, P>] extends [never]
    ? Covered
    : Subtract<T, P>;

/** Stands for `never` in `OpenLater`, because the checker discards a constraint that is `never`. */
type Covered = { readonly '~covered': true };

type Value<T, P> = [P] extends [Anything]
  ? T
  : IsResolved<Narrow<T, P>, P> extends true
    ? Narrow<T, P>
    : NarrowLater<T, P>;

type After<Input, Expected, Left, Result, Miss, Open, P> =
  IsResolved<Subtract<Open, P>, P> extends true
    ? Clauses<Input, Expected, Subtract<Left, P>, Result, Miss, Subtract<Open, P>>
    : Clauses<Input, Expected, SubtractLater<Left, P>, Result, Miss, OpenLater<Open, P>>;

type Query<Ps extends AnyList> = Ruled<ListRule<'and', Ps>>;
type Success<P> = readonly ['ok', P];
type Failure<P> = readonly [Ruled<['anyOf', ['err', 'error']]>, P];
type Payload<T> = T extends AnyList ? T[1] : never;

/** A `when` that is checked against the input would refuse an unreachable handler; so do these. */
type IfReachable<Input, Left, P, Handler> =
  Checked<Input, Left, P> extends infer Verdict
    ? [Verdict] extends [string]
      ? Verdict
      : Handler
    : never;

/**
 * What `exhaustive` is while cases are left. It cannot be called, and the error lists the cases.
 * @example
 * const left: MissingCases<'b'> = { missing: 'b' };
 */
export interface MissingCases<Cases> {
  readonly missing: Cases;
}

/** What a `build` function returns when it chains. */
export type Outcome<Result> = { readonly '~result': Result };

type Exhaustive<Result, Open, Later> =
  IsResolved<Open, Later> extends true
    ? [Open] extends [never]
      ? () => Outcome<Result>
      : IsAny<Open> extends true
        ? () => Outcome<Result>
        : MissingCases<Open>
    : (this: { readonly '~open': Covered }) => Outcome<Result>;

/**
 * The `m` of `match(m => …)`. Annotate it with the input type, and optionally with a type that
 * every handler must return. The other parameters carry the chain's state.
 * @example
 * const flip = match((m: Clauses<'on' | 'off'>) => m.when('on', () => 0).when('off', () => 1).exhaustive());
 * flip.call('off'); // => 1
 */
export interface Clauses<
  in out Input = unknown,
  in out Expected = unknown,
  in out Left = Input,
  in out Result = never,
  in out Miss = undefined,
  in out Open = Left,
> {
  /** Exists only in the types. */
  readonly '~result': Result | Miss;
  /** Exists only in the types. */
  readonly '~open': Open;

  /** On a match, the result is the value itself. */
  when<const P extends Hint<Left>>(
    pattern: Checked<Input, Left, P>,
  ): After<Input, Expected, Left, Result | Value<Left, P>, Miss, Open, P>;

  /** On a match, the result is the handler's. */
  when<const P extends Hint<Left>, R extends Expected>(
    pattern: Checked<Input, Left, P>,
    handler: (value: Value<Left, P>, bindings: Bindings<Left, P>) => R,
  ): After<Input, Expected, Left, Result | R, Miss, Open, P>;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `anyOf`. */
  when<
    const A extends Hint<NextInQuery<Left, []>>,
    const B extends Hint<NextInQuery<Left, [A]>>,
    R extends Expected,
  >(
    first: A,
    second: Checked<Input, Left, Query<[A, B]>, B, NextInQuery<Left, [A]>>,
    handler: (value: Value<Left, Query<[A, B]>>, bindings: Bindings<Left, Query<[A, B]>>) => R,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Query<[A, B]>>;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `anyOf`. */
  when<
    const A extends Hint<NextInQuery<Left, []>>,
    const B extends Hint<NextInQuery<Left, [A]>>,
    const C extends Hint<NextInQuery<Left, [A, B]>>,
    const Ps extends AnyList,
    R extends Expected,
  >(
    first: A,
    second: B,
    third: Checked<Input, Left, Query<[A, B, C, ...Ps]>, C, NextInQuery<Left, [A, B]>>,
    ...more: [
      ...patterns: Ps,
      handler: (
        value: Value<Left, Query<[A, B, C, ...Ps]>>,
        bindings: Bindings<Left, Query<[A, B, C, ...Ps]>>,
      ) => R,
    ]
  ): After<Input, Expected, Left, Result | R, Miss, Open, Query<[A, B, C, ...Ps]>>;

  /** As `when`, but the condition must hold too. It covers nothing. */
  whenIf<const P extends Hint<Left>, R extends Expected>(
    pattern: Checked<Input, Left, P>,
    condition: (value: Value<Left, P>, bindings: Bindings<Left, P>) => unknown,
    handler: (value: Value<Left, P>, bindings: Bindings<Left, P>) => R,
  ): Clauses<Input, Expected, Left, Result | R, Miss, Open>;

  /** Matches `['ok', x]`. The handler gets `x`. */
  success<R extends Expected>(
    handler: IfReachable<
      Input,
      Left,
      Success<Anything>,
      (value: Payload<Value<Left, Success<Anything>>>, bindings: Bindings<Left, Anything>) => R
    >,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Success<Anything>>;

  /** Matches `['ok', x]`. The pattern and the handler get `x`. */
  success<const P extends Hint<Payload<Narrow<Left, Success<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Success<P>, P, Payload<Narrow<Left, Success<Anything>>>>,
    handler: (value: Payload<Value<Left, Success<P>>>, bindings: Bindings<Left, Success<P>>) => R,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Success<P>>;

  /** Matches `['err', x]` and `['error', x]`. The handler gets `x`. */
  failure<R extends Expected>(
    handler: IfReachable<
      Input,
      Left,
      Failure<Anything>,
      (value: Payload<Value<Left, Failure<Anything>>>, bindings: Bindings<Left, Anything>) => R
    >,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Failure<Anything>>;

  /** Matches `['err', x]` and `['error', x]`. The pattern and the handler get `x`. */
  failure<const P extends Hint<Payload<Narrow<Left, Failure<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Failure<P>, P, Payload<Narrow<Left, Failure<Anything>>>>,
    handler: (value: Payload<Value<Left, Failure<P>>>, bindings: Bindings<Left, Failure<P>>) => R,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Failure<P>>;

  /** With no other match, the result is the value itself. */
  else(): Clauses<Input, Expected, Left, Result | Left, never, Open>;

  /** With no other match, the result is the handler's. It is tried last, wherever it stands. */
  else<R extends Expected>(
    handler: (value: Left, bindings: Bindings<Left, Anything>) => R,
  ): Clauses<Input, Expected, Left, Result | R, never, Open>;

  /** In place of `else`: a compile error if a case is left, and a `NoMatchError` at run time. */
  readonly exhaustive: Exhaustive<Result, Open, Miss>;
}
