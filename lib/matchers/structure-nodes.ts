import { at, lengthOf, lookup, notNil, ofLength } from '../compile/access-nodes';
import { all } from '../compile/logic-nodes';
import { check, type Node } from '../compile/node';
import { ABSENT } from '../support/keys';
import { isArray, isFunction, type Keyed } from '../support/kinds';

type Lookup = Pick<Map<unknown, unknown>, 'has' | 'get'>;

export const shapeNode = (fields: readonly Node[]): Node => (fields.length ? all(fields) : notNil);

/** An array with these items, of which one may be a `rest`. */
export function listNode(items: readonly Node[]): Node {
  const restIndex = items.findIndex(item => item.kind === 'rest');
  if (restIndex < 0)
    return all([ofLength(items.length), ...items.map((item, index) => at(index, item, index))]);

  const afterCount = items.length - restIndex - 1;
  const slice = (value: unknown): unknown =>
    isArray(value) && value.slice(restIndex, value.length - afterCount);
  const tests = items.map((item, index) => {
    if (index < restIndex) return at(index, item, index);
    const fromEnd = index - items.length;
    if (index > restIndex) return at(value => isArray(value) && value.at(fromEnd), item, fromEnd);
    return item.parts.length ? at(slice, item.parts[0], restIndex, 'slice') : all([]);
  });
  return all([check(value => lengthOf(value) >= items.length - 1), ...tests]);
}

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
