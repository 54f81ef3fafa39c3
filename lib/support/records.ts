// Whether an object's own keys tell what it holds.

import { isStoresCollection, lineageOf } from './built-ins';
import {
  hasOwn,
  isArray,
  isFunction,
  isObject,
  isRootPrototype,
  prototypeOf,
  type Keyed,
} from './kinds';

/** An object of no class. Parsers of queries give theirs an empty prototype, for speed. */
export function isClassless(object: object): boolean {
  const prototype = prototypeOf(object);
  if (!prototype || isRootPrototype(prototype)) return true;
  return (
    !hasOwn(prototype, 'constructor') &&
    !Reflect.ownKeys(prototype).length &&
    isClassless(prototype)
  );
}

/**
 * An object that is not an array, a Map, a Date or another built-in. One that has a `Symbol.toStringTag` and no string
 * keys, such as Node's `Headers`, is taken to hide its contents, and is not a record either.
 */
export function isRecord(value: unknown): value is Keyed {
  if (!isObject(value) || isFunction(value) || isArray(value) || isStoresCollection(value))
    return false;
  if (isClassless(value)) return true;
  const isOrdinary = (lineageOf(value)[0] ?? 'Object') === 'Object';
  return isOrdinary && (!(Symbol.toStringTag in value) || Object.keys(value).length > 0);
}

/** A record's keys with their values. A getter that throws does so only when its pair is read. */
export function pairsOf(record: Keyed, keys: readonly PropertyKey[]): unknown[][] {
  try {
    return keys.map(key => [key, record[key]]);
  } catch {
    return keys.map(key => Object.defineProperty([key], 1, { get: () => record[key] }));
  }
}
