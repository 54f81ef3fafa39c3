import { nameOfBuilder } from './builder-mark';
import { InvalidPatternError } from './errors';
import { isFunction, isKey, isPlain, type AnyFunction } from './kinds';
import { withoutObject } from './messages';
import { showGiven } from './print';

export function refuse(who: string, what: string, given: unknown): never {
  throw new InvalidPatternError(`${who} needs ${what}, but got ${showGiven(given)}.`);
}

export const needFunction = (who: string, given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse(who, 'a function', given);

export const needHandler = (given: unknown, who = 'A clause'): AnyFunction =>
  isFunction(given) ? given : refuse(who, 'a function as its last argument', given);

export function needCondition(given: unknown): AnyFunction {
  const condition = needFunction('whenIf()', given);
  return nameOfBuilder(condition)
    ? refuse('whenIf()', 'a condition, not a builder', given)
    : condition;
}

export function needKey(who: string, given: unknown): asserts given is PropertyKey {
  if (!isKey(given)) refuse(who, 'a key', given);
}

/** Reads options that hold one flag. A misspelled name would be ignored in silence, so it is refused. */
export function readFlag(who: string, options: unknown, name: string): boolean | undefined {
  const isValid =
    isPlain(options) &&
    Object.keys(options).every(key => key === name) &&
    (options[name] === undefined || typeof options[name] === 'boolean');
  return isValid
    ? (options[name] as boolean | undefined)
    : refuse(who, `{ ${name}: boolean }`, options);
}

/** For a method that was passed on as a function, and so has lost its object. */
export function detached(method: string, remedy?: string): never {
  throw new InvalidPatternError(withoutObject(method, remedy));
}
