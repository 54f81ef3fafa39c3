// Checks of the arguments that users give. The builders and compiled code share them.

import { nameOfBuilder } from './builder-mark';
import { timeOf } from './built-ins';
import { InvalidPatternError } from './errors';
import { isFunction, isKey, isObject, isPlain, type AnyFunction } from './kinds';
import * as messages from './messages/library';
import { show } from './print';

export type Ordered = number | bigint | string | Date;

export function misuse(message: string): never {
  throw new InvalidPatternError(message);
}

/** `need` is one of the messages that say what an argument must be. */
export function refuse(need: string, given: unknown): never {
  misuse(messages.wrongArgument(need, show(given)));
}

/** For a method that was passed on as a function, and so has lost its object. */
export const detached = (method: string): never => misuse(messages.detachedMethod(method));

export const needFunction = (who: string, given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse(messages.needsFunction(who), given);

export const needHandler = (given: unknown, who = 'A clause'): AnyFunction =>
  isFunction(given) ? given : refuse(messages.needsHandler(who), given);

export function needCondition(given: unknown): AnyFunction {
  const condition = needFunction('whenIf()', given);
  return nameOfBuilder(condition) ? refuse(messages.NEEDS_CONDITION, given) : condition;
}

export function needKey(who: string, given: unknown): asserts given is PropertyKey {
  if (!isKey(given)) refuse(messages.needsKey(who), given);
}

export const needText = (given: unknown, builder: string): string =>
  typeof given === 'string' ? given : refuse(messages.needsString(`${builder}()`), given);

export const needClass = (given: unknown): AnyFunction =>
  isFunction(given) && (given.prototype || given.name.startsWith('bound '))
    ? given
    : refuse(messages.NEEDS_CLASS, given);

/** Returns a copy if the bound is a date, since a date can be changed. */
export function needBound(given: unknown, builder: string): Ordered {
  const bound = (isObject(given) ? new Date(timeOf(given) ?? NaN) : given) as Ordered;
  // NaN and an invalid date are not even equal to themselves.
  const isValid = bound != null && !['boolean', 'symbol'].includes(typeof bound) && bound <= bound;
  return isValid ? bound : refuse(messages.needsBound(`${builder}()`), given);
}

/** Reads options that hold one flag. A misspelled name would be ignored in silence, so it is refused. */
export function readFlag(who: string, options: unknown, name: string): boolean | undefined {
  const isValid =
    isPlain(options) &&
    Object.keys(options).every(key => key === name) &&
    (options[name] === undefined || typeof options[name] === 'boolean');
  return isValid
    ? (options[name] as boolean | undefined)
    : refuse(messages.needsFlag(who, name), options);
}
