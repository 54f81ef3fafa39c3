// What a declaration can prove of a name.

import type { ArrowFunctionExpression, Node } from '@babel/types';
import type { SourceModule } from '../syntax/parse';

export type Known =
  | { readonly kind: 'primitive'; readonly value: unknown }
  /** A primitive of another module, other than `undefined` and `NaN`. Its value is not relied on. */
  | { readonly kind: 'constant'; readonly type: string }
  /** One of this package's exports, and the file that imports it from the package. */
  | { readonly kind: 'export'; readonly name: string; readonly importer: string }
  /** `instanceof` is all that it means as a pattern. */
  | { readonly kind: 'class' }
  /** Its parameters and its body are known only in its own module. */
  | { readonly kind: 'arrow'; readonly arrow?: ArrowFunctionExpression }
  /** An enum, a module, a literal that cannot change, or a builder's matcher. */
  | {
      readonly kind: 'object';
      readonly member: (name: string) => Known | undefined;
      /** Its members are constants by nature, and not by chance. */
      readonly isEnum?: boolean;
      /** Whether it is an array of primitives, none of them `undefined`. */
      readonly holdsConstants?: (() => boolean) | undefined;
      /** The expression of this module that makes it, if that says all that it means as a pattern. */
      readonly pattern?: Node | undefined;
      /** The call of `match` that makes it. This only serves a warning. */
      readonly match?: { readonly call: Node; readonly module: SourceModule };
    };

export type KnownObject = Extract<Known, { kind: 'object' }>;

export const primitive = (value: unknown): Known => ({ kind: 'primitive', value });

/** It may hold anything, at any time. */
export const SOME_OBJECT: Known = { kind: 'object', member: () => undefined };

export const memberOf = (known: Known | undefined, name: string | undefined): Known | undefined =>
  known?.kind === 'object' && name !== undefined ? known.member(name) : undefined;

/** An object of which only some members are known. */
export function objectWith(members: Iterable<[string, Known | undefined]>, isEnum = false): Known {
  const table = new Map(members);
  return { kind: 'object', isEnum, member: name => table.get(name) };
}

/** An array that cannot change. Its items are looked up only when they are needed. */
export const listOf = <Item>(
  items: readonly Item[],
  evaluate: (item: Item) => Known | undefined,
): KnownObject => ({
  kind: 'object',
  member: name =>
    Object.hasOwn(items, name) && name !== 'length' ? evaluate(items[+name]) : undefined,
  holdsConstants: () => items.every(item => kindOnly(evaluate(item))?.kind === 'constant'),
});

/** Asks `second` wherever `first` proves nothing. */
export function orElse(
  first: Known | undefined,
  second: () => Known | undefined,
): Known | undefined {
  if (first?.kind !== 'object') return first ?? second();
  return {
    ...first,
    member: name => orElse(first.member(name), () => memberOf(second(), name)),
    holdsConstants: first.holdsConstants ?? (() => holdsConstants(second())),
  };
}

export const holdsConstants = (known: Known | undefined): boolean =>
  known?.kind === 'object' && !!known.holdsConstants?.();

/** What an expression of one module is known to be. */
export type Evaluate = (node: Node) => Known | undefined;

/**
 * What another module proves. The file that was read may not be the one that runs, since a host may pick
 * another by a condition, an alias or a mock. So this keeps a name's kind, and nothing of its value.
 */
export function kindOnly(known: Known | undefined): Known | undefined {
  switch (known?.kind) {
    case 'primitive':
      // An absent key reads as `undefined`, and `NaN` is not equal to itself, so `===` serves neither.
      return known.value === undefined || Number.isNaN(known.value)
        ? undefined
        : { kind: 'constant', type: typeof known.value };
    case 'arrow':
      return { kind: 'arrow' };
    case 'object':
      return { ...known, pattern: undefined, member: name => kindOnly(known.member(name)) };
    default:
      return known;
  }
}

/** Keeps only the kinds that an edit seldom changes: classes, members of enums and our own exports. */
export function stableKinds(known: Known | undefined): Known | undefined {
  if (known?.kind === 'class' || known?.kind === 'export') return known;
  if (known?.kind !== 'object') return undefined;
  const member = (name: string): Known | undefined =>
    known.isEnum ? known.member(name) : stableKinds(known.member(name));
  return { kind: 'object', member };
}

/** Keeps only this package's own exports, which the report needs. */
export function onlyOurs(known: Known | undefined): Known | undefined {
  if (known?.kind !== 'object') return known?.kind === 'export' ? known : undefined;
  return { kind: 'object', member: name => onlyOurs(known.member(name)) };
}
