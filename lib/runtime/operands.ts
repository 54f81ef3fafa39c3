// Handlers and builders' arguments that are known only at run time. With these, no matcher is built.

import { noMatch } from '../clauses/clause-chain';
import type { TextNode } from '../pattern/node';
import { needBound, needFunction, needHandler, needText, refuse } from '../support/arguments';
import { descendsFrom, nativeName, timeOf } from '../support/built-ins';
import { isObject, type AnyFunction } from '../support/kinds';
import * as messages from '../support/messages/library';

/** For the handler of `exhaustive`. */
export const checkFallback = (given: unknown = noMatch): unknown => needHandler(given);

export const checkPredicate = (given: unknown): unknown => needFunction('satisfies()', given);

export function hasText(value: unknown, given: unknown, method: TextNode['method']): boolean {
  const text = needText(given, method);
  return typeof value === 'string' && value[method](text);
}

/** As `instanceof`, but a native class knows its instances from other realms too. */
export const isInstance = (value: unknown, type: AnyFunction): boolean =>
  value instanceof type ||
  (isObject(value) &&
    !(value instanceof Object && type instanceof Object) &&
    descendsFrom(value, nativeName(type) ?? ''));

function compareKinds(value: unknown, bound: unknown): number {
  const [a, b] = isObject(bound) ? [timeOf(value), +bound] : [value as number, bound as number];
  if (typeof a !== typeof b) return NaN;
  return a! < b ? -1 : a! > b ? 1 : a === b ? 0 : NaN;
}

/** Negative, zero or positive, as the value is below, at or above the bound. It is `NaN` for another kind of value. */
export function compare(value: unknown, bound: unknown, builder: string): number {
  if (typeof value !== 'number' || !Number.isFinite(bound))
    return compareKinds(value, needBound(bound, builder));
  return value - (bound as number);
}

export function checkRange(low: unknown, high: unknown): void {
  if (!(compare(needBound(low, 'range'), high, 'range') <= 0))
    refuse(messages.NEEDS_RANGE, [low, high]);
}

export function isInRange(value: unknown, low: unknown, high: unknown): boolean {
  checkRange(low, high);
  return compare(value, low, 'range') >= 0 && compare(value, high, 'range') <= 0;
}
