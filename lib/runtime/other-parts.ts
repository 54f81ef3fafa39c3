// Tests an unknown part that is no string or number. Functions and matchers cannot change, so what
// they are is remembered.

import { SKIPPED, testDirectly, type Attempt } from '../pattern/direct';
import { formOf } from '../pattern/forms';
import { knownClasses } from '../pattern/functions';
import { pathAlong, TOP } from '../pattern/path';
import { NO_PAIRS, peerOf } from '../pattern/peer';
import { rawLeafTest } from '../pattern/raw-leaves';
import { nameOfBuilder } from '../support/builder-mark';
import { ABSENT, readKey } from '../support/keys';
import { isFunction, isObject, isSame, type Keyed } from '../support/kinds';
import type { Peer } from '../support/protocol';
import { verdict } from '../support/verdict';

/** A key or an index, or all those that lead to a part. */
export type Where = string | number | readonly (string | number)[];

/** A pattern's test or, for a class whose instances are just what descends from it, its prototype. */
const remembered = /* @__PURE__ */ new WeakMap<object, Peer['test'] | object>();

/** Some patterns are new on each call, and storing those costs more than testing them. So only one in 17 is stored. */
const REMEMBER_EVERY = 17;
let testCount = 0;

export const isPresent = (holder: unknown, where: Where): boolean =>
  readKey(holder, typeof where === 'object' ? where[where.length - 1] : where) !== ABSENT;

/** For a pattern that has just been tested, and so is valid. */
function remember(pattern: Keyed): void {
  const peer = peerOf(pattern);
  if (peer && !peer.names.length && !peer.isOptional) remembered.set(pattern, peer.test);
  if (!isFunction(pattern)) return;
  const form = formOf(pattern, TOP);
  // `instanceof` is slow where it meets many classes.
  const isPlainClass =
    form === 'function' &&
    knownClasses.get(pattern)?.name === '' &&
    pattern[Symbol.hasInstance] === Object[Symbol.hasInstance] &&
    !Object.getOwnPropertyDescriptor(pattern, 'prototype')?.writable;
  remembered.set(
    pattern,
    isPlainClass ? (pattern.prototype as object) : rawLeafTest(form, pattern)!,
  );
}

/** Whether a function is a plain arrow. It uses `in`, since reading `prototype` is several times slower. */
const isMereArrow = (pattern: Keyed): boolean =>
  !('prototype' in pattern) && !pattern['~standard'] && !pattern.ast && !nameOfBuilder(pattern);

export function fitsOther(
  found: unknown,
  pattern: unknown,
  bound: Attempt | undefined,
  where: Where | undefined,
  isKeyed?: boolean,
  holder?: unknown,
): boolean {
  const isThere = found !== undefined || !isKeyed || isPresent(holder, where!);
  if (!isObject(pattern)) return isThere && isSame(pattern, found);
  if (isFunction(pattern) && isMereArrow(pattern))
    return isThere && verdict(pattern(found), pattern);
  const known = remembered.get(pattern);
  if (isFunction(known)) return isThere && (known(found, NO_PAIRS) as boolean);
  if (known) return Object.prototype.isPrototypeOf.call(known, found as object);

  // Only an optional pattern accepts an absent key. Without a holder nothing matches, but the pattern is still checked.
  const value = isThere ? found : holder == null ? SKIPPED : ABSENT;
  const path = pathAlong(typeof where === 'object' ? where : where === undefined ? [] : [where]);
  const isMatch = testDirectly(pattern, value, bound ?? {}, path);
  if (++testCount % REMEMBER_EVERY === 0) remember(pattern);
  return isMatch;
}
