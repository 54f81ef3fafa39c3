// What a rule is made of, and how large it may be.

import { placeOf, TOP, below, type Path } from '../pattern/path';
import { misuse } from '../support/arguments';
import { isArray, isPlain } from '../support/kinds';
import * as messages from '../support/messages/rules';
import { show } from '../support/print';

const MAX_LEVELS = 100;
const MAX_VALUES = 50_000;
const MAX_CHARACTERS = 2_000_000;
/** Each level of a pattern lists all the names below it, so many names in a deep rule would take seconds. */
const MAX_NAMES = 1000;

/** Throws the error for the part of a rule at this path. */
export const refuseAt = (path: Path, problem: string): never =>
  misuse(messages.invalidRule(placeOf(path), problem));

/** `need` is one of the messages that say what an argument must be. */
export const refuseArgument = (path: Path, need: string, given: unknown): never =>
  refuseAt(path, messages.wrongOperand(need, show(given, 60)));

export const isOperator = (key: string): boolean => key.startsWith('$') && !key.startsWith('$$');
export const escapeKey = (key: string): string => (key.startsWith('$') ? `$${key}` : key);
export const unescapeKey = (key: string): string => (key.startsWith('$$') ? key.slice(1) : key);

/** Called for each part that is read or written. Circular data, or parts that are shared many times, would never end. */
export type Counter = (path: Path) => void;

export function partCounter(): Counter {
  let count = 0;
  return path => {
    if (++count > MAX_VALUES) refuseAt(path, messages.TOO_MANY_VALUES);
    if (path.length > MAX_LEVELS) refuseAt(path, messages.TOO_MANY_LEVELS);
  };
}

/** One for a `$bind`, and one for each hole of a `$template`. */
function countNames(value: unknown, { key }: Path): number {
  if (key !== '$template' || typeof value !== 'string') return Number(key === '$bind');
  return value.replace(/\{\{/g, '').split('{').length - 1;
}

/** Throws unless this is JSON within the limits. It stops as soon as one is passed, however large the rest is. */
export function checkJson(rule: unknown): void {
  const count = partCounter();
  let characters = 0;
  let names = 0;

  function check(value: unknown, path: Path): void {
    count(path);
    for (const text of [value, path.key]) if (typeof text === 'string') characters += text.length;
    if (characters > MAX_CHARACTERS) refuseAt(path, messages.TOO_MUCH_TEXT);
    names += countNames(value, path);
    if (names > MAX_NAMES) refuseAt(path, messages.TOO_MANY_NAMES);

    if (isArray(value)) {
      for (let index = 0; index < value.length; index++) check(value[index], below(path, index));
    } else if (isPlain(value) && !Object.getOwnPropertySymbols(value).length) {
      for (const key of Object.keys(value)) check(value[key], below(path, key));
    } else {
      const isJson = value === null || typeof value === 'string' || typeof value === 'boolean';
      if (!isJson && !Number.isFinite(value)) refuseAt(path, messages.notJson(show(value, 60)));
    }
  }

  check(rule, TOP);
}
