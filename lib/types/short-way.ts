// A shortcut for the most common clause, which holds only literals that the input allows. It has no mistakes and no
// bindings, and narrows to its literals, so the full algorithms are skipped.

import type {
  AnyList,
  Having,
  IsAny,
  IsNever,
  IsOneValue,
  IsResolved,
  IsUnion,
  OrElse,
  Primitive,
} from './basics';
import type { Intersect } from './intersect';
import type { Plain, SubtractType } from './leaves';
import type { Ruled, RuleOf } from './rule';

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

/**
 * The next most common clause holds one tag, such as `{ kind: 'circle' }`, and takes whole members from a union.
 * This gives the object type that those members extend, or `never` for any other clause.
 */
export type TagTest<Left, P, Key extends keyof P = keyof P> = [P] extends [
  { readonly [key: string]: Tag },
]
  ? IsResolved<Left, P> extends true
    ? [Key, P] extends [keyof Left & string, Having<Key>]
      ? [IsUnion<Key> | IsUnion<P>, IsOneValue<P[Key]>] extends [false, true]
        ? IfWhole<
            Left,
            Key & keyof Left,
            P[Key],
            { readonly [Name in Key]: P[Key] | Plain<P[Key]> }
          >
        : never
      : never
    : never
  : never;

type Tag = string | number | boolean;

/** Each member must be an object that has this tag alone, or one that cannot have it. */
type IfWhole<Left, Key extends keyof Left, Value, Test> = OrElse<
  [Value, IsAny<Left[Key]>] extends [Left[Key], false]
    ? IsNever<
        Extract<Extract<Left, Test>, Primitive> | Clash<Exclude<Left, Test>, Key, Value>
      > extends true
      ? Test
      : never
    : never,
  never,
  Value
>;

type Clash<Others, Key, Value, Tags = Others[Key & keyof Others]> =
  (Tags & Value) | Extract<Tags, Plain<Value>>;

/**
 * The third is a type guard that takes every value that is left, and may accept one.
 * This gives what it narrows to and what it leaves, or `false` for any other clause.
 */
export type GuardTest<Left, P> =
  RuleOf<P> extends ['predicate', infer Target, infer Covered, infer Parameter]
    ? OrElse<
        [Left, Target] extends [Parameter, Covered]
          ? IfPossible<Intersect<Left, Target>, SubtractType<Left, Covered>, Covered>
          : false,
        false,
        P
      >
    : false;

type IfPossible<Value, Others, Covered> = [
  IsResolved<Value | Others, Covered>,
  IsNever<Value>,
] extends [true, false]
  ? [Value, Others, Covered]
  : false;
