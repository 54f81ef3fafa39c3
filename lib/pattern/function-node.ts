// The node of a function in a pattern.

import type { AnyFunction } from '../support/kinds';
import { IMPURE, PURE } from './facts';
import { askPredicate, classOf } from './functions';
import { label } from './label';
import { effect } from './leaves';
import type { Class, TypeName, TypeNode, Written } from './node';

export const typeNode = (type: TypeName, name: string): TypeNode => ({
  kind: 'type',
  facts: PURE,
  type,
  name,
});

export const predicateNode = (predicate: AnyFunction, key?: unknown): Written => ({
  kind: 'predicate',
  facts: IMPURE,
  predicate,
  key,
});

export const instanceOfNode = ({ type, inOtherRealm }: Class): Written => ({
  kind: 'class',
  // A class's own `Symbol.hasInstance` is the user's code.
  facts: type[Symbol.hasInstance] === Object[Symbol.hasInstance] ? PURE : IMPURE,
  type,
  inOtherRealm,
});

/** `key` is the property that holds the pattern, if any. */
export function functionNode(given: AnyFunction, key: unknown): Written {
  const known = classOf(given);
  if (known) return known.typeName ? typeNode(known.typeName, known.name) : instanceOfNode(known);
  const pattern = predicateNode(given, key);
  if (!given.prototype) return pattern;
  return label(
    effect(value => askPredicate(given, value)),
    { form: 'pattern', pattern },
  );
}
