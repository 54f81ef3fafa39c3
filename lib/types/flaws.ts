// Finds what is wrong with a clause's pattern, as a message for the compile error.

import type {
  AnyList,
  IsAny,
  IsNever,
  IsSingle,
  KeyIn,
  Keys,
  Nullish,
  OpenMembers,
  Present,
  Unstated,
} from './basics';
import type { Candidates } from './candidates';
import type { IsDead, SecondChance } from './defensive';
import type { KindsIn } from './kinds';
import type { Instead, Literals, Quoted } from './mistakes';
import type { Part, Parts } from './parts';
import type { DataKeys } from './pattern';
import type { These } from './peers';
import type { AnyMatcher, IsTags, Rule, RuleOf, Ruled } from './rule';
import type { Narrow } from './sift';

export type Join<Path extends string, Place> = Place extends ''
  ? Path
  : Place extends string | number
    ? Path extends ''
      ? `${Place}`
      : `${Path}.${Place}`
    : Path;

type At<Path extends string> = Path extends '' ? '' : ` at ${Path}`;

/**
 * Keys and literals are checked against the whole input, whatever earlier clauses took from it.
 * If an object pattern `CanMatch`, so can each of its parts, and they are spared that question.
 */
export type Misfits<T, P, Path extends string = '', CanMatch = false> = unknown extends T
  ? never
  : [T] extends [never]
    ? never
    : RuleOf<P> extends infer R extends Rule
      ? R[0] extends 'oneOf'
        ? never
        : R[0] extends 'not'
          ? // To rule out what cannot be there is defensive, but a key that is not there is a slip.
            Extract<Misfits<T, R[1], Path>, NoKey<string, string>>
          : R[0] extends 'allOf' | 'and'
            ? Exclude<PartMisfits<Parts<T, P>, R[0], Path>, Excused<T, R[1]>>
            : | (R[0] extends 'shape' ? UnknownKeys<T, R[1], keyof R[1], Path> : never)
              | PartMisfits<Parts<T, P>, R[0], Path, R[0] extends 'shape' ? CanMatch : false>
      : never;

/** Patterns that must all match may add keys to an open type, and to an error, as Node adds `code`. */
type Excused<T, Ps> =
  IsNever<OpenMembers<T> | PlainErrors<Ps[number & keyof Ps]>> extends true
    ? never
    : NoKey<string, string>;

type PlainErrors<P> = P extends abstract new (...args: never) => infer Made
  ? [Error, Made] extends [Made, Error]
    ? P
    : never
  : never;

type NoKey<Name extends string, More extends string = ''> = `The input has no key ${Name}.${More}`;

/** The keys of the members that the pattern's tags leave. */
type RightKeys<T, P, Near = Candidates<T, P>> = DataKeys<IsNever<Near> extends true ? T : Near> &
  string;

/** For a literal that the type rules out. An empty one is still being typed, and the editor is waiting for completions. */
type NotAmong<T, P> = [P] extends ['']
  ? ''
  : [P] extends [string | number]
    ? IsNever<Literals<T>> extends true
      ? ''
      : ` The input is never ${Quoted<P>} there.${Instead<P, Literals<T>>}`
    : '';

export type UnknownKeys<T, P, Key extends keyof P, Path extends string> = Key extends keyof T
  ? never
  : Key extends Keys<T>
    ? never
    : true extends MayHave<T, Key>
      ? never
      : Key extends symbol
        ? // The types do not know a symbol's description, so it may be any key whose value could match.
          IsNever<Narrow<Described<T>, P[Key]>> extends true
          ? NoKey<`for the symbol${At<Path>}`>
          : never
        : NoKey<`'${Join<Path, Key>}'`, Instead<Key, RightKeys<T, Omit<P, Key>>>>;

type Described<T> = T extends Nullish ? never : T[keyof T & (string | number)];

type MayHave<T, Key> = T extends Nullish
  ? false
  : [keyof T] extends [never]
    ? true
    : [KeyIn<T, Key>] extends [never]
      ? false
      : true;

