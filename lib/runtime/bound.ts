// The names of a clause that has a part known only at run time, which may bind names too.

import type { Attempt } from '../pattern/direct';
import { isShape } from '../pattern/forms';
import { MAX_DEPTH } from '../pattern/invalid';
import { peerOf } from '../pattern/peer';
import { misuse } from '../support/arguments';
import { isMap } from '../support/built-ins';
import { keysOf } from '../support/keys';
import { isArray } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';

import { NO_BINDINGS } from '../pattern/trail';
import { isOrdinaryKey } from '../support/keys';
import { isObject, isSame, prototypeOf, type Keyed } from '../support/kinds';

/** Forgets the bindings of the clause before. */
export function fresh(bound: Attempt): true {
  if (!bound.pairs) return true;
  bound.pairs = undefined;
  bound.hasInheritedName = false;
  return true;
}

/** Binds a name. If it is bound already, the two values must be equal. */
export function record(bound: Attempt, name: string, value: unknown): boolean {
  const earlier = bound.pairs?.find(pair => pair[0] === name);
  if (!earlier) return (bound.pairs ??= []).push([name, value]) > 0;
  const [, first, isEqual] = earlier;
  if (isEqual) return isEqual(first, value);
  if (isSame(first, value)) return true;
  return isObject(value) && misuse(messages.boundByTwoCopies(show(name)));
}

/** The names that a raw pattern may bind. */
function namesIn(pattern: unknown, depth = 0): readonly string[] {
  const peer = peerOf(pattern);
  if (peer || !isObject(pattern) || depth > MAX_DEPTH) return peer?.names ?? [];
  if (isMap(pattern)) return namesIn([...pattern.values()], depth);
  const keys = isArray(pattern) || isShape(pattern) ? keysOf(pattern) : [];
  return keys.flatMap(key => namesIn(pattern[key], depth + 1));
}

/** Ends a clause with alternatives. The names of those that missed still decide the kind of bindings object. */
export function noteNames(bound: Attempt, parts: readonly unknown[], hasOwn?: boolean): true {
  const names = parts.some(isObject) ? namesIn(parts) : [];
  if (hasOwn || names.length) bound.pairs ??= [];
  bound.hasInheritedName = !names.every(isOrdinaryKey);
  return true;
}

/** Passed to an unknown part inside a negation. It throws if that part binds a name. */
export const UNBOUND: Attempt = {
  set pairs(_: Attempt['pairs']) {
    misuse(messages.uselessBind('', 'a negation'));
  },
};

/** A condition gets bindings of its own. */
export const copyOf = (bindings: Keyed): Keyed =>
  bindings === NO_BINDINGS
    ? bindings
    : Object.assign(Object.create(prototypeOf(bindings)) as Keyed, bindings);
