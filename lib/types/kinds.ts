// What a pattern is made of, whatever it is tested against.

import type { AnyList } from './basics';
import type { IsTags, PatternAt, Rule, RuleOf, Ruled } from './rule';

/** The patterns directly inside a pattern. Each is in brackets, for it may be a union. */
export type Inner<P> = RuleOf<P> extends infer R extends Rule ? InnerOfRule<R> : never;

type InnerOfRule<R extends Rule> = R[0] extends Leaf
  ? never
  : R[0] extends 'shape' | 'entries'
    ? UnderKeys<R[1], keyof R[1]>
    : R[0] extends 'list' | 'allOf' | 'anyOf' | 'xor' | 'and' | 'or'
      ? EachItem<R[1]>
      : R[0] extends 'oneOf'
        ? EachMember<R[1]>
        : R[0] extends 'mapOf' | 'recordOf'
          ? [R[1]] | [R[2]]
          : [R[1]];

type Leaf = 'anything' | 'unsure' | 'literal' | 'is' | 'order' | 'predicate' | 'class';
type UnderKeys<P, Key extends keyof P> = Key extends unknown ? [PatternAt<P, Key>] : never;
type EachItem<Ps> = Ps extends AnyList ? { [Index in keyof Ps]: [Ps[Index]] }[number] : never;
type EachMember<P> = P extends unknown ? [P] : never;

/** The kinds of all the rules in a pattern. It lets the walks that need an input type stop early. */
export type KindsIn<P> =
  | RuleOf<P>[0 & keyof RuleOf<P>]
  | (IsTags<P> extends true ? never : KindsOfEach<Inner<P>> | Loose<P>);

/** An array of unknown length is not read as a list, so the names in it are lost. */
type Loose<P> =
  RuleOf<P> extends ['partly', unknown]
    ? P extends readonly (infer Item)[]
      ? 'bind' extends KindsOfItem<Item>
        ? 'loose'
        : never
      : never
    : never;

type KindsOfItem<Item> = Item extends Ruled<unknown> | Record<string, unknown>
  ? KindsIn<Item>
  : never;

type KindsOfEach<Found> = Found extends [unknown] ? KindsIn<Found[0]> : never;