type PartMisfits<Found, Parent, Path extends string, CanMatch = false> = Found extends Part
  ? IsNever<Misfits<Found[0], Found[1], Join<Path, Found[2]>, CanMatch>> extends true
    ? CanMatch extends true
      ? never
      : IsSlip<Found[0], Found[1], Parent> extends true
        ? `The pattern${At<Join<Path, Found[2]>>} can never match${Parent extends Lenient ? ' in one of its parts' : ''}.${NotAmong<Found[0], Found[1]>}`
        : never
    : Misfits<Found[0], Found[1], Join<Path, Found[2]>, CanMatch>
  : never;

/** Inside these builders a matcher may be wider than the input on purpose, but an impossible literal is a mistake. */
type Lenient = 'anyOf' | 'or' | 'xor' | 'optional';

type IsSlip<T, P, Parent> = [T] extends [never]
  ? false
  : IsDead<T, P> extends true
    ? Parent extends Lenient
      ? RuleOf<P> extends ['literal', Present] | ['shape' | 'list', unknown]
        ? true
        : false
      : true
    : false;

/** Functions are checked against what can reach them. */
type UnsafeCalls<T, P, Path extends string = ''> = [KindsIn<P> & ('predicate' | 'via')] extends [
  never,
]
  ? never
  : | (RuleOf<P> extends ['predicate' | 'via', unknown, unknown, infer Parameter]
        ? IsBuilder<P> extends true
          ? `The builder${At<Path>} is not called.`
          : [T] extends [Parameter]
            ? never
            : `The function${At<Path>} cannot take every value that reaches it.`
        : never)
    | PartCalls<Parts<T, P>, Path>;

/** A builder is known by its result, a matcher or a term. As a predicate it would match anything. */
type IsBuilder<P> = P extends (...args: Unstated) => infer Made
  ? true extends IsAny<Made> | IsNever<Made>
    ? false
    : [Made] extends [AnyMatcher]
      ? true
      : IsTerm<Made>
  : P extends (...args: never) => AnyMatcher
    ? true
    : false;

type IsTerm<Made> = [Made] extends [readonly [infer Tag extends string, ...AnyList]]
  ? Made extends unknown[]
    ? false
    : IsSingle<Tag>
  : false;

type PartCalls<Found, Path extends string> = Found extends Part
  ? UnsafeCalls<Found[0], Found[1], Join<Path, Found[2]>>
  : never;

type WhyNever<Input, P> = [Narrow<Input, P>] extends [never]
  ? RuleOf<P> extends ['and', unknown]
    ? NeverTogether
    : [Misfits<Input, P>] extends [never]
      ? 'This pattern can never match.'
      : Misfits<Input, P>
  : Unreachable;

export type NeverTogether =
  'These patterns can never match together. For alternatives, use anyOf(…) or whenAny(…).';

export type Unreachable = 'This clause is unreachable: earlier clauses cover all that it matches.';

export type Flaws<Input, Left, P, Believed = never> = [
  Narrow<Left, P, These<Left, Input>>,
] extends [never]
  ? IsNever<SecondChance<Input, Believed, P>> extends true
    ? OrGuardForm<WhyNever<Input, P>, Input, P>
    : | Misfits<Input, P>
      | UnsafeCalls<IsNever<Narrow<Believed, P>> extends true ? Left : Believed, P>
  : IsTags<P> extends true
    ? UnknownKeys<Input, P, string extends keyof P ? never : keyof P, ''>
    : OrGuardForm<Misfits<Input, P, '', true> | UnsafeCalls<Left, P>, Left, P>;

/** In ts-pattern a function after the pattern is a condition. If it fits only as that, the error says so. */
type OrGuardForm<Found, T, P> =
  IsNever<Found> extends true
    ? never
    : P extends Ruled<['and', [infer First, infer Second]]>
      ? IsCondition<Second, Narrow<T, First>> extends true
        ? 'On an array, several patterns are read by position. For a condition, use whenIf(pattern, condition, handler).'
        : Found
      : Found;

/** An inline function that nothing can reach has been given a `never`. */
type IsCondition<P, Matched> =
  RuleOf<P> extends ['predicate', unknown, unknown, infer Parameter]
    ? IsNever<Extract<Matched, AnyList>> extends true
      ? false
      : true extends IsNever<Parameter> | ([Matched] extends [Parameter] ? true : false)
        ? true
        : false
    : false;
