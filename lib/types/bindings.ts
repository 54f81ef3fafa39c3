// The bindings of a match. Each `bind` gives an entry; the rules above it may make the entry
// uncertain, or collect it into an array.

import type { AnyList, Flat, Having, IsNever, IsOneValue, Present } from './basics';
import type { KindsIn } from './kinds';
import type { Part, Parts } from './parts';
import type { DeclareAsConst } from './remedies';
import type { NeedsKey, Rule, RuleOf } from './rule';
import type { Narrow } from './sift';

type Entry<Name = string, Value = unknown, IsCertain = boolean> = [Name, Value, IsCertain];

type Entries<T, P> =
  'bind' extends KindsIn<P>
    ? RuleOf<P> extends infer R extends Rule
      ? ByKind<R, Narrow<T, P>, Parts<Narrow<T, P>, P>>
      : never
    : never;

type ByKind<R extends Rule, Matched, Found> = R[0] extends 'bind'
  ? Entry<R[2], Matched, IsOneValue<R[2]>> | Below<Found>
  : R[0] extends 'anyOf' | 'or' | 'oneOf'
    ? AmongAlternatives<Below<Found>, Found>
    : R[0] extends 'optional'
      ? Uncertain<Below<Found>>
      : R[0] extends 'arrayOf' | 'setOf' | 'mapOf' | 'recordOf'
        ? Collected<Below<Found>>
        : R[0] extends 'allOf'
          ? IsSpread<R[1]> extends true
            ? Uncertain<Below<Found>>
            : Below<Found>
          : R[0] extends 'shape' | 'entries'
            ? Below<OrAbsent<Found, R[0] extends 'shape' ? Matched : unknown>>
            : Below<Found>;

/** A key that may be absent, under a pattern that accepts that, is read as `undefined`. */
type OrAbsent<Found, Owner> = Found extends Part
  ? NeedsKey<Found[1]> extends true
    ? Found
    : Part<Found[0] | IfLacking<Owner, Found[2]>, Found[1], Found[2]>
  : never;

type IfLacking<Owner, Key> = Owner extends Having<Key & PropertyKey> ? never : undefined;

type Below<Found> = Found extends Part ? Entries<Found[0], Found[1]> : never;
type IsSpread<Ps> = Ps extends AnyList ? (number extends Ps['length'] ? true : false) : false;
type Uncertain<E> = E extends Entry ? Entry<E[0], E[1], false> : never;
type CertainNames<E> = E extends Entry<infer Name, unknown, true> ? Name : never;
type ValuesNamed<E, Name> = E extends Entry ? (Name extends E[0] ? E[1] : never) : never;

/** A name is certain only if every alternative is sure to bind it. */
type AmongAlternatives<E, Found> = E extends Entry
  ? Entry<E[0], E[1], [Lacking<Found, E[0]>] extends [never] ? true : false>
  : never;

type Lacking<Found, Name> = Found extends Part
  ? [Name] extends [CertainNames<Below<Found>>]
    ? never
    : Found
  : never;

type Collected<E, All = E> = E extends Entry
  ? Entry<E[0], ValuesNamed<All, E[0]>[], IsOneValue<E[0]>>
  : never;

type Names<E> = E extends Entry<infer Name extends string> ? Name : never;

/** The conditional type keeps the checker from building these mapped types where they are declared. */
type ToObject<E> =
  NoInfer<E> extends unknown
    ? Flat<
        { [Name in CertainNames<E> & string]: ValuesNamed<E, Name> } & {
          [Name in Exclude<Names<E>, CertainNames<E>>]?: ValuesNamed<E, Name>;
        }
      >
    : never;

/** A pattern that the types cannot see may bind any name. */
export type Bindings<T, P> =
  'unsure' extends KindsIn<P>
    ? ToObject<Entries<T, P>> & Record<string, unknown>
    : IsNever<KindsIn<P> & ('bind' | 'loose')> extends true
      ? Present
      : ToObject<Entries<T, P>> & ('loose' extends KindsIn<P> ? NotTyped<DeclareAsConst> : unknown);

/** It is there so that its advice appears in the error for a name that is missing. */
type NotTyped<Remedy> = { readonly '~remedy'?: Remedy };
