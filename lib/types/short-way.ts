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
  Tag,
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

/** The next most common clause holds one tag, such as `{ kind: 'circle' }`. This gives its key, or `never` for any other clause. */
export type TagKey<Left, P> = [P] extends [{ readonly [key: string]: Tag }]
  ? IsResolved<Left, P> extends true
    ? [keyof P, P] extends [keyof Left & string, Having<keyof P>]
      ? [IsUnion<keyof P> | IsUnion<P>, IsOneValue<P[keyof P]>] extends [false, true]
        ? keyof P
        : never
      : never
    : never
  : never;

/** The members that have a tag extend this. */
export type Tagged<Key extends PropertyKey, Value> = {
  readonly [Name in Key]: Value | Plain<Value>;
};

/** A clause of one tag takes `'whole'` members if each has this tag alone, or cannot have it. */
export type TagVerdict<Input, Left, Key extends keyof Left, Value> = OrElse<
  IsAny<Left[Key]> extends true
    ? false
    : [Value] extends [Left[Key]]
      ? IsNever<
          | Extract<Extract<Left, Tagged<Key, Value>>, Primitive>
          | Clash<Exclude<Left, Tagged<Key, Value>>, Key, Value>
        > extends true
        ? 'whole'
        : false
      : [Key, Value, IsNever<Left>, IsNever<Clash<Input, Key, Value>>] extends [
            keyof Input,
            string | number,
            false,
            true,
          ]
        ? 'misspelled'
        : false,
  false,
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
