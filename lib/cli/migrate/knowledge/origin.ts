// What can be known of a name or another expression, without running it and without a type checker.

import type { Function as FunctionNode, Node } from '@babel/types';
import type { SourceModule } from '../../../source/syntax/parse';
import type { Binding } from '../../../source/syntax/scopes';

export const THEIRS = 'ts-pattern';

/** What `typeof` gives, but for `null`. */
export const KINDS = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'object',
] as const;
export type Kind = (typeof KINDS)[number];

export const kindOf = (value: unknown): Kind => (value === null ? 'null' : typeof value);

/** The global that matches a kind, such as `String`. */
export const classOfKind = (kind: string): string =>
  kind === 'bigint' ? 'BigInt' : kind[0].toUpperCase() + kind.slice(1);

export interface Primitive {
  readonly kind: 'primitive';
  readonly kinds: readonly Kind[];
  /** The one value that it has, if that is known. */
  readonly only?: readonly [unknown];
  /** It is one of some literals. */
  readonly isListed?: boolean;
  /** As a pattern it could be `0` or `-0`, which only ts-pattern tells apart. */
  readonly mayBeZero: boolean;
}

export interface Callable {
  readonly kind: 'function';
  /** How many arguments it can see. */
  readonly arity: number;
  /** How many its type allows, where it has been given one. */
  readonly typeArity?: number;
  /** Only its type or its `length` is known, and these leave out optional parameters. */
  readonly mayTakeMore?: boolean;
  /** Its type says that it gives a boolean, or it is one of the language's own that give no promise. */
  readonly givesNoPromise?: boolean;
  /** What a pattern would take it for, if that is sure. */
  readonly role?: 'predicate' | 'class' | undefined;
  readonly node?: FunctionNode;
  /** It may have been given `P.matcher` as a member, and so not be compared. */
  readonly mayBeMatcher?: boolean;
}

export type Origin =
  | Primitive
  | Callable
  /** An export of ts-pattern, with the members that are read from it. `Pattern` is given as `P`. */
  | {
      readonly kind: 'theirs';
      readonly path: readonly string[];
      /** The import that takes it from the package, and the file which has that. */
      readonly specifier: string;
      readonly importer: string;
    }
  | { readonly kind: 'boxed'; readonly specifier: string; readonly path: readonly string[] }
  /** A constant that holds a matcher of ts-pattern. */
  | {
      readonly kind: 'shared';
      readonly binding: Binding;
      readonly module: SourceModule;
      readonly path: readonly string[];
    }
  /** A literal that is no primitive, or a choice. */
  | { readonly kind: 'written'; readonly node: Node; readonly module: SourceModule }
  /** Its type says that it is an object, and perhaps an array with such items. */
  | { readonly kind: 'object'; readonly item?: Origin }
  | { readonly kind: 'module' }
  | {
      readonly kind: 'unknown';
      /** The way to it leads into a module that could not be read. */
      readonly isUnread?: boolean;
      /** The code that makes it uses ts-pattern, so it may be a matcher. */
      readonly isSuspect?: boolean;
    };

export const UNKNOWN: Origin = { kind: 'unknown' };

/** A key that its holder's type does not have. It is told from `UNKNOWN` by identity. */
export const UNDECLARED: Origin = { kind: 'unknown' };

export const valueOf = (value: unknown): Primitive => ({
  kind: 'primitive',
  kinds: [kindOf(value)],
  only: [value],
  mayBeZero: value === 0,
});

export const some = (...kinds: Kind[]): Primitive => ({
  kind: 'primitive',
  kinds,
  mayBeZero: kinds.includes('number'),
});

/** No one writes `-0` for a member of an enum. */
export const ENUM_MEMBER: Primitive = { ...some('string', 'number'), mayBeZero: false };

/** What is known of a value that comes from one of these. */
export function oneOf(origins: readonly Origin[]): Origin {
  if (origins.length === 1) return origins[0];
  if (origins.every(each => each.kind === 'primitive'))
    return {
      kind: 'primitive',
      kinds: origins.flatMap(each => each.kinds),
      mayBeZero: origins.some(each => each.mayBeZero),
      isListed: origins.every(each => each.only ?? each.isListed),
    };
  const isNullish = (each: Origin): boolean =>
    each.kind === 'primitive' && each.kinds.every(kind => kind === 'null' || kind === 'undefined');
  const present = origins.filter(each => !isNullish(each));
  if (present.every(each => each === UNDECLARED)) return UNDECLARED;
  if (present.every(each => each.kind === 'object'))
    return present.length === 1 ? present[0] : { kind: 'object' };
  if (present.every(each => each.kind === 'function'))
    return {
      kind: 'function',
      arity: Math.max(...present.map(each => each.arity)),
      mayTakeMore: present.length < origins.length || present.some(each => each.mayTakeMore),
    };
  return UNKNOWN;
}

/** A value of each kind that our object patterns look into, and those of ts-pattern do not. */
export const NON_OBJECTS: readonly unknown[] = [
  'text',
  1,
  true,
  1n,
  Symbol('name'),
  function named(): void {},
];

/** The kinds that such a value may have under a key. There are none if it lacks the key. */
export function kindsUnder(key: string, sample: unknown): readonly Kind[] {
  if (typeof sample === 'string' && /^\d+$/.test(key)) return ['string'];
  if (!(key in Object(sample))) return [];
  // These two throw when they are read.
  if (key === 'caller' || key === 'arguments') return KINDS;
  return key === 'description'
    ? ['string', 'undefined']
    : [kindOf((sample as Record<string, unknown>)[key])];
}
