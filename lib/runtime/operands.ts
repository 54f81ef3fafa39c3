// Handlers and builders' arguments that are known only at run time. With these, no matcher is built.

import { isBound } from '../pattern/bounds';
import type { TextNode } from '../pattern/node';
import { nameOfBuilder } from '../support/builder-mark';
import { descendsFrom, nativeName, timeOf } from '../support/built-ins';
import { isFunction, isObject, type AnyFunction } from '../support/kinds';
import { refuse, unmatched } from './light';

export const checkHandler = (given: unknown): unknown =>
  isFunction(given) ? given : refuse('A clause', 'a function as its last argument', given);

/** For the handler of `exhaustive`. */
export const checkFallback = (given: unknown = unmatched): unknown => checkHandler(given);

export const checkPredicate = (given: unknown, who = 'satisfies()'): AnyFunction =>
  isFunction(given) ? given : refuse(who, 'a function', given);

export const checkCondition = (given: unknown): unknown =>
  nameOfBuilder(checkPredicate(given, 'whenIf()'))
    ? refuse('whenIf()', 'a condition, not a builder', given)
    : given;

export const checkText = (given: unknown, builder: string): unknown =>
  typeof given === 'string' ? given : refuse(`${builder}()`, 'a string', given);

export function hasText(value: unknown, text: unknown, method: TextNode['method']): boolean {
  checkText(text, method);
  return typeof value === 'string' && value[method](text as string);
}

export const checkClass = (given: unknown): unknown =>
  isFunction(given) && (given.prototype || given.name.startsWith('bound '))
    ? given
    : refuse('instanceOf()', 'a class', given);

/** As `instanceof`, but a native class knows its instances from other realms too. */
export const isInstance = (value: unknown, type: AnyFunction): boolean =>
  value instanceof type ||
  (isObject(value) &&
    !(value instanceof Object && type instanceof Object) &&
    descendsFrom(value, nativeName(type) ?? ''));

/** A date is copied. */
export function checkBound(given: unknown, builder: string): unknown {
  if (!isBound(given)) refuse(`${builder}()`, 'a number, bigint, string or valid date', given);
  return isObject(given) ? new Date(+given) : given;
}

function compareKinds(value: unknown, bound: unknown): number {
  const [a, b] = isObject(bound) ? [timeOf(value), +bound] : [value as number, bound as number];
  if (typeof a !== typeof b) return NaN;
  return a! < b ? -1 : a! > b ? 1 : a === b ? 0 : NaN;
}

/** Its sign tells how the value stands to the bound. It is `NaN` for a value of another kind. */
export function compare(value: unknown, bound: unknown, builder: string): number {
  if (typeof value !== 'number' || !Number.isFinite(bound))
    return compareKinds(value, checkBound(bound, builder));
  return value - (bound as number);
}

export function checkRange(low: unknown, high: unknown): void {
  if (!(compare(checkBound(low, 'range'), high, 'range') <= 0))
    refuse('range()', 'two bounds of one kind, the lower first', [low, high]);
}

export function isInRange(value: unknown, low: unknown, high: unknown): boolean {
  checkRange(low, high);
  return compare(value, low, 'range') >= 0 && compare(value, high, 'range') <= 0;
}
