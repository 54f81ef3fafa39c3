// Deep equality of data, for `eq` and for a name that is bound twice.

import { descend } from '../depth';
import { keysOf } from '../keys';
import { isObject, type AnyFunction, type Keyed } from '../kinds';
import { verdict } from '../verdict';
import { hasher } from './hash';
import { viewOf } from './view';

type Collection = Set<unknown> & Map<unknown, unknown>;

/** Gives the pairs of parts that must be equal, one at a time. It ends in false if it finds a difference itself. */
type Parts = Generator<readonly [unknown, unknown], boolean>;

interface Comparison {
  /** Pairs that are being compared or were found equal. A cycle that leads back to one ends there. */
  readonly assumed: Map<object, Set<object>>;
  /** The same, oldest first, so that those of a failed trial can be taken back. */
  readonly log: [Set<object>, object][];
  hash?: (value: unknown) => number;
}

const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Whether the pair is new. From now on it is not. */
function assume({ assumed, log }: Comparison, a: object, b: object): boolean {
  const partners = assumed.get(a) ?? new Set();
  if (partners.has(b)) return false;
  assumed.set(a, partners.add(b));
  log.push([partners, b]);
  return true;
}

/** Compares two members, whose difference need not be the end. */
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
    if (!byHash.has(hash(member))) byHash.set(hash(member), []);
    byHash.get(hash(member))!.push(member);
  }
  return left.slice(start).every(member => {
    const candidates = byHash.get(hash(member)) ?? [];
    const index = candidates.findIndex(other => tryPair(member, other, comparison));
    if (index < 0) return false;
    // The last takes its place, which costs less than closing the gap.
    candidates[index] = candidates.at(-1);
    return candidates.length-- > 0;
  });
}

function* collectionParts(
  a: Collection,
  b: Collection,
  isMap: boolean,
  comparison: Comparison,
): Parts {
  if (a.size !== b.size) return false;
  for (const [key, item] of a.entries()) {
    if (isObject(key)) continue;
    if (!b.has(key)) return false;
    if (isMap) yield [item, b.get(key)];
  }
  const [left, right] = [a, b].map(collection =>
    [...collection].filter(member => isObject(isMap ? (member as unknown[])[0] : member)),
  );
  return pairUp(left, right, comparison);
}

function* partsOf(a: Keyed, b: Keyed, comparison: Comparison): Parts {
  const [view, other] = [viewOf(a), viewOf(b)];
  if (!view || view.kind !== other?.kind || view.form !== other?.form) return false;
  if (view.form === 'equals') return verdict((a.equals as AnyFunction)(b), a.equals);

  let compared = 0;
  if (view.form === 'list') {
    if (a.length !== b.length) return false;
    // Listing the keys takes as long as the list is, so it waits. From a hole on, they lead the way.
    for (; compared < (a.length as number) && compared in a; compared++) {
      if (!(compared in b)) return false;
      yield [a[compared], b[compared]];
    }
  } else if (view.form === 'keys') {
    yield [view.content, other.content];
  } else {
    const [left, right] = [a, b] as unknown as Collection[];
    if (!(yield* collectionParts(left, right, view.form === 'map', comparison))) return false;
  }

  const keys = keysOf(a);
  if (keys.length !== keysOf(b).length) return false;
  for (const key of keys.slice(compared)) {
    if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    yield [a[key], b[key]];
  }
  return true;
}

/** Goes depth first, and stops at the first difference. It keeps its own stack, so depth is no danger. */
function compare(left: unknown, right: unknown, comparison: Comparison): boolean {
  const stack: Parts[] = [];
  const visit = (a: unknown, b: unknown): boolean => {
    if (isSame(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    if (assume(comparison, a, b)) stack.push(partsOf(a, b, comparison));
    return true;
  };
  if (!visit(left, right)) return false;
  while (stack.length) {
    const step = stack.at(-1)!.next();
    if (step.done) stack.pop();
    if (!(step.done ? step.value : visit(...step.value))) return false;
  }
  return true;
}

export const equal = (left: unknown, right: unknown): boolean =>
  isObject(left) ? compare(left, right, { assumed: new Map(), log: [] }) : isSame(left, right);
