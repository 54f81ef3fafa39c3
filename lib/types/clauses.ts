// The chain of clauses. Each call passes on what is left of the input, and the results so far.

import type { AnyList, IsAny, IsNever, IsResolved, Once, OrElse, Present } from './basics';
import type {
  Checked,
  Covered,
  FlawOf,
  HandlerBindings,
  HandlerValue,
  Holding,
  Uncovered,
  Remaining,
} from './clause';
import type { Narrow } from './narrow';
import type { NextInQuery } from './parts';
import type { Hint, Offered, OfferedEach, OtherTags, Unfinished } from './pattern';
import type { Anything, Counted, ListRule, Ruled } from './rule';
import type { Subtract } from './subtract';

/** The chain after a clause. For a generic input, `Open` is `Left` in a form that can be proved empty. */
type After<Input, Expected, Left, Result, Miss, Open, P, Given = P> = Once<
  Given,
  {
    type: IsResolved<Subtract<Open, P>, Given> extends true
      ? Clauses<Input, Expected, Subtract<Left, P>, Result, Miss, Subtract<Open, P>>
      : Clauses<Input, Expected, Remaining<Left, P>, Result, Miss, Uncovered<Open, P>>;
  }
>;

type UnfinishedQuery<Given, Left, P> = [Given] extends [unknown]
  ? [Given] extends [(...args: never) => unknown]
    ? never
    : Once<P, SecondBox<Given, Left, P>>
  : Given;

interface SecondBox<in out Given, in out Left, in out P> {
  type: Unfinished<Given, NextInQuery<Left, [P], P>>;
}

type AndQuery<Ps extends AnyList> = Ruled<ListRule<'and', Ps>>;
type Either<Ps> = Ruled<['anyOf', Ps]>;
type Success<P> = readonly ['ok', P];
type Failure<P> = readonly [Ruled<['is', 'err' | 'error', 'err' | 'error']>, P];
type Payload<T> = T extends AnyList ? T[1] : never;

type Handler<Left, P, Given, R> = (
  value: HandlerValue<Left, P, Given>,
  bindings: HandlerBindings<Left, P, Given>,
) => R;

type PayloadHandler<Left, P, Given, R> = (
  value: Payload<HandlerValue<Left, P, Given>>,
  bindings: HandlerBindings<Left, P, Given>,
) => R;

/** For a clause without a pattern argument, where the compile error has to fall on the handler. */
type IfReachable<Input, Left, P, Given, Handler> =
  FlawOf<Input, Left, P, Given> extends infer Message extends string
    ? { readonly mistake: Message }
    : Handler;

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

/** The results so far. A declared type stands for all those that fit it. */
type Results<Result, Expected, Later> = OrElse<
  unknown extends Expected ? Result : Expected | Exclude<Result, Expected>,
  Result,
  Later
>;

interface Ending<Self, Result, Expected, Later> {
  /** In place of `else`: a compile error if a case is left, and a `NoMatchError` at run time. */
  (this: Self): Outcome<Results<Result, Expected, Later>>;
  /** As `exhaustive()`, but a value that the types did not foresee goes to the fallback. */
  <R extends Expected>(
    this: Self,
    fallback: (value: unknown) => R,
  ): Outcome<Results<Result | R, Expected, Later>>;
}

