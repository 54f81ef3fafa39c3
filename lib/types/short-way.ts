// A shortcut for the most common clause, which holds only literals that the input allows. It has no mistakes and no
// bindings, and narrows to its literals, so the full algorithms are skipped.

import type { AnyList, IsNever, IsOneValue, IsResolved, IsUnion, Primitive } from './basics';
import type { Ruled } from './rule';

export type IsShort<Left, P> =
  IsNever<LiteralsOf<P>> extends true
    ? false
    : IsResolved<Left, P> extends true
      ? LiteralsOf<P> extends Left
        ? true
        : false
      : false;

/** The values of a pattern that is a literal, or a choice of literals. Otherwise `never`. */
export type LiteralsOf<P> = [P] extends [Primitive]
  ? IsOneValue<P> extends true
    ? P
    : never
  : [P] extends [Ruled<['anyOf', infer Ps extends readonly [Primitive, ...Primitive[]]]>]
    ? [AreLiterals<Ps>, IsUnion<Ps>] extends [true, false]
      ? number extends Ps['length']
        ? never
        : Ps[number]
      : never
    : never;

type AreLiterals<Ps extends AnyList> = { [Index in keyof Ps]: IsOneValue<Ps[Index]> }[number];
