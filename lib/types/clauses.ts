// The chain of clauses. Each call passes on what is left of the input, and the results so far.

import type { AnyList, Callable, OrElse, Present } from './basics';
import type {
  Ahead,
  Alternatives,
  AnyFacts,
  Checked,
  Clause,
  Holding,
  IfReachable,
  Inferring,
} from './clause';
import type { Cases } from './cases';
import type { Asked, Promised } from './context';
import type { Exhaustive, Form, Results } from './ending';
import type { NextInQuery } from './parts';
import type { Further, Hint, Offered, OtherTags, Unfinished } from './pattern';
import type { These } from './peers';
import type { Anything, Counted, ListRule, Ruled } from './rule';
import type { Narrow } from './sift';
import type { NotesOf, Noting } from './tried';

/** What the second pattern of a query meets. */
interface Second<in out Left, in out P> {
  all: NextInQuery<Left, [P], P>;
}

type AndQuery<Ps extends AnyList> = Ruled<ListRule<'and', Ps>>;
type Either<Ps> = Ruled<['anyOf', Ps]>;
type Success<P> = readonly ['ok', P];
type Failure<P> = readonly [Ruled<['is', 'err' | 'error', 'err' | 'error']>, P];
type Payload<T> = T extends AnyList ? T[1] : never;

/** The chain after a clause with these facts. The conditional type keeps this alias out of hover texts. */
type After<In, Notes, Input, Expected, Result, R, Facts extends AnyFacts> = Facts extends unknown
  ? (In extends 'chain'
      ? Chain<
          Input,
          Expected,
          Facts['left'],
          Result | (R & Facts['gives']),
          Facts['miss'],
          Facts['open']
        >
      : In extends 'callback'
        ? Clauses<
            Input,
            Expected,
            Facts['left'],
            Result | (R & Facts['gives']),
            Facts['miss'],
            Facts['open']
          >
        : AllClauses<Input, Expected, Result | (R & Facts['gives']), Facts['open']>) &
      Noting<Notes | Facts['tried']>
  : never;

type Next<In, Notes, Input, Expected, Left, Result, Miss, Open> = In extends 'chain'
  ? Chain<Input, Expected, Left, Result, Miss, Open> & Noting<Notes>
  : In extends 'callback'
    ? Clauses<Input, Expected, Left, Result, Miss, Open> & Noting<Notes>
    : AllClauses<Input, Expected, Result, Open> & Noting<Notes>;

/** The indexed access keeps this alias, and its long arguments, out of compile errors. */
type Handler<Facts extends AnyFacts, R> = [
  (value: Facts['value'], bindings: Facts['bindings']) => R,
][0];

type PayloadHandler<Facts extends AnyFacts, R> = (
  value: Payload<Facts['value']>,
  bindings: Facts['bindings'],
) => R;

/** The clauses of every form. */
interface ClauseMethods<
  in out In extends Form,
  in out Input,
  in out Expected,
  in out Left,
  in out Result,
  in out Miss,
  in out Open,
