import { InvalidPatternError } from './errors';
import { isFunction, isKey, isPlain, type AnyFunction } from './kinds';
import { show } from './print';

export function refuse(who: string, what: string, given: unknown): never {
  throw new InvalidPatternError(`${who} needs ${what}, but got ${show(given)}.`);
}

export const needFunction = (who: string, given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse(who, 'a function', given);

export const needHandler = (given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse('A clause', 'a function as its last argument', given);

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
export function detached(method: string, remedy = 'Pass toFunction() instead'): never {
  throw new InvalidPatternError(`${method}() was called without its object. ${remedy}.`);
}
