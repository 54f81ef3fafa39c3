// Finds what is wrong with a clause's pattern, as a message for the compile error.

import type { KeyIn, Keys, Nullish, Present } from './basics';
import type { Narrow } from './narrow';
import type { KindsIn, Part, Parts } from './parts';
import type { IsTags, Rule, RuleOf } from './rule';

type Join<Path extends string, Place> = Place extends ''
  ? Path
  : Place extends string | number
    ? Path extends ''
      ? `${Place}`
      : `${Path}.${Place}`
    : Path;

type At<Path extends string> = Path extends '' ? '' : ` at ${Path}`;

/** Keys and literals are checked against the whole input, whatever earlier clauses took from it. */
type Misfits<T, P, Path extends string = ''> = unknown extends T
  ? never
  : [T] extends [never]
    ? never
    : RuleOf<P> extends infer R extends Rule
      ? R[0] extends 'oneOf'
        ? never
        : | (R[0] extends 'shape' ? UnknownKeys<T, keyof R[1], Path> : never)
          | PartMisfits<Parts<T, P>, R[0], Path>
      : never;

type UnknownKeys<T, Key, Path extends string> = Key extends Keys<T> | symbol
  ? never
  : true extends MayHave<T, Key>
    ? never
    : `The input has no key '${Join<Path, Key>}'.`;

type MayHave<T, Key> = T extends Nullish
  ? false
  : [keyof T] extends [never]
    ? true
    : [KeyIn<T, Key>] extends [never]
      ? false
      : true;

type PartMisfits<Found, Parent, Path extends string> = Found extends Part
  ? [Misfits<Found[0], Found[1], Join<Path, Found[2]>>] extends [never]
    ? IsDead<Found[0], Found[1], Parent> extends true
      ? `The pattern${At<Join<Path, Found[2]>>} can never match${Parent extends Lenient ? ' in one of its parts' : ''}.`
      : never
    : Misfits<Found[0], Found[1], Join<Path, Found[2]>>
  : never;

/** Under these a general matcher may well be too wide, but a stray literal is a slip. */
type Lenient = 'anyOf' | 'or' | 'not' | 'xor' | 'optional';

type IsDead<T, P, Parent> = [T] extends [never]
  ? false
  : [Narrow<T, P>] extends [never]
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
        ? [T] extends [Parameter]
          ? never
          : `The function${At<Path>} cannot take every value that reaches it.`
        : never)
    | PartCalls<Parts<T, P>, Path>;

type PartCalls<Found, Path extends string> = Found extends Part
  ? UnsafeCalls<Found[0], Found[1], Join<Path, Found[2]>>
  : never;

type WhyNever<Input, P> = [Narrow<Input, P>] extends [never]
  ? RuleOf<P> extends ['and', unknown]
    ? 'These patterns can never match together. For alternatives, use anyOf(…).'
    : [Misfits<Input, P>] extends [never]
      ? 'This pattern can never match.'
      : Misfits<Input, P>
  : 'This clause is unreachable: earlier clauses cover all that it matches.';

export type Flaws<Input, Left, P> = [Narrow<Left, P>] extends [never]
  ? WhyNever<Input, P>
  : IsTags<P> extends true
    ? UnknownKeys<Input, string extends keyof P ? never : keyof P, ''>
    : Misfits<Input, P> | UnsafeCalls<Left, P>;
