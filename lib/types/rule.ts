// Reads the type of a raw pattern as a rule: a tuple of a kind and its operands. The other
// algorithms dispatch on the kind. Builders state their rule themselves, with `Ruled`.

import type {
  AnyList,
  BigIntClass,
  Callable,
  Having,
  IsAny,
  IsSingle,
  IsUnion,
  Present,
  Primitive,
  ToTuple,
} from './basics';

export type Kind =
  | 'anything'
  | 'unsure' // a pattern that the types cannot see: it may be anything, or optional
  | 'oneOf' // [union of patterns]: one of them, but which is not known
  | 'literal' // [value]
  | 'is' // [narrows to, covers]
  | 'order' // [lower limit, upper limit], on numbers
  | 'predicate' // [narrows to, covers, parameter]
  | 'class' // [instance]
  | 'shape' // [object of patterns]
  | 'list' // [patterns]
  | 'allOf' // [patterns]
  | 'anyOf' // [patterns]
  | 'not' // [pattern]
  | 'xor' // [two patterns]
  | 'and' // [patterns], read as a query
  | 'or' // [patterns], read as a query
  | 'defensive' // [pattern]: it may meet a value that the input's type rules out
  | 'partly' // [pattern]: narrows as it does, and covers nothing
  | 'bind' // [pattern, name]
  | 'optional' // [pattern]
  | 'rest' // [pattern]
  | 'arrayOf' // [pattern]
  | 'setOf' // [pattern]
  | 'mapOf' // [value pattern, key pattern]
  | 'recordOf' // [value pattern, key pattern]
  | 'contains' // [pattern]
  | 'entries' // [object of patterns]
  | 'template' // [object of patterns, the values of its holes, narrows to, covers]
  | 'via'; // [pattern, result, parameter]

export type Rule = readonly [Kind, ...unknown[]];

export type Ruled<R> = { readonly '~rule': R };
export type AnyMatcher = { readonly '~narrows': unknown };

/** Whether a pattern is an object of literals alone. Most are, and the costlier walks skip them. */
export type IsTags<P> = [P] extends [{ readonly [key: string]: Primitive }]
  ? Present extends P[keyof P]
    ? false
    : P[keyof P] extends Primitive
      ? true
      : false
  : false;

export type Anything = Ruled<['anything']>;
export type NotArray = Ruled<['not', ArrayConstructor]>;
export type Lookup = { has(key: never): boolean; get(key: never): unknown };

/* eslint-disable @typescript-eslint/no-unsafe-function-type -- the pattern `Function` means just that */
type FunctionRule<P> = P extends StringConstructor
  ? ['is', string, string]
  : P extends NumberConstructor
    ? ['is', number, number]
    : P extends BooleanConstructor
      ? ['is', boolean, boolean]
      : P extends BigIntClass
        ? ['is', bigint, bigint]
        : P extends SymbolConstructor
          ? ['is', symbol, symbol]
          : P extends ArrayConstructor
            ? ['arrayOf', Anything]
            : P extends ObjectConstructor
              ? ['is', object, object]
              : P extends FunctionConstructor
                ? ['is', Function, Function]
                : P extends abstract new (...args: never) => unknown
                  ? ClassRule<P>
                  : P extends Callable
                    ? PredicateRule<P>
                    : ClassRule<P>;

