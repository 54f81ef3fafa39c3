// The parts of a compiled pattern that are known only at run time.

import { FUNCTION } from '../../matchers/matcher';
import { formOf } from '../../pattern/forms';
import { knownClasses } from '../../pattern/functions';
import type { Test } from '../../pattern/node';
import { TOP } from '../../pattern/path';
import { NO_PAIRS, peerOf } from '../../pattern/peer';
import { rawLeafTest } from '../../pattern/raw-leaves';
import { descendsFrom, nativeName } from '../../support/built-ins';
import { isFunction, isObject, isSame, type Keyed } from '../../support/kinds';
import { AS_PEER, HANDLER } from '../../support/protocol';
import { unlessItThrows } from '../../support/unless-it-throws';

export interface Part {
  /** The pattern, if it cannot change. A site asks again only when it meets another. */
  readonly pattern: unknown;
  /** The same, if it is a class for which `instanceof` is all that it takes. */
  readonly type: unknown;
  /** Without one, the whole clause must be tried. */
  readonly test: Test | undefined;
}

/** Compiled code stands at most 200 levels above a part, and the whole may have 256. */
const MAX_PART_DEPTH = 50;

export const isOfOtherRealm = (value: unknown, type: unknown): boolean =>
  isObject(value) && descendsFrom(value, nativeName(type) ?? '');

/** Gives `undefined` for a part that could change the meaning of what surrounds it. */
function testAlone(pattern: Keyed): Test | undefined {
  const peer = peerOf(pattern);
  if (peer) {
    const isAlone =
      !peer.rest && !peer.names.length && !peer.isOptional && peer.depth <= MAX_PART_DEPTH;
    return isAlone ? value => peer.test(value, NO_PAIRS) : undefined;
  }
  // If the part is invalid, the test of the whole clause will throw, and name the place.
  return unlessItThrows(() => rawLeafTest(formOf(pattern, TOP), pattern));
}

function inspect(pattern: unknown): Part {
  if (!isObject(pattern))
    return { pattern, type: undefined, test: value => isSame(pattern, value) };
  const test = testAlone(pattern);
  const known = knownClasses.get(pattern);
  return {
    // Nothing equals NaN.
    pattern: isFunction(pattern) || AS_PEER in pattern ? pattern : NaN,
    type: known && !known.name ? pattern : undefined,
    test,
  };
}

/** A matcher's own function plans itself once it is hot, which `caseOf` must never try. A guard's would run its handler. */
const ownTestOf = (pattern: unknown): Test | undefined =>
  isObject(pattern) && FUNCTION in pattern && !(HANDLER in pattern)
    ? (pattern[FUNCTION] as () => Test)()
    : undefined;

/** For `caseOf`, which may meet another pattern on each call. `last` is what it was given before. */
export const partOf = (pattern: unknown, last: Part | undefined): Part =>
  last !== undefined && last.pattern === pattern ? last : inspect(pattern);

/** For a match that is built once: the part's test, or 0 if `===` will do, or 1 if `instanceof` will. */
export function testFor(pattern: unknown): Test | 0 | 1 | undefined {
  if (!isObject(pattern) && !Number.isNaN(pattern)) return 0;
  const { type, test } = inspect(pattern);
  return type ? 1 : test && (ownTestOf(pattern) ?? test);
}
