// The names of a clause that has a part known only at run time, which may bind names too.

import { equalityOfBind } from '../pattern/bindings';
import type { Attempt } from '../pattern/direct';

import { NO_BINDINGS } from '../pattern/trail';
import { isOrdinaryKey } from '../support/keys';
import { isObject, isSame, prototypeOf, type Keyed } from '../support/kinds';
import { fail } from './light';
import { namesIn } from './settle';

/** Begins a clause. */
export function fresh(bound: Attempt): true {
  if (!bound.pairs) return true;
  bound.pairs = undefined;
  bound.hasInheritedName = false;
  return true;
}

/** What `bind` does. */
export function record(bound: Attempt, name: string, value: unknown): boolean {
  const earlier = bound.pairs?.find(pair => pair[0] === name);
  if (!earlier) return (bound.pairs ??= []).push([name, value]) > 0;
  if (equalityOfBind) return equalityOfBind(earlier[1], value);
  if (isSame(earlier[1], value) || !isObject(value)) return isSame(earlier[1], value);
  return fail('InvalidPatternError', `Two copies of qo-match bind "${name}". Rename one.`);
}

/** Ends a clause that has alternatives. Names in those that did not count still decide the kind of its bindings. */
export function noteNames(bound: Attempt, parts: readonly unknown[], hasOwn?: boolean): true {
  const names = parts.some(isObject) ? namesIn(parts) : [];
  if (hasOwn || names.length) bound.pairs ??= [];
  bound.hasInheritedName = !names.every(isOrdinaryKey);
  return true;
}

/** Stands for the names under a negation, where there may be none. */
export const UNBOUND: Attempt = {
  set pairs(_: Attempt['pairs']) {
    fail('InvalidPatternError', 'bind() can bind nothing inside a negation. Move it outside.');
  },
};

/** A condition gets bindings of its own. */
export const copyOf = (bindings: Keyed): Keyed =>
  bindings === NO_BINDINGS
    ? bindings
    : Object.assign(Object.create(prototypeOf(bindings)) as Keyed, bindings);
