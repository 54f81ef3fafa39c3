import { ABSENT } from '../support/keys';
import { isFunction, type Keyed } from '../support/kinds';

type Lookup = Pick<Map<unknown, unknown>, 'has' | 'get'>;

export const isLookup = (value: unknown): value is Lookup =>
  isFunction((value as Keyed | undefined)?.has) && isFunction((value as Keyed).get);

/** What a collection holds under a key, or `ABSENT`. A symbol or number is tried as text too. */
export function readEntry(collection: Lookup, key: unknown): unknown {
  try {
    if (collection.has(key)) return collection.get(key);
  } catch (error) {
    // Headers and URLSearchParams throw when they are asked for a symbol.
    if (typeof key !== 'symbol') throw error;
  }
  const text =
    typeof key === 'symbol' ? key.description : typeof key === 'number' ? `${key}` : undefined;
  return text === undefined ? ABSENT : readEntry(collection, text);
}
