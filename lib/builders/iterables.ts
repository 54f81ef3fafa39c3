import { toNode } from '../pattern/to-node';
import { tester } from '../plan/tier';
import { needFunction, refuse } from '../support/arguments';
import { isFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { PatternFor } from '../types/clause';
import type { Filtered, Rejected } from '../types/guard';
import type { Hint } from '../types/pattern';

const needIterable = <T>(name: string, items: Iterable<T>): Iterable<T> =>
  isFunction((items as unknown as Keyed | undefined)?.[Symbol.iterator])
    ? items
    : refuse(messages.needsIterable(`${name}()`), items);

function select(
  name: string,
  items: Iterable<unknown>,
  pattern: unknown,
  wanted: boolean,
  limit = Infinity,
): unknown[] {
  const matches = tester(toNode(pattern));
  const selected = [];
  for (const item of needIterable(name, items)) {
    if (matches(item) === wanted && selected.push(item) === limit) break;
  }
  return selected;
}

function slice<T>(name: string, items: Iterable<T>, pattern: unknown, cutsAfter: boolean): T[][] {
  const matches = tester(toNode(pattern));
  const slices: T[][] = [];
  let isAtCut = true;
  for (const item of needIterable(name, items)) {
    const isMatch = matches(item);
    if (isAtCut || (isMatch && !cutsAfter)) slices.push([]);
    slices[slices.length - 1].push(item);
    isAtCut = isMatch && cutsAfter;
  }
  return slices;
}

/**
 * Gives the items that match.
 * @signature grep(items: Iterable<T>, pattern: Pattern): T[]
 * @example
 * grep(new Set(['a', 1, 'b']), String); // => ['a', 'b']
 */
export function grep<T, const P extends Hint<T>>(
  items: Iterable<T>,
  pattern: PatternFor<T, P>,
): Filtered<T, P, P>[] {
  return select('grep', items, pattern, true) as never;
}

/**
 * Gives the items that do not match.
 * @signature grepV(items: Iterable<T>, pattern: Pattern): T[]
 * @example
 * grepV(['a', 1, 'b'], String); // => [1]
 */
export function grepV<T, const P extends Hint<T>>(
  items: Iterable<T>,
  pattern: PatternFor<T, P>,
): Rejected<T, P>[] {
  return select('grepV', items, pattern, false) as never;
}

/**
 * Says whether exactly one item matches. It stops at the second.
 * @signature one(items: Iterable<T>, pattern: Pattern): boolean
 * @example
 * one([1, 2, 3], gt(2)); // => true
 */
export function one<T, const P extends Hint<T>>(
  items: Iterable<T>,
  pattern: PatternFor<T, P>,
): boolean {
  return select('one', items, pattern, true, 2).length === 1;
}

/**
 * Cuts the items into arrays, before each match.
 * @signature sliceBefore(items: Iterable<T>, pattern: Pattern): T[][]
 * @example
 * sliceBefore(['#a', 'x', '#b'], /^#/); // => [['#a', 'x'], ['#b']]
 */
export function sliceBefore<T, const P extends Hint<T>>(
  items: Iterable<T>,
  pattern: PatternFor<T, P>,
): T[][] {
  return slice('sliceBefore', items, pattern, false);
}

/**
 * Cuts the items into arrays, after each match.
 * @signature sliceAfter(items: Iterable<T>, pattern: Pattern): T[][]
 * @example
 * sliceAfter([1, 0, 2, 0], 0); // => [[1, 0], [2, 0]]
 */
export function sliceAfter<T, const P extends Hint<T>>(
  items: Iterable<T>,
  pattern: PatternFor<T, P>,
): T[][] {
  return slice('sliceAfter', items, pattern, true);
}

/**
 * Counts the items for each key, in the order in which the keys first appear. Without a function, each item is
 * its own key.
 * @signature countBy(items: Iterable<T>, toKey?: (item: T) => Key): Map<Key, number>
 * @example
 * countBy(['a', 'bb', 'c'], text => text.length); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, Key = T>(
  items: Iterable<T>,
  toKey?: (item: T) => Key,
): Map<Key, number> {
  if (toKey !== undefined) needFunction('countBy()', toKey);
  const counts = new Map<Key, number>();
  for (const item of needIterable('countBy', items)) {
    const key = toKey ? toKey(item) : (item as unknown as Key);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
