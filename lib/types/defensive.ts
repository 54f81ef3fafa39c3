// A defensive clause guards against a value that the input's type rules out, as `if (x == null)` does.

import type { IsNever, Nullish } from './basics';
import type { KindsIn } from './kinds';
import type { Anything, Rule, RuleOf, Ruled } from './rule';
import type { Narrow } from './sift';

/**
 * `P`, with its defensive parts marked, so that they narrow to what they match and never to nothing.
 * They are `Nil`, negations, and the literals among `Absent`.
 */
export type Defensive<P, Absent = Nullish> =
  RuleOf<P> extends infer R extends Rule
    ? R extends ['not', unknown] | ['literal', Absent] | ['is', Nullish, Nullish]
      ? IsNever<R[1]> extends true
        ? P
        : Ruled<['defensive', P]>
      : R[0] extends 'order'
        ? AnyNumber
        : R[0] extends 'shape' | 'list'
          ? InEach<P, Absent>
          : R[0] extends 'allOf' | 'anyOf' | 'and' | 'or'
            ? Ruled<[R[0], InEach<R[1], Absent>]>
            : R extends ['bind' | 'partly' | 'optional', infer Inside, ...infer Others]
              ? Ruled<[R[0], Defensive<Inside, Absent>, ...Others]>
              : P
    : never;

/** An `if` may compare a number with a limit that none of its literals reaches, so a clause may too. */
type AnyNumber = Ruled<['allOf', [Ruled<['defensive', Anything]>, Ruled<['is', number, never]>]]>;

type InEach<Ps, Absent> = { [Key in keyof Ps]: Defensive<Ps[Key], Absent> };

/** Whether a pattern matches nothing of `T`, not even a value that a defensive part has in mind. */
export type IsDead<T, P> =
  IsNever<Narrow<T, P>> extends true ? IsNever<Narrow<T, Defensive<P>>> : false;

/**
 * For a clause that matches nothing of what is left: the input and pattern by which it may still be
 * reached, or `never`. `Believed` is what earlier clauses have covered on a type guard's word.
 */
export type SecondChance<Input, Believed, P> =
  IsNever<Narrow<Believed, P>> extends false
    ? [Believed, P]
    : [P] extends [Anything]
      ? [never, P]
      : // A `null` that the input allows is no defence: here it is a repeat.
        IfDefensive<Input, Defensive<P, IsNever<Narrow<Input, P>> extends true ? Nullish : never>>;

type IfDefensive<Input, P> =
  'defensive' extends KindsIn<P>
    ? IsNever<Narrow<Input, P>> extends true
      ? never
      : [Input, P]
    : never;
