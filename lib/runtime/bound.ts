// The names of a clause that has a part known only at run time, which may bind names too.

import { equalityOfBind } from '../pattern/bindings';
import type { Attempt } from '../pattern/direct';

import { NO_BINDINGS } from '../pattern/trail';
import { isShape } from '../pattern/forms';
import { MAX_DEPTH } from '../pattern/invalid';
import { peerOf } from '../pattern/peer';
import { isMap } from '../support/built-ins';
import { isOrdinaryKey, keysOf } from '../support/keys';
import { isArray, isObject, isSame, prototypeOf, type Keyed } from '../support/kinds';
import { fail } from './light';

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

function namesIn(pattern: unknown, depth: number): readonly string[] {
  const peer = peerOf(pattern);
  if (peer || depth > MAX_DEPTH) return peer?.names ?? [];
  const holdsPatterns = isArray(pattern) || isShape(pattern);
  const parts = holdsPatterns
    ? keysOf(pattern).map(key => (pattern as Keyed)[key])
    : isMap(pattern)
      ? [...pattern.values()]
      : [];
  return parts.flatMap(part => namesIn(part, depth + 1));
}

/** Ends a clause that has alternatives. Names in those that did not count still decide the kind of its bindings. */
export function noteNames(bound: Attempt, parts: readonly unknown[], hasOwn?: boolean): true {
  const names = parts.some(isObject) ? namesIn(parts, 0) : [];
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