/** `prototype` is also there when the constructor is private. On a mere constructor type it is `any`. */
export type ClassRule<P> = P extends { prototype: infer Instance }
  ? unknown extends Instance
    ? P extends abstract new (...args: never) => infer Made
      ? ['class', Made]
      : ['unsure']
    : ['class', Instance]
  : ['unsure'];

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` fits every guard's parameter */
type PredicateRule<P> = P extends (value: infer Parameter, ...rest: never) => unknown
  ? P extends (value: any, ...rest: never) => value is infer Narrowed
    ? ['predicate', Narrowed, Narrowed, Parameter]
    : ['predicate', unknown, never, Parameter]
  : ['unsure'];

/** A user's matcher covers nothing: `value is number` may well mean even numbers. */
type MatcherRule<P extends AnyMatcher> = P extends { match(value: any): value is infer Narrowed }
  ? ['is', Narrowed, never]
  : ['is', P['~narrows'], never];
/* eslint-enable @typescript-eslint/no-explicit-any */

type SchemaRule<Props> = Props extends { readonly types?: infer Types }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? ['is', Input, never]
    : ['is', unknown, never]
  : ['is', unknown, never];

type InstanceRule<P> = P extends RegExp
  ? ['is', string, never]
  : P extends Date
    ? ['is', Date, never]
    : P extends ReadonlyMap<unknown, unknown>
      ? ['entries', Record<string, unknown>]
      : P extends ReadonlySet<infer Member>
        ? ['is', Member, never]
        : // An interface may be an instance, or an object literal of patterns.
          ['is', P extends { equals(other: never): unknown } ? P : Present, never];

/** Apart, because `P` under two tests for arrays makes the checker intersect all their methods. */
type ArrayRule<P, Length> = number extends Length
  ? ['partly', ArrayConstructor]
  : P extends Required<P>
    ? ['list', P]
    : ['partly', ArrayConstructor];

type ObjectRule<P> = P extends AnyMatcher
  ? MatcherRule<P>
  : P extends { readonly '~standard': infer Props }
    ? SchemaRule<Props>
    : P extends { asymmetricMatch(value: never): unknown }
      ? ['is', unknown, never]
      : P extends AnyList
        ? ArrayRule<P, P['length']>
        : P extends Function
          ? FunctionRule<P>
          : P extends Record<string, unknown>
            ? string extends keyof P
              ? ['is', Present, never]
              : ['shape', P]
            : InstanceRule<P>;
/* eslint-enable @typescript-eslint/no-unsafe-function-type */

type SingleRule<P> = P extends Primitive
  ? IsSingle<P> extends true
    ? ['literal', P]
    : ['is', P, never]
  : P extends Ruled<infer Stated>
    ? AnyList extends Stated
      ? ['unsure']
      : Stated
    : ObjectRule<P>;

export type RuleOf<P> = AnyMatcher extends P
  ? [P, string] extends [Present, P]
    ? true extends IsUnion<P> | IsAny<P>
      ? ['unsure']
      : ['shape', P]
    : ['unsure']
  : [P] extends [never]
    ? ['is', never, never]
    : true extends IsUnion<P>
      ? ['oneOf', P]
      : SingleRule<P>;

/** The pattern under a key. An optional key of the pattern itself may not be there at all. */
export type PatternAt<P, Key extends keyof P> = P extends Having<Key> ? P[Key] : unknown;

type EachAbsent<Ps> = Ps extends AnyList
  ? { [Index in keyof Ps]: AcceptsAbsent<Ps[Index]> }[number]
  : never;

/** Whether a pattern matches an absent key: `boolean` when the types cannot tell. */
export type AcceptsAbsent<P, R = RuleOf<P>> = R extends ['optional', unknown]
  ? true
  : R extends ['bind' | 'partly' | 'defensive', infer Inner, ...AnyList]
    ? AcceptsAbsent<Inner>
    : R extends ['anyOf', infer Ps]
      ? AnyAbsent<Ps>
      : R extends ['allOf', infer Ps]
        ? AllAbsent<Ps>
        : R extends ['oneOf', unknown]
          ? P extends unknown
            ? AcceptsAbsent<P>
            : never
          : R extends ['unsure']
            ? boolean
            : P extends Ruled<unknown> | Exclude<P, AnyMatcher>
              ? false
              : // A matcher known only by its base class might be an `optional`.
                undefined extends P['~narrows' & keyof P]
                ? boolean
                : false;

export type NeedsKey<P> = AcceptsAbsent<P> extends false ? true : false;

type AllAbsent<Ps> = Ps extends readonly [infer First, ...infer Others]
  ? AcceptsAbsent<First> extends infer Answer
    ? Answer extends true
      ? Others extends []
        ? true
        : AllAbsent<Others>
      : false
    : never
  : EachAbsent<Ps> | false;

type AnyAbsent<Ps> = Ps extends readonly [infer First, ...infer Others]
  ? AcceptsAbsent<First> extends true
    ? true
    : AcceptsAbsent<First> extends false
      ? AnyAbsent<Others>
      : boolean
  : Ps extends readonly []
    ? false
    : EachAbsent<Ps> | false;

/** `or` on an array: one list for each position, with `Any` at the others. */
type EachPosition<Ps> = {
  [Index in keyof Ps]: { [Other in keyof Ps]: Other extends Index ? Ps[Index] : Anything };
};

/** A query is two patterns in one: by position on an array, each on the whole value otherwise. */
export type AndReadings<Ps> = Ps extends AnyList
  ? true extends IsRest<Ps[number]>
    ? [Ps]
    : [Ps, Ruled<['allOf', [NotArray, ...Ps]]>]
  : never;

export type OrReadings<Ps> = [
  Ruled<['anyOf', EachPosition<Ps>]>,
  Ruled<['allOf', [NotArray, Ruled<['anyOf', Ps]>]]>,
];

export type XorReadings<Ps> = Ps extends readonly [infer A, infer B]
  ? [Ruled<['allOf', [A, Ruled<['not', B]>]]>, Ruled<['allOf', [B, Ruled<['not', A]>]]>]
  : never;

export type IsRest<P> = 0 extends 1 & P ? false : P extends Ruled<['rest', unknown]> ? true : false;

/** `or` on an object literal: one shape for each key, with nested literals read the same way. */
type AnyKey<P> = [
  'anyOf',
  ToTuple<keyof P> extends infer Names extends AnyList
    ? { [Index in keyof Names]: OneKey<Names[Index], AnyKeyBelow<P[Names[Index] & keyof P]>> }
    : never,
];
type OneKey<Key, P> = { readonly [Name in Key & PropertyKey]: P };
type AnyKeyBelow<P> = RuleOf<P>[0 & keyof RuleOf<P>] extends 'shape' ? Ruled<AnyKey<P>> : P;

export type Mode = 'and' | 'or' | 'not';

/** Read as `unsure`. Every rule fits it, so a class's bare name fits the instances of other releases too. */
type AnyRule = AnyList;

/** The rule of a query of one pattern. */
export type WholeRule<M, P> = true extends IsUnion<M> | IsAny<M>
  ? AnyRule
  : M extends 'and'
    ? ['allOf', [P]]
    : M extends 'or'
      ? ['allOf', [AnyKeyBelow<P>]]
      : ['not', AnyKeyBelow<P>];

/** The rule of an `ArrayMatcher`. */
export type ListRule<M, Ps extends AnyList> = number extends Ps['length']
  ? AnyRule
  : true extends IsUnion<M>
    ? AnyRule
    : M extends 'not'
      ? ['not', Ruled<['or', Ps]>]
      : [M, Ps];

/** Patterns given as arguments, where several form an `and` query. */
export type AsOne<Ps extends AnyList> = Ps extends readonly [infer Only]
  ? Only
  : Ruled<ListRule<'and', Ps>>;

/** A query's meaning depends on the number of its patterns, so that must be known. */
export type Counted<Ps extends AnyList, Otherwise = Ps> = number extends Ps['length']
  ? ['The length of this list is unknown. Use anyOf(…) or allOf(…).']
  : Otherwise;
