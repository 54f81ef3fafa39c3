// Tests the parts of a compiled pattern that are known only at run time. `bound` is given where the
// names that a part binds can matter.

import { queryDirectly, SKIPPED, testDirectly, type Attempt } from '../pattern/direct';
import { formOf, isSchema } from '../pattern/forms';
import { knownClasses } from '../pattern/functions';
import type { Test } from '../pattern/node';
import { TOP, type Path } from '../pattern/path';
import { NO_PAIRS, peerOf } from '../pattern/peer';
import { rawLeafTest } from '../pattern/raw-leaves';
import { nameOfBuilder } from '../support/builder-mark';
import { ABSENT, readKey } from '../support/keys';
import { isArray, isFunction, isObject, isSame, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { pathAlong } from './settle';

/** A key or an index, or all those that lead to a part. */
type Where = string | number | readonly (string | number)[];

const INSTANCE = 1;

/** The tests of functions and matchers, which cannot change. For a class, `instanceof` may be all it takes. */
const tests = /* @__PURE__ */ new WeakMap<object, Test | typeof INSTANCE>();

/** To remember a pattern that is made anew on each call costs more than its test. So only one in so many is. */
const REMEMBER_EVERY = 17;
let strangers = 0;

/** For a pattern that has just been tested, and so is valid. */
function meet(pattern: Keyed): void {
  strangers = (strangers + 1) % REMEMBER_EVERY;
  if (strangers) return;
  if (isFunction(pattern)) {
    const test = rawLeafTest(formOf(pattern, TOP), pattern)!;
    const isPlainClass = !isSchema(pattern) && knownClasses.get(pattern)?.name === '';
    tests.set(pattern, isPlainClass ? INSTANCE : test);
    return;
  }
  const peer = peerOf(pattern);
  if (!peer || peer.names.length || peer.isOptional || peer.rest) return;
  const { test } = peer;
  tests.set(pattern, value => test(value, NO_PAIRS));
}

const isMereArrow = (pattern: Keyed): boolean =>
  !pattern.prototype && !pattern['~standard'] && !pattern.ast && !nameOfBuilder(pattern);

const pathOf = (where: Where | undefined): Path => pathAlong([where ?? []].flat());

function fitsObject(value: unknown, pattern: Keyed, bound?: Attempt, where?: Where): boolean {
  if (isFunction(pattern) && isMereArrow(pattern)) return verdict(pattern(value), pattern);
  const test = tests.get(pattern);
  if (test) return test === INSTANCE ? value instanceof (pattern as never) : test(value);
  const isMatch = testDirectly(pattern, value, bound ?? {}, pathOf(where));
  meet(pattern);
  return isMatch;
}

export function fits(value: unknown, pattern: unknown, bound?: Attempt, where?: Where): boolean {
  if (typeof pattern === 'string') return value === pattern;
  return isObject(pattern) ? fitsObject(value, pattern, bound, where) : isSame(pattern, value);
}

const isPresent = (holder: unknown, where: Where): boolean =>
  readKey(holder, typeof where === 'object' ? where[where.length - 1] : where) !== ABSENT;

/** Only an optional pattern accepts an absent key. Without a holder nothing passes, but a mistake still shows. */
function fitsNothing(pattern: unknown, holder: unknown, where: Where, bound?: Attempt): boolean {
  const found = holder == null ? SKIPPED : ABSENT;
  return (
    isObject(pattern) &&
    !tests.has(pattern) &&
    testDirectly(pattern, found, bound ?? {}, pathOf(where))
  );
}

/** For what was `found` under a key. */
export function fitsKey(
  found: unknown,
  pattern: unknown,
  holder: unknown,
  where: Where,
  bound?: Attempt,
): boolean {
  return found !== undefined || isPresent(holder, where)
    ? fits(found, pattern, bound, where)
    : fitsNothing(pattern, holder, where, bound);
}

export function fitsAny(value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean {
  const mark = bound?.pairs?.length ?? 0;
  for (let index = 0; index < patterns.length; index++) {
    if (fits(value, patterns[index], bound, index)) return true;
    // A failed alternative leaves nothing bound.
    bound?.pairs?.splice(mark);
  }
  return false;
}

export function fitsAnyKey(
  found: unknown,
  patterns: readonly unknown[],
  holder: unknown,
  key: string,
  bound?: Attempt,
): boolean {
  const mayPass =
    found !== undefined ||
    isPresent(holder, key) ||
    (holder != null && patterns.some(pattern => peerOf(pattern)?.isOptional));
  return mayPass && fitsAny(found, patterns, bound);
}

/** For a list that has such a part as an item, which may be a `rest`. */
export function fitsList(value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean {
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index];
    if (typeof pattern === 'object' && pattern && !tests.has(pattern)) {
      const isMatch = testDirectly(patterns, value, bound ?? {});
      meet(pattern as Keyed);
      return isMatch;
    }
  }
  if (!isArray(value) || value.length !== patterns.length) return false;
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index];
    const isMatch = isObject(pattern)
      ? fitsObject(value[index], pattern, (bound ??= {}), index)
      : isSame(pattern, value[index]);
    if (!isMatch) return false;
  }
  return true;
}

/** For the patterns of `when(a, b, …)`. */
export const fitsQuery = (value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean =>
  queryDirectly(patterns, value, bound ?? {});

const built = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The matcher that a function of the user's module builds. It is always the same, so one serves. */
export function once(build: () => unknown): unknown {
  if (!built.has(build)) built.set(build, build());
  return built.get(build);
}