type Exhaustive<Result, Expected, Open, Later> =
  IsResolved<Open, Later> extends true
    ? true extends IsNever<Open> | IsAny<Open>
      ? Ending<unknown, Result, Expected, Later>
      : MissingCases<Open>
    : Ending<{ readonly '~open': Covered }, Result, Expected, Later>;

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
  readonly '~result': Results<Result, Expected, Miss> | Miss;
  /** Exists only in the types. */
  readonly '~open': Open;

  /**
   * First in a chain: every handler must return a `T`.
   * @example
   * caseOf(1, m => m.returns<'one' | 'more'>().when(1, () => 'one').else(() => 'more')); // => 'one'
   */
  returns<T extends Expected>(
    this: [Result] extends [never] ? unknown : 'returns() must come before the first clause.',
  ): Clauses<Input, T, Left, T, Miss, Open>;

  /** On a match, the result is the value itself. */
  when<const P extends Hint<Left>>(
    pattern: Checked<Input, Left, P>,
  ): After<Input, Expected, Left, Result | HandlerValue<Left, P>, Miss, Open, P>;

  /**
   * On a match, the result is the handler's.
   * @example
   * caseOf({ id: 7 }, m => m.when({ id: Number }, user => user.id)); // => 7
   */
  when<const P extends Hint<Left>, R extends Expected, const Last = never>(
    pattern: Checked<Input, Left, P>,
    handler:
      | ((value: HandlerValue<Left, P>, bindings: HandlerBindings<Left, P>) => R)
      | UnfinishedQuery<Last, Left, P>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, P>;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `whenAny`. */
  when<
    const A extends Hint<NextInQuery<Left, [], Miss>>,
    const B extends Hint<NextInQuery<Left, [A], A>>,
    R extends Expected,
  >(
    first: Offered<A, NextInQuery<Left, [], Miss>> | OtherTags<NextInQuery<Left, [], Miss>, never>,
    second: Checked<Input, Left, AndQuery<[A, B]>, B, NextInQuery<Left, [A], A>>,
    handler: Handler<Left, AndQuery<[A, B]>, B, R>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, AndQuery<[A, B]>, B>;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `whenAny`. */
  when<
    const A extends Hint<NextInQuery<Left, [], Miss>>,
    const B extends Hint<NextInQuery<Left, [A], A>>,
    const C extends Hint<NextInQuery<Left, [A, B], B>>,
    R extends Expected,
  >(
    first: Offered<A, NextInQuery<Left, [], Miss>>,
    second: Offered<B, NextInQuery<Left, [A], A>>,
    third: Checked<Input, Left, AndQuery<[A, B, C]>, C, NextInQuery<Left, [A, B], B>>,
    handler: Handler<Left, AndQuery<[A, B, C]>, C, R>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, AndQuery<[A, B, C]>, C>;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `whenAny`. */
  when<
    const A extends Hint<NextInQuery<Left, [], Miss>>,
    const B extends Hint<NextInQuery<Left, [A], A>>,
    const C extends Hint<NextInQuery<Left, [A, B], B>>,
    const D extends Hint<NextInQuery<Left, [A, B, C], C>>,
    const Ps extends AnyList,
    R extends Expected,
  >(
    first: Offered<A, NextInQuery<Left, [], Miss>>,
    second: Offered<B, NextInQuery<Left, [A], A>>,
    third: Offered<C, NextInQuery<Left, [A, B], B>>,
    fourth: Checked<Input, Left, AndQuery<[A, B, C, D, ...Ps]>, D, NextInQuery<Left, [A, B, C], C>>,
    ...more: [
      ...patterns: Ps,
      handler: Counted<Ps, Handler<Left, AndQuery<[A, B, C, D, ...Ps]>, D, R>>,
    ]
  ): After<Input, Expected, Left, Result | R, Miss, Open, AndQuery<[A, B, C, D, ...Ps]>, D>;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<const A extends Hint<Left>, R extends Expected, const Last>(
    first: Checked<Input, Left, Either<[A]>, A>,
    handler: Handler<Left, Either<[A]>, A, R> | Unfinished<Last, Left>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Either<[A]>, A>;

  /**
   * Alternatives: the same as `when(anyOf(...patterns), handler)`.
   * @example
   * caseOf('sun', m => m.whenAny('sat', 'sun', () => 'rest').else(() => 'work')); // => 'rest'
   */
  whenAny<const A extends Hint<Left>, const B extends Hint<Left>, R extends Expected, const Last>(
    first: Checked<Input, Left, Either<[A, Anything]>, A>,
    second: Checked<Input, Left, Either<[A, B]>, B>,
    handler: Handler<Left, Either<[A, B]>, B, R> | Unfinished<Last, Left>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Either<[A, B]>, B>;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<
    const A extends Hint<Left>,
    const B extends Hint<Left>,
    const C extends Hint<Left>,
    R extends Expected,
    const Last,
  >(
    first: Checked<Input, Left, Either<[A, Anything]>, A>,
    second: Checked<Input, Left, Either<[B, Anything]>, B>,
    third: Checked<Input, Left, Either<[A, B, C]>, C>,
    handler: Handler<Left, Either<[A, B, C]>, C, R> | Unfinished<Last, Left>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Either<[A, B, C]>, C>;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<
    const A extends Hint<Left>,
    const B extends Hint<Left>,
    const C extends Hint<Left>,
    const D extends Hint<Left>,
    R extends Expected,
    const Last,
  >(
    first: Checked<Input, Left, Either<[A, Anything]>, A>,
    second: Checked<Input, Left, Either<[B, Anything]>, B>,
    third: Checked<Input, Left, Either<[C, Anything]>, C>,
    fourth: Checked<Input, Left, Either<[A, B, C, D]>, D>,
    handler: Handler<Left, Either<[A, B, C, D]>, D, R> | Unfinished<Last, Left>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Either<[A, B, C, D]>, D>;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<const Ps extends readonly Hint<Left>[], R extends Expected>(
    ...args: [
      ...patterns: OfferedEach<Ps, Left>,
      handler: IfReachable<Input, Left, Either<Ps>, Ps, Handler<Left, Either<Ps>, Ps, R>>,
    ]
  ): After<Input, Expected, Left, Result | R, Miss, Open, Either<Ps>, Ps>;

  /**
   * As `when`, but the condition must hold too. It covers nothing. A type guard narrows the value.
   * @example
   * caseOf([2, 1], m => m.whenIf([Number, Number], ([a, b]) => a > b, () => 'down')); // => 'down'
   */
  whenIf<
    const P extends Hint<Left>,
    R extends Expected,
    Condition extends Handler<Left, P, P, unknown> = Handler<Left, P, P, unknown>,
  >(
    pattern: Checked<Input, Left, P>,
    condition: Condition,
    handler: (
      value: Holding<HandlerValue<Left, P>, Condition>,
      bindings: HandlerBindings<Left, P>,
    ) => R,
  ): Clauses<Input, Expected, Left, Result | R, Miss, Open>;

  /** Matches `['ok', x]`. The pattern and the handler get `x`. */
  success<const P extends Hint<Payload<Narrow<Left, Success<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Success<P>, P, Payload<Narrow<Left, Success<Anything>>>>,
    handler: PayloadHandler<Left, Success<P>, P, R>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Success<P>, P>;

  /** Matches `['ok', x]`. The handler gets `x`. */
  success<R extends Expected, P = Anything>(
    handler: IfReachable<Input, Left, Success<P>, P, PayloadHandler<Left, Success<P>, P, R>>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Success<P>, P>;

  /** Matches `['err', x]` and `['error', x]`. The pattern and the handler get `x`. */
  failure<const P extends Hint<Payload<Narrow<Left, Failure<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Failure<P>, P, Payload<Narrow<Left, Failure<Anything>>>>,
    handler: PayloadHandler<Left, Failure<P>, P, R>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Failure<P>, P>;

  /** Matches `['err', x]` and `['error', x]`. The handler gets `x`. */
  failure<R extends Expected, P = Anything>(
    handler: IfReachable<Input, Left, Failure<P>, P, PayloadHandler<Left, Failure<P>, P, R>>,
  ): After<Input, Expected, Left, Result | R, Miss, Open, Failure<P>, P>;

  /** With no other match, the result is the value itself. */
  else(): Clauses<Input, Expected, Left, Result | Left, never, Open>;

  /** With no other match, the result is the handler's. It is tried last, wherever it stands. */
  else<R extends Expected>(
    handler: (value: Left, bindings: Present) => R,
  ): Clauses<Input, Expected, Left, Result | R, never, Open>;

  /** In place of `else`: a compile error if a case is left, and a `NoMatchError` at run time. */
  readonly exhaustive: Exhaustive<Result, Expected, Open, Miss>;
}
