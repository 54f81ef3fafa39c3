// Deep equality of data, for `eq` and for a name that is bound twice.

import { descend } from '../depth';
import { keysOf } from '../keys';
import { isObject, isSame, type AnyFunction, type Keyed } from '../kinds';
import { verdict } from '../verdict';
import { hasher } from './hash';
import { keyedPartOf, viewOf } from './view';

type Collection = Set<unknown> & Map<unknown, unknown>;

interface Comparison {
  /** Pairs that are being compared or were found equal. A cycle that leads back to one ends there. */
  readonly assumed: Map<object, Set<object>>;
  /** The same, oldest first, so that those of a failed trial can be taken back. */
  readonly log: [Set<object>, object][];
  /** What is left to compare, the next last. With a stack of its own, depth is no danger. */
  readonly pending: (() => boolean)[];
  hash?: (value: unknown) => number;
}

/** Notes that two objects are being compared. Returns false if they were noted before. */
function assume({ assumed, log }: Comparison, a: object, b: object): boolean {
  const partners = assumed.get(a) ?? new Set();
  if (partners.has(b)) return false;
  assumed.set(a, partners.add(b));
  log.push([partners, b]);
  return true;
}

/** Compares two members of a collection. If they differ, what was assumed on the way is taken back. */
function tryPair(a: unknown, b: unknown, comparison: Comparison): boolean {
  const mark = comparison.log.length;
  if (descend(compare, a, b, comparison)) return true;
  for (const [partners, partner] of comparison.log.splice(mark)) partners.delete(partner);
  return false;
}

/** Members may stand in any order, so each needs a partner of its own. Often the order is the same. */
function pairUp(
  left: readonly unknown[],
  right: readonly unknown[],
  comparison: Comparison,
): boolean {
  if (left.length !== right.length) return false;
  const start = left.findIndex((member, index) => !tryPair(member, right[index], comparison));
  if (start < 0 || start === left.length - 1) return start < 0;

  const hash = (comparison.hash ??= hasher());
  const byHash = new Map<number, unknown[]>();
  for (const member of right.slice(start)) {
    const key = hash(member);
    if (!byHash.has(key)) byHash.set(key, []);
    byHash.get(key)!.push(member);
  }
  return left.slice(start).every(member => {
    const candidates = byHash.get(hash(member)) ?? [];
    const index = candidates.findIndex(other => tryPair(member, other, comparison));
    if (index < 0) return false;
    // Moving the last candidate into the gap is cheaper than `splice`.
    candidates[index] = candidates[candidates.length - 1];
    candidates.pop();
    return true;
  });
}

/** Compares primitives at once, and notes objects for later. False means a difference. */
function meet(a: unknown, b: unknown, comparison: Comparison): boolean {
  if (isSame(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  comparison.pending.push(() => !assume(comparison, a, b) || compareObjects(a, b, comparison));
  return true;
}

/** One key at a time, from `start`. Those before it are indexes that have been compared already. */
function compareKeys(a: Keyed, b: Keyed, comparison: Comparison, start = 0): boolean {
  const keys = keysOf(a);
  let index = start;

  function compareNext(): boolean {
    if (index >= keys.length) return true;
    const key = keys[index++];
    comparison.pending.push(compareNext);
    return Object.prototype.propertyIsEnumerable.call(b, key) && meet(a[key], b[key], comparison);
  }

  return keys.length === keysOf(b).length && compareNext();
}

/** Compares arrays item by item. Listing their keys is slow, so that waits until the end or a hole. */
function compareItems(a: Keyed, b: Keyed, comparison: Comparison, index: number): boolean {
  if (index >= (a.length as number) || !(index in a)) return compareKeys(a, b, comparison, index);
  comparison.pending.push(() => compareItems(a, b, comparison, index + 1));
  return index in b && meet(a[index], b[index], comparison);
}

function compareMembers(
  a: Collection,
  b: Collection,
  isMap: boolean,
  comparison: Comparison,
): boolean {
  if (a.size !== b.size) return false;
  const objectsOf = (collection: Collection): unknown[] =>
    [...collection].filter(member => isObject(isMap ? (member as unknown[])[0] : member));
  const entries = a.entries();
  // Another `has` or `get` may insert a default or reorder a cache, so it is never called.
  const isNative = isMap
    ? b.has === Map.prototype.has && b.get === Map.prototype.get
    : b.has === Set.prototype.has;
  const lookup = isNative ? b : new Map(b.entries());

  // A primitive key can be looked up. The objects wait until those are done.
  function compareNext(): boolean {
    const step = entries.next();
    if (step.done) return pairUp(objectsOf(a), objectsOf(b), comparison);
    comparison.pending.push(compareNext);
    const [key, item] = step.value;
    return (
      isObject(key) || (lookup.has(key) && (!isMap || meet(item, lookup.get(key), comparison)))
    );
  }

  return compareNext();
}

function compareObjects(a: Keyed, b: Keyed, comparison: Comparison): boolean {
  const [view, other] = [viewOf(a), viewOf(b)];
  if (!view || view.kind !== other?.kind || view.form !== other?.form) return false;
  switch (view.form) {
    case 'equals':
      return verdict((a.equals as AnyFunction)(b), a.equals);
    case 'list':
      return a.length === b.length && compareItems(a, b, comparison, 0);
    case 'keys':
      return meet(view.content, other.content, comparison) && compareKeys(a, b, comparison);
    default: {
      const [left, right] = [a, b] as unknown as Collection[];
      return (
        compareMembers(left, right, view.form === 'map', comparison) &&
        compareKeys(keyedPartOf(a), keyedPartOf(b), comparison)
      );
    }
  }
}

/** Goes depth first, and stops at the first difference. It leaves `pending` as it found it. */
function compare(left: unknown, right: unknown, comparison: Comparison): boolean {
  const { pending } = comparison;
  const mark = pending.length;
  let isEqual = meet(left, right, comparison);
  while (isEqual && pending.length > mark) isEqual = pending.pop()!();
  pending.length = mark;
  return isEqual;
}

export const equal = (left: unknown, right: unknown): boolean =>
  isObject(left)
    ? compare(left, right, { assumed: new Map(), log: [], pending: [] })
    : isSame(left, right);
