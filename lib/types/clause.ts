// What one clause makes of its input: the handler's arguments, the verdict on its pattern, and what
// it leaves to the next.
//
// To complete a string, the editor infers a parameter's type against itself, and so works out the
// variance of every alias in it. That takes many seconds for the algorithms, so they stand in
// interfaces that state theirs.

import type {
  AnyList,
  IsNever,
  IsResolved,
  Nullish,
  Once,
  OrElse,
  Present,
  Same,
  Unboxed,
  Unstated,
} from './basics';
import type { Bindings } from './bindings';
import type { SecondChance } from './defensive';
import type { Flaws, NeverTogether, Unreachable } from './flaws';
import type { GenericValue, Remaining, Uncovered } from './generic';
import type { Intersect } from './intersect';
import type { KindsIn } from './kinds';
import type { SubtractType } from './leaves';
import type { Keyless, Links, Met } from './links';
import type { Mistake } from './mistakes';
import type { Accepted, Hint, OtherTags } from './pattern';
import type { These } from './peers';
import type { Anything, Ruled } from './rule';
import type { GuardFacts, LiteralFacts, MisspelledFacts, TagFacts } from './short-facts';
import type { GuardTest, IsShort, LiteralsOf, Tagged, TagKey, TagVerdict } from './short-way';
import type { Narrow, Subtract } from './sift';
import type { AtTheWord } from './typos';

/**
 * The facts about a clause, each computed when it is first read. None is computed before the call's type parameter
 * `Given` is inferred. That is `P` itself, or the type that `P` is built from.
 */
export type Clause<Input, Left, Open, Miss, P, Given = P> = [
  Given,
  FactsBox<Input, Left, Open, Miss, P, Given>,
] extends [unknown, infer Box]
  ? // So until then the constraint is `never`, which adds nothing to an inline predicate's context.
    unknown extends Box
    ? never
    : Box[keyof Box]
  : never;

export type AnyFacts = Record<
  'value' | 'bindings' | 'gives' | 'left' | 'open' | 'miss' | 'tried',
  unknown
>;

// Most clauses hold only literals, one tag or a type guard. `short-way.ts` finds them, and their facts are cheap.
interface FactsBox<in out Input, in out Left, in out Open, in out Miss, in out P, in out Given> {
  type: IsShort<Left, P> extends true
    ? LiteralFacts<Left, Open, Miss, LiteralsOf<P>, Given>
    : IsNever<TagKey<Left, P>> extends true
      ? GuardTest<Left, P> extends [infer Matched, infer Others, infer Covered]
        ? GuardFacts<Left, SubtractType<Open, Covered>, Miss, Matched, Others>
        : ClauseFacts<Input, Left, Open, Miss, P, Given>
      : FactsOfTag<Input, Left, Open, Miss, P, Given, TagKey<Left, P> & keyof Left>;
}

type FactsOfTag<Input, Left, Open, Miss, P, Given, Key extends keyof Left> =
  TagVerdict<Input, Left, Key, P[keyof P]> extends infer Found
    ? Found extends 'whole'
      ? TagFacts<Left, Open, Miss, Tagged<Key, P[keyof P]>>
      : Found extends 'misspelled'
        ? MisspelledFacts<Left, Miss, Key>
        : ClauseFacts<Input, Left, Open, Miss, P, Given>
    : never;

interface ClauseFacts<in out Input, in out Left, in out Open, in out Miss, in out P, in out Given> {
  pattern: Verdict<Input, Left, Miss, P, Given, Left, Input>;
  /** As `pattern`, where `P` is one alternative of several, and others may be what matches. */
  alternative: Verdict<Input, Left, Miss, Ruled<['anyOf', [P, Anything]]>, Given, Left, Input>;
  value: Value<Input, Left, Miss, P>;
  bindings: Bound<Input, Left, Miss, P>;
  /** After an error in the pattern, TypeScript takes the widest result. Left in, it would cause a second error. */
  gives: FlawOf<Input, Left, Miss, P> extends string ? never : unknown;
  left: IsResolved<Without<Input, Open, P>, P> extends true
    ? Without<Input, Left, P>
    : Remaining<Left, P>;
  /** A clause with a misspelled word may have meant any case. So that it has one error, it is taken to cover them all. */
  open: IsResolved<Without<Input, Open, P>, P> extends true
    ? FlawOf<Input, Left, Miss, P> extends false | Unreachable
      ? Without<Input, Open, P>
      : never
    : Uncovered<Open, P>;
  miss: Miss | Belief<Input, Left, P>;
  /** The pattern in brackets, if `exhaustive()` is to try it again. */
  tried: IfNothingTaken<Open, Without<Input, Open, P>, P>;
}