> {
  /** Exists only in the types. */
  readonly '~open': Open;

  /**
   * States that every handler must return a `T`. It must come before the first clause.
   * @signature returns<T>()
   * @example
   * caseOf(1, m =>
   *   m
   *     .returns<'one' | 'more'>()
   *     .when(1, () => 'one')
   *     .else(() => 'more'),
   * ); // => 'one'
   */
  returns<T extends Expected>(
    this: [Result] extends [never] ? unknown : 'returns() must come before the first clause.',
  ): Next<In, NotesOf<this>, Input, T, Left, T, Miss, Open>;

  /**
   * On a match, the result is the handler's.
   * @example
   * caseOf({ id: 7 }, m => m.when({ id: Number }, user => user.id)); // => 7
   */
  when<const P extends Hint<Ahead<Left, Miss>>, R extends Expected, const Last = Callable>(
    pattern: Inferring<P, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, P>['pattern']>,
    handler:
      | ((
          value: Clause<Input, Left, Open, Miss, P>['value'],
          bindings: Clause<Input, Left, Open, Miss, P>['bindings'],
        ) => R | Promised<Expected, R>)
      | Unfinished<Last, Second<Left, P>>,
  ): After<In, NotesOf<this>, Input, Expected, Result, R, Clause<Input, Left, Open, Miss, P>>;

  /** On a match, the result is the value itself. */
  when<const P extends Hint<Ahead<Left, Miss>>>(
    pattern: Inferring<P, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, P>['pattern']>,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    Clause<Input, Left, Open, Miss, P>['value'],
    Clause<Input, Left, Open, Miss, P>
  >;

  /**
   * On a match, the result is the handler's, or without a handler the value itself. Several patterns are read as
   * `and(...)`, by position on an array. For alternatives use `whenAny`.
   * @signature when(...patterns: Pattern[], handler: (value, bindings) => Result)
   * @signature when(pattern: Pattern)
   */
  when<
    const A extends Hint<NextInQuery<Ahead<Left, Miss>, [], Miss>>,
    const B extends Hint<NextInQuery<Ahead<Left, Miss>, [A], A>>,
    R extends Expected,
  >(
    first:
      | Offered<A, NextInQuery<Ahead<Left, Miss>, [], Miss>>
      | OtherTags<NextInQuery<Ahead<Left, Miss>, [], Miss>, never>,
    second: Checked<Input, Left, Miss, AndQuery<[A, B]>, B, NextInQuery<Ahead<Left, Miss>, [A], A>>,
    handler: Handler<
      Clause<Input, Left, Open, Miss, AndQuery<[A, B]>, B>,
      R | Promised<Expected, R>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, AndQuery<[A, B]>, B>
  >;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `whenAny`. */
  when<
    const A extends Hint<NextInQuery<Ahead<Left, Miss>, [], Miss>>,
    const B extends Hint<NextInQuery<Ahead<Left, Miss>, [A], A>>,
    const C extends Hint<NextInQuery<Ahead<Left, Miss>, [A, B], B>>,
    R extends Expected,
  >(
    first: Offered<A, NextInQuery<Ahead<Left, Miss>, [], Miss>>,
    second: Offered<B, NextInQuery<Ahead<Left, Miss>, [A], A>>,
    third: Checked<
      Input,
      Left,
      Miss,
      AndQuery<[A, B, C]>,
      C,
      NextInQuery<Ahead<Left, Miss>, [A, B], B>
    >,
    handler: Handler<
      Clause<Input, Left, Open, Miss, AndQuery<[A, B, C]>, C>,
      R | Promised<Expected, R>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, AndQuery<[A, B, C]>, C>
  >;

  /** Several patterns are read as `and(...)`, by position on an array. For alternatives use `whenAny`. */
  when<
    const A extends Hint<NextInQuery<Ahead<Left, Miss>, [], Miss>>,
    const B extends Hint<NextInQuery<Ahead<Left, Miss>, [A], A>>,
    const C extends Hint<NextInQuery<Ahead<Left, Miss>, [A, B], B>>,
    const D extends Hint<NextInQuery<Ahead<Left, Miss>, [A, B, C], C>>,
    const Ps extends AnyList,
    R extends Expected,
  >(
    first: Offered<A, NextInQuery<Ahead<Left, Miss>, [], Miss>>,
    second: Offered<B, NextInQuery<Ahead<Left, Miss>, [A], A>>,
    third: Offered<C, NextInQuery<Ahead<Left, Miss>, [A, B], B>>,
    fourth: Checked<
      Input,
      Left,
      Miss,
      AndQuery<[A, B, C, D, ...Ps]>,
      D,
      NextInQuery<Ahead<Left, Miss>, [A, B, C], C>
    >,
    ...more: [
      ...patterns: Further<Ps, Left, [A, B, C, D]>,
      handler: Counted<
        Ps,
        Handler<
          Clause<Input, Left, Open, Miss, AndQuery<[A, B, C, D, ...Ps]>, D>,
          R | Promised<Expected, R>
        >
      >,
    ]
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, AndQuery<[A, B, C, D, ...Ps]>, D>
  >;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<const A extends Hint<Ahead<Left, Miss>>, R extends Expected, const Last = Callable>(
    first: Inferring<
      A,
      Ahead<Left, Miss>,
      Clause<Input, Left, Open, Miss, Either<[A]>, A>['pattern']
    >,
    handler:
      | Handler<Clause<Input, Left, Open, Miss, Either<[A]>, A>, R | Promised<Expected, R>>
      | Unfinished<Last, These<Left>>,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Either<[A]>, A>
  >;

  /**
   * Takes a value that matches any of the patterns. It is the same as `when(anyOf(...patterns), handler)`.
   * @signature whenAny(...patterns: Pattern[], handler: (value, bindings) => Result)
   * @example
   * caseOf('sun', m => m.whenAny('sat', 'sun', () => 'rest').else(() => 'work')); // => 'rest'
   */
  whenAny<
    const A extends Hint<Ahead<Left, Miss>>,
    const B extends Hint<Ahead<Left, Miss>>,
    R extends Expected,
    const Last = Callable,
  >(
    first: Inferring<A, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, A>['alternative']>,
    second: Inferring<
      B,
      Ahead<Left, Miss>,
      Clause<Input, Left, Open, Miss, Either<[A, B]>, B>['pattern']
    >,
    handler:
      | Handler<Clause<Input, Left, Open, Miss, Either<[A, B]>, B>, R | Promised<Expected, R>>
      | Unfinished<Last, These<Left>>,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Either<[A, B]>, B>
  >;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<
    const A extends Hint<Ahead<Left, Miss>>,
    const B extends Hint<Ahead<Left, Miss>>,
    const C extends Hint<Ahead<Left, Miss>>,
    R extends Expected,
    const Last = Callable,
  >(
    first: Inferring<A, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, A>['alternative']>,
    second: Inferring<B, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, B>['alternative']>,
    third: Inferring<
      C,
      Ahead<Left, Miss>,
      Clause<Input, Left, Open, Miss, Either<[A, B, C]>, C>['pattern']
    >,
    handler:
      | Handler<Clause<Input, Left, Open, Miss, Either<[A, B, C]>, C>, R | Promised<Expected, R>>
      | Unfinished<Last, These<Left>>,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Either<[A, B, C]>, C>
  >;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<
    const A extends Hint<Ahead<Left, Miss>>,
    const B extends Hint<Ahead<Left, Miss>>,
    const C extends Hint<Ahead<Left, Miss>>,
    const D extends Hint<Ahead<Left, Miss>>,
    R extends Expected,
    const Last = Callable,
  >(
    first: Inferring<A, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, A>['alternative']>,
    second: Inferring<B, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, B>['alternative']>,
    third: Inferring<C, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, C>['alternative']>,
    fourth: Inferring<
      D,
      Ahead<Left, Miss>,
      Clause<Input, Left, Open, Miss, Either<[A, B, C, D]>, D>['pattern']
    >,
    handler:
      | Handler<Clause<Input, Left, Open, Miss, Either<[A, B, C, D]>, D>, R | Promised<Expected, R>>
      | Unfinished<Last, These<Left>>,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Either<[A, B, C, D]>, D>
  >;

  /** Alternatives: the same as `when(anyOf(...patterns), handler)`. */
  whenAny<
    const Ps extends readonly Hint<Ahead<Left, Miss>>[],
    R extends Expected,
    const Last = Callable,
  >(
    ...args: [
      ...patterns: Alternatives<Input, Left, Open, Miss, Ps>,
      handler:
        | Handler<Clause<Input, Left, Open, Miss, Either<Ps>, Ps>, R | Promised<Expected, R>>
        | Unfinished<Last, These<Left>>,
    ]
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Either<Ps>, Ps>
  >;

  /**
   * Works like `when`, but the condition must hold too. It does not count towards `exhaustive()`. A type guard
   * narrows the value.
   * @signature whenIf(pattern: Pattern, condition: (value, bindings) => boolean, handler: (value, bindings) => Result)
   * @example
   * caseOf([2, 1], m =>
   *   m.whenIf(
   *     [Number, Number],
   *     ([a, b]) => a > b,
   *     () => 'down',
   *   ),
   * ); // => 'down'
   */
  whenIf<
    const P extends Hint<Ahead<Left, Miss>>,
    R extends Expected,
    Condition extends Handler<Clause<Input, Left, Open, Miss, P>, unknown> = Handler<
      Clause<Input, Left, Open, Miss, P>,
      unknown
    >,
  >(
    pattern: Inferring<P, Ahead<Left, Miss>, Clause<Input, Left, Open, Miss, P>['pattern']>,
    condition: Condition,
    handler: (
      value: Holding<Clause<Input, Left, Open, Miss, P>['value'], Condition>,
      bindings: Clause<Input, Left, Open, Miss, P>['bindings'],
    ) => R | Promised<Expected, R>,
  ): Next<In, NotesOf<this>, Input, Expected, Left, Result | R, Miss, Open>;

  /**
   * Matches `['ok', x]`. The pattern and the handler get `x`.
   * @signature success(pattern?: Pattern, handler: (value, bindings) => Result)
   */
  success<const P extends Hint<Payload<Narrow<Left, Success<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Miss, Success<P>, P, Payload<Narrow<Left, Success<Anything>>>>,
    handler: PayloadHandler<
      Clause<Input, Left, Open, Miss, Success<P>, P>,
      R | Promised<Expected, R>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Success<P>, P>
  >;

  /** Matches `['ok', x]`. The handler gets `x`. */
  success<R extends Expected, P = Anything>(
    handler: IfReachable<
      Input,
      Left,
      Miss,
      Success<P>,
      P,
      PayloadHandler<Clause<Input, Left, Open, Miss, Success<P>, P>, R | Promised<Expected, R>>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Success<P>, P>
  >;

  /**
   * Matches `['err', x]` and `['error', x]`. The pattern and the handler get `x`.
   * @signature failure(pattern?: Pattern, handler: (value, bindings) => Result)
   */
  failure<const P extends Hint<Payload<Narrow<Left, Failure<Anything>>>>, R extends Expected>(
    pattern: Checked<Input, Left, Miss, Failure<P>, P, Payload<Narrow<Left, Failure<Anything>>>>,
    handler: PayloadHandler<
      Clause<Input, Left, Open, Miss, Failure<P>, P>,
      R | Promised<Expected, R>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Failure<P>, P>
  >;

  /** Matches `['err', x]` and `['error', x]`. The handler gets `x`. */
  failure<R extends Expected, P = Anything>(
    handler: IfReachable<
      Input,
      Left,
      Miss,
      Failure<P>,
      P,
      PayloadHandler<Clause<Input, Left, Open, Miss, Failure<P>, P>, R | Promised<Expected, R>>
    >,
  ): After<
    In,
    NotesOf<this>,
    Input,
    Expected,
    Result,
    R,
    Clause<Input, Left, Open, Miss, Failure<P>, P>
  >;

  /**
   * Ends a match that handles every case. It is a compile error if a case is left. At run time, a value that no
   * clause matches goes to the fallback, or raises a `NoMatchError`.
   * @signature exhaustive(fallback?: (value: unknown) => Result)
   */
  readonly exhaustive: Exhaustive<In, Input, Result, Expected, Open, Miss, NotesOf<this>>;

  /**
   * Ends a match with a table that has a handler for each case that is left. The value, or its property `key`,
   * picks the handler.
   * @signature cases(handlers: Record<string, (value) => Result>)
   * @signature cases(key: PropertyKey, handlers: Record<string, (value) => Result>)
   */
  readonly cases: Cases<
    In,
    In extends 'all' ? Unmatched<Input, Open, Expected> : Left,
    Open,
    Result,
    Expected,
    Miss
  >;
}

/**
 * The `m` of `match(m => …)`. Annotate it with the input type, and optionally with a type that
 * every handler must return. The other parameters carry the chain's state.
 * @example
 * const flip = match((m: Clauses<'on' | 'off'>) =>
 *   m
 *     .when('on', () => 0)
 *     .when('off', () => 1)
 *     .exhaustive(),
 * );
 * flip.call('off'); // => 1
 */
export interface Clauses<
  in out Input = unknown,
  in out Expected = unknown,
  in out Left = Input,
  in out Result = never,
  in out Miss = undefined,
  in out Open = Left,
> extends ClauseMethods<'callback', Input, Expected, Left, Result, Miss, Open> {
  /** Exists only in the types. */
  readonly '~result': Results<Result, Expected, Miss> | (Miss & undefined);

  /** With no other match, the result is the value itself. */
  else(): Clauses<Input, Expected, Left, Result | Left, Miss & Present, Open>;

  /**
   * Ends a match with the handler for all other values. It is tried last, wherever it stands. Without a handler,
   * the result is the value itself.
   * @signature else(handler?: (value) => Result)
   */
  else<R extends Expected, Later = 0>(
    handler: (value: Left, bindings: Present) => R | Promised<Expected, Later>,
  ): Clauses<Input, Expected, Left, Result | R, Miss & Present, Open>;
}

/**
 * What `caseOf(value)` gives. It has the clauses of `Clauses`, and its ending gives the result.
 * @example
 * const days: Chain<string> = caseOf('sun');
 * days.whenAny('sat', 'sun', () => 'rest').else(() => 'work'); // => 'rest'
 */
export interface Chain<
  in out Input = unknown,
  in out Expected = unknown,
  in out Left = Input,
  in out Result = never,
  in out Miss = undefined,
  in out Open = Left,
> extends ClauseMethods<'chain', Input, Expected, Left, Result, Miss, Open> {
  /** Gives the result. With no other match, that is the value itself. */
  else(): Results<Result | Left, Expected, Miss>;

  /** Gives the result. With no other match, that is the handler's. */
  else<R extends Expected, Later = 0>(
    handler: (value: Left, bindings: Present) => R | Promised<Expected, Later>,
  ): Results<Result | R, Expected, Later> | Asked<R, Later>;
}

/** What can reach the ending of a `matchAll`. */
type Unmatched<Input, Open, Later> = OrElse<Open, Input, Later>;

/**
 * The `m` of `matchAll(m => …)`. It has the clauses of `Clauses`, but each of them is tested against the whole input,
 * also against what earlier clauses matched.
 * @example
 * const tags = matchAll((m: AllClauses<'on' | 'off'>) => m.when('on', () => 1).when('on', () => 2));
 * tags.call('on'); // => [1, 2]
 */
export interface AllClauses<
  in out Input = unknown,
  in out Expected = unknown,
  in out Result = never,
  in out Open = Input,
> extends ClauseMethods<'all', Input, Expected, Input, Result, undefined, Open> {
  /** Exists only in the types. Its name tells this type from `Clauses` before the checker compares their methods. */
  readonly '~each': Results<Result, Expected, Expected>;

  /** If no clause matches, the one result is the value itself. */
  else(): AllClauses<Input, Expected, Result | Unmatched<Input, Open, Expected>, Open>;

  /** If no clause matches, the one result is the handler's. */
  else<R extends Expected, Later = 0>(
    handler: (
      value: Unmatched<Input, Open, Expected>,
      bindings: Present,
    ) => R | Promised<Expected, Later>,
  ): AllClauses<Input, Expected, Result | R, Open>;
}
