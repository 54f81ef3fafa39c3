// The test behind `caseOf`. It reads a raw pattern as it comes, and makes no nodes. A matcher in the
// pattern brings its own test.

import { ABSENT, isOrdinaryKey, readKey, symbolsOf } from '../support/keys';
import { hasOwn, isArray, isFunction, isObject, isSame, type Keyed } from '../support/kinds';
import type { Pair, Peer } from '../support/protocol';
import { isLookup, readEntry } from './entries';
import { formOf, hasProtocol, isObjectLiteral } from './forms';
import { isOfClass, knownClasses } from './functions';
import { checkDepth, secondRest } from './invalid';
import { below, TOP, type Path } from './path';
import { checkPlace, isRest, NO_PAIRS, peerOf } from './peer';
import { rawLeafTest } from './raw-leaves';
import { NO_BINDINGS, toBindings } from './trail';

/** Takes the place of the value after a miss. The rest of the pattern is still visited, to find mistakes in it. */
export const SKIPPED = /* @__PURE__ */ Symbol('skipped');

/** What one clause's test has bound. */
export interface Attempt {
  /** The bindings. They are created when the first matcher with names is reached. */
  pairs?: Pair[] | undefined;
  hasInheritedName?: boolean;
  /** After a miss: whether this part is sure to be valid, and so need not be visited. */
  maySkip?(part: unknown, path: Path): boolean;
}

export const bindingsOf = ({ pairs, hasInheritedName }: Attempt): Keyed =>
  pairs ? toBindings(pairs, hasInheritedName) : NO_BINDINGS;

const isThere = (value: unknown): boolean =>
  typeof value !== 'symbol' || (value !== SKIPPED && value !== ABSENT);

export function testDirectly(
  pattern: unknown,
  value: unknown,
  attempt: Attempt,
  path = TOP,
): boolean {
  if (!isObject(pattern)) return isSame(pattern, value);
  // Arrays, classes and object literals are the most common patterns, so they are handled first.
  if (isArray(pattern)) return testList(pattern, value, attempt, path);
  if (isFunction(pattern)) {
    const known = knownClasses.get(pattern);
    if (known) return isThere(value) && isOfClass(known, value);
  } else if (isObjectLiteral(pattern)) {
    return testShape(pattern, value, attempt, path);
  }
  const peer = peerOf(pattern);
  return peer ? testMatcher(peer, value, attempt, path) : testByForm(pattern, value, attempt, path);
}

function testByForm(pattern: Keyed, value: unknown, attempt: Attempt, path: Path): boolean {
  const form = formOf(pattern, path);
  if (form !== 'entries') return isThere(value) && rawLeafTest(form, pattern)!(value);
  let isMatch = isLookup(value);
  for (const [key, part] of pattern as unknown as Map<unknown, unknown>) {
    const found = isMatch ? readEntry(value as never, key) : SKIPPED;
    isMatch = testDirectly(part, found, attempt, below(path, key));
  }
  return isMatch;
}

function testMatcher(peer: Peer, value: unknown, attempt: Attempt, path: Path): boolean {
  checkPlace(peer, path);
  if (!isThere(value)) {
    if (value === SKIPPED || !peer.isOptional) return false;
    value = undefined;
  }
  if (!peer.names.length) return peer.test(value, NO_PAIRS);
  attempt.hasInheritedName ||= peer.hasInheritedName ?? !peer.names.every(isOrdinaryKey);
  return peer.test(value, (attempt.pairs ??= []));
}

function testList(
  pattern: readonly unknown[],
  value: unknown,
  attempt: Attempt,
  path: Path,
): boolean {
  checkDepth(path, 1);
  const items = value as readonly unknown[];
  // How many more items the value has than the pattern. Only a `rest` can take them.
  const extra = isArray(value) ? items.length - pattern.length : -Infinity;
  let isMatch = extra === 0 || (extra >= -1 && pattern.some(isRest));
  let isAfterRest = false;
  for (let index = 0; index < pattern.length; index++) {
    const part = pattern[index];
    if (!isMatch && attempt.maySkip?.(part, path)) continue;
    const place = isObject(part) ? below(path, index) : path;
    const peer = peerOf(part);
    if (peer?.rest) {
      if (isAfterRest) secondRest(place);
      isAfterRest = true;
      checkDepth(place, peer.depth);
      for (const slice of peer.rest)
        isMatch &&= testMatcher(slice, items.slice(index, index + extra + 1), attempt, place);
    } else {
      const item = isMatch ? items[isAfterRest ? index + extra : index] : SKIPPED;
      isMatch = peer
        ? testMatcher(peer, item, attempt, place)
        : testDirectly(part, item, attempt, place);
    }
  }
  return isMatch;
}

function testShape(pattern: Keyed, value: unknown, attempt: Attempt, path: Path): boolean {
  checkDepth(path, 1);
  let isMatch = value != null && isThere(value);
  let isSureShape = false;
  let isEmpty = true;
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    isEmpty = false;
    const part = pattern[key];
    // Most clauses miss on a tag, and for that a plain read is enough.
    if (typeof part === 'string') {
      isMatch &&=
        (value as Keyed)[key] === part && (hasOwn(value, key) || readKey(value, key) === part);
      continue;
    }
    if (!isObject(part)) {
      isMatch &&= isSame(part, readKey(value, key));
      continue;
    }
    if (!isMatch && attempt.maySkip?.(part, path)) continue;
    if (!isSureShape) {
      if ((isFunction(part) || pattern.asymmetricMatch) && hasProtocol(pattern))
        return testByForm(pattern, value, attempt, path);
      isSureShape = true;
    }
    const place = below(path, key);
    const peer = peerOf(part);
    const found = isMatch ? readKey(value, key) : SKIPPED;
    isMatch = peer
      ? testMatcher(peer, found, attempt, place)
      : testDirectly(part, found, attempt, place);
  }
  if (isEmpty && hasProtocol(pattern)) return testByForm(pattern, value, attempt, path);
  // Listing symbols costs more than all the rest, so it waits until it matters.
  if (!isMatch) return false;
  for (const key of symbolsOf(pattern))
    if (!testDirectly(pattern[key], readKey(value, key), attempt, below(path, key))) return false;
  return true;
}

/** The same for the patterns of an `and` query. */
export function queryDirectly(
  patterns: readonly unknown[],
  value: unknown,
  attempt: Attempt,
): boolean {
  if (isArray(value) || patterns.some(isRest)) return testList(patterns, value, attempt, TOP);
  let isMatch = true;
  for (let index = 0; index < patterns.length; index++)
    isMatch = testDirectly(patterns[index], isMatch ? value : SKIPPED, attempt, below(TOP, index));
  return isMatch;
}