type Taken<Input, Left, P> = Narrow<Left, P, These<Left, Input>>;
type Without<Input, Left, P> = Subtract<Left, P, These<Left, Input>>;

type IfNothingTaken<Before, After, P> =
  IsResolved<After, P> extends true
    ? OrElse<Same<Before, After>, false, P> extends true
      ? [P]
      : never
    : never;

/** Notes in `Miss`, in brackets, what a type guard has covered: it may test more than its type says. */
type Belief<Input, Left, P> =
  'predicate' extends KindsIn<P>
    ? OrElse<[Left] extends [Without<Input, Left, P>] ? never : [Taken<Input, Left, P>], never, P>
    : never;

type Believed<Miss> = Miss extends [infer T] ? T : never;

/**
 * What the next clause may meet. Where type guards have left nothing, it is what they covered.
 * The index keeps this name off the union, or the checker would work out all hints a second time.
 */
export type Ahead<Left, Miss> = [Left | Revived<Left, Miss>][0];

type Revived<Left, Miss> = Miss extends [infer T]
  ? OrElse<IsNever<Left>, false, Miss> extends true
    ? T
    : never
  : never;

/** If the pattern has an error, the value is `any`, so that the handler has no further errors. */
type Value<Input, Left, Miss, P> =
  IsResolved<Taken<Input, Left, P>, P> extends true
    ? FlawOf<Input, Left, Miss, P> extends string
      ? Unstated
      : IsNever<Taken<Input, Left, P>> extends true
        ? NarrowPair<SecondChance<Input, Believed<Miss>, P>>
        : Taken<Input, Left, P>
    : GenericValue<Left, P>;

type NarrowPair<Pair> = Pair extends [infer T, infer P] ? Narrow<T, P> : never;

type Bound<Input, Left, Miss, P> =
  IsNever<KindsIn<P> & ('bind' | 'loose' | 'unsure')> extends true
    ? Present
    : IsResolved<Taken<Input, Left, P>, P> extends true
      ? IsNever<Taken<Input, Left, P>> extends true
        ? SecondChance<Input, Believed<Miss>, P> extends [infer T, infer Marked]
          ? Bindings<T, IsNever<T> extends true ? P : Marked>
          : never
        : Bindings<Left, P>
      : Bindings<unknown, P>;

/** The bindings of a pattern that stands in no chain. */
export type HandlerBindings<T, P, Given = P> = Once<Given, BindingsBox<T, P, Given>>;

interface BindingsBox<in out T, in out P, in out Given> {
  type: Bindings<IsResolved<Narrow<T, P>, Given> extends true ? T : unknown, P>;
}

/** What a handler gets of a `T` that has passed the condition of `whenIf`. */
export type Holding<T, Condition> = Once<Condition, HoldingBox<T, Condition>>;

interface HoldingBox<in out T, in out Condition> {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every guard's parameter
  type: Condition extends (value: any, ...rest: never) => value is infer Target
    ? OrElse<Intersect<T, Target>, T & Target, Condition>
    : T;
}

/** A message, or false. Flaws that depend on a caller's type parameter go unreported. */
type FlawOf<Input, Left, Miss, P> = Present | Nullish extends P
  ? false
  : OrElse<OrFalse<Flaws<Input, Left, P, Believed<Miss>>>, false, P>;

type OrFalse<Found> = IsNever<Found> extends true ? false : Found;

