// Finds matchers in places where they would be compared as plain data, and so could never match.

import { misuse } from '../support/arguments';
import { isMap, isSet } from '../support/built-ins';
import { dataAt, keysOf } from '../support/keys';
import { isFunction, isObject, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import { AS_PEER } from '../support/protocol';
import type { Path } from './path';
import { placeOf } from './path';

const TS_PATTERN = /* @__PURE__ */ Symbol.for('@ts-pattern/matcher');

/** An instance may refer to the whole application, so the search stops after this many objects. */
const MAX_SEARCHED = 32;

export const isTsPattern = (pattern: Keyed): boolean => TS_PATTERN in pattern;

export function refuseTsPattern(pattern: Keyed, path: Path): void {
  if (isTsPattern(pattern)) misuse(messages.tsPatternMatcher(placeOf(path)));
}

const isAnyMatcher = (value: unknown): boolean =>
  isObject(value) && (AS_PEER in value || isTsPattern(value));

/** Looks through its fields and theirs, nearest first. It runs no getter. */
function holdsMatcher(instance: Keyed): boolean {
  const objects = new Set([instance]);
  let searched = 0;
  // A Set's iterator also visits what is added meanwhile.
  for (const object of objects) {
    if (isAnyMatcher(object)) return true;
    if (searched++ >= MAX_SEARCHED || ArrayBuffer.isView(object)) continue;
    const fields =
      isMap(object) || isSet(object)
        ? object.values()
        : keysOf(object).map(key => dataAt(object, key));
    for (const field of fields) if (isObject(field) && !isFunction(field)) objects.add(field);
  }
  return false;
}

/** The instances that have been searched already. `caseOf` meets the same one on each call. */
const harmless = /* @__PURE__ */ new WeakSet<object>();

export function refuseHeldMatcher(instance: Keyed, path: Path): void {
  if (harmless.has(instance)) return;
  if (holdsMatcher(instance))
    misuse(
      messages.matcherInInstance(show(instance.constructor), show({ ...instance }), placeOf(path)),
    );
  harmless.add(instance);
}

export function refuseMatcherInSet(set: Set<unknown>, path: Path): void {
  if ([...set].some(isAnyMatcher)) misuse(messages.matcherInSet(placeOf(path)));
}
