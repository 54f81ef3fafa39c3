import { lookup } from '../compile/access-nodes';
import { all } from '../compile/logic-nodes';
import { check, type Node } from '../compile/node';
import { ABSENT } from '../support/keys';
import { isFunction, type Keyed } from '../support/kinds';

type Lookup = Pick<Map<unknown, unknown>, 'has' | 'get'>;

function readEntry(collection: Lookup, key: unknown): unknown {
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

const isLookup = check(
  value => isFunction((value as Keyed | undefined)?.has) && isFunction((value as Keyed).get),
);

export const entriesNode = (entries: readonly (readonly [unknown, Node])[]): Node =>
  all([
    isLookup,
    ...entries.map(([key, part]) =>
      lookup(key, part, value => readEntry(value as Lookup, key), false),
    ),
  ]);