/** The type of a pattern argument: one that accepts it, or one that says what is wrong. */
type Verdict<Input, Left, Miss, P, Given, Expected, Declared = Expected> =
  Present | Nullish extends Given
  ? Given
  : FlawOf<Input, Left, Miss, P> extends infer Message extends string
    ? [Given] extends [string | number]
      ? // The editor offers every string here, so the message hides in an object.
        { readonly mistake: Message } | OtherTags<Expected, Given>
      : IsOfWholeClause<Message, Input, Given> extends true
        ? Mistake<Message>
        : AtTheWord<Declared, Expected, Given, Message>
    : [Given] extends [Keyless]
      ? Hint<Expected>
      : Accepted<
          Expected,
          Links<
            Declared,
            [P] extends [Given] ? Value<Input, Left, Miss, P> : Met<Expected, Given>,
            Given
          >
        >;

/** Whether the pattern is right in itself, and clashes with an earlier clause or with a pattern beside it. */
type IsOfWholeClause<Message, Input, Given> = Message extends Unreachable
  ? true
  : [Message, IsNever<Extract<Input, AnyList>>, IsNever<Narrow<Input, Given>>] extends [
        NeverTogether,
        true,
        false,
      ]
    ? true
    : false;

/**
 * A parameter through which `Given` is inferred, and which then has the type `Final`. While a builder
 * in the argument is inferred, `Given` is `never`, and this tells the builder what it will meet.
 */
export type Inferring<Given, Expected, Final> = [Given] extends [never]
  ? Hint<Expected>
  : NoInfer<Given> extends unknown
    ? Final
    : Given;

/** A pattern argument that is a part of `P`, and meets an `Expected`. */
export type Checked<Input, Left, Miss, P, Given, Expected> = Inferring<
  Given,
  Expected,
  Unboxed<Given, VerdictBox<Input, Left, Miss, P, Given, Expected>>
>;

interface VerdictBox<
  in out Input,
  in out Left,
  in out Miss,
  in out P,
  in out Given,
  in out Expected,
> {
  // Where the argument is the whole pattern, `Expected` is the input under a `NoInfer`, which hides its members.
  type: [P] extends [Given]
    ? Verdict<Input, Left, Miss, P, Given, Left, Input>
    : Verdict<Input, Left, Miss, P, Given, Expected>;
}

/** The patterns of a `whenAny` that has no overload of its own. `Ps` is inferred through it. */
export type Alternatives<Input, Left, Open, Miss, Ps extends AnyList> = [Ps] extends [unknown]
  ? Once<Ps, AlternativesBox<Input, Left, Open, Miss, Ps>, AnyList>
  : Ps;

interface AlternativesBox<
  in out Input,
  in out Left,
  in out Open,
  in out Miss,
  in out Ps extends AnyList,
> {
  type: number extends Ps['length']
    ? readonly Clause<Input, Left, Open, Miss, Ruled<['anyOf', Ps]>, Ps[number]>['pattern'][]
    : Ps['length'] extends 1 | 2 | 3 | 4
      ? // One too many. An overload that fails by its length stays out of the compile error.
        [...Ps, never]
      : EachAlternative<Input, Left, Open, Miss, Ps>;
}

/** The error for the whole clause is reported at the last pattern. */
type EachAlternative<Input, Left, Open, Miss, Ps> = Ps extends readonly [
  ...infer Others,
  infer Last,
]
  ? [
      ...{ [Index in keyof Others]: Clause<Input, Left, Open, Miss, Others[Index]>['alternative'] },
      Clause<Input, Left, Open, Miss, Ruled<['anyOf', Ps]>, Last>['pattern'],
    ]
  : [never];

/** For a clause without a pattern argument, where the compile error has to fall on the handler. */
export type IfReachable<Input, Left, Miss, P, Given, Handler> =
  Once<Given, FlawBox<Input, Left, Miss, P>> extends infer Message extends string
    ? // Boxed, so that the constraint is the handler alone, as a generic function needs.
      Unboxed<Given, { type: { readonly mistake: Message } }>
    : Handler;

interface FlawBox<in out Input, in out Left, in out Miss, in out P> {
  type: FlawOf<Input, Left, Miss, P>;
}

/** A pattern outside a clause. The input type comes from the values or the context, never from it. */
export type PatternFor<T, P> = Checked<T, T, never, P, P, NoInfer<T>>;
