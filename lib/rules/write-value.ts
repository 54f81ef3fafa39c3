// Writes plain values as `read-value.ts` reads them.

import { below, placeOf, type Path } from '../pattern/path';
import { misuse } from '../support/arguments';
import { lineageOf, timeOf } from '../support/built-ins';
import { keysOf } from '../support/keys';
import { isArray, isObject, isPlain, prototypeOf, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/rules';
import { show } from '../support/print';
import { escapeKey, type Counter } from './json';
import { BIGINT } from './read-value';
import type { Rule } from './rule';

/** `part` is printed already. */
export const cannotStore = (part: string, path: Path, why: string): never =>
  misuse(messages.cannotStore(part, placeOf(path), why));

export const writeKey = (key: PropertyKey, path: Path): string =>
  typeof key === 'symbol' ? cannotStore(show(key), path, messages.IS_SYMBOL) : escapeKey(`${key}`);

/** An object would be compared by its identity here, and that cannot be stored. */
export function writePrimitive(value: unknown, path: Path): Rule {
  if (isObject(value)) return cannotStore(show(value), path, messages.IS_IDENTITY);
  if (typeof value === 'symbol') return cannotStore(show(value), path, messages.IS_SYMBOL);
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint')
    return BIGINT.test(`${value}`)
      ? { $bigint: `${value}` }
      : cannotStore(show(value), path, messages.IS_HUGE);
  const isSpecial = typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0));
  return (isSpecial ? { $number: show(value) } : value) as Rule;
}

/** The name of the built-in class that made this very object. An instance of a subclass has none. */
function builtInOf(object: object): string | undefined {
  const [name] = lineageOf(object);
  return lineageOf(prototypeOf(object))[0] === name ? undefined : name;
}

export function writeValue(value: unknown, path: Path, count: Counter): Rule {
  count(path);
  if (!isObject(value)) return writePrimitive(value, path);
  const write = (item: unknown, key: unknown): Rule => writeValue(item, below(path, key), count);
  const keys = keysOf(value);
  if (
    isArray(value) &&
    keys.length === value.length &&
    keys.every((key, index) => key === `${index}`)
  )
    return Array.from(value, write);
  if (isPlain(value))
    return Object.fromEntries(keys.map(key => [writeKey(key, path), write(value[key], key)]));
  const builtIn = keys.length ? undefined : builtInOf(value);
  if (builtIn === 'Date' && !Number.isNaN(timeOf(value)))
    return { $date: new Date(timeOf(value)!).toISOString() };
  const members = value as Keyed & Iterable<unknown>;
  if (builtIn === 'Set') return { $set: Array.from(members, write) };
  if (builtIn === 'Map') return { $map: Array.from(members, write) };
  return cannotStore(show(value), path, messages.IS_NOT_DATA);
}
