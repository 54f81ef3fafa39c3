// A walk keeps its visits in a list of its own, so that the depth of a tree is not limited by the call stack.

import { isArray, isObject, type Keyed } from '../support/kinds';

export type Key = string | number;

export const SHALLOW = 64;

/** One value of a tree, and where it stands. */
export interface Visit {
  readonly value: unknown;
  /** Its key in the object above. The root has no object above. */
  readonly key: Key;
  readonly above: Visit | undefined;
  /** The nearest visit above that is at most `SHALLOW` levels deep. */
  readonly shallowAbove: Visit | undefined;
  readonly depth: number;
  /** The visit that follows, once this one and all below it are done. */
  next: Visit | undefined;
}

export const visitOfRoot = (value: unknown): Visit => ({
  value,
  key: 0,
  above: undefined,
  shallowAbove: undefined,
  depth: 0,
  next: undefined,
});

/** Whether a walk looks inside a value. The bytes of a buffer are not parts of a tree. */
export const hasParts = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** Gives the visit that follows. A finished visit that kept this link would keep all later ones in memory. */
export function takeNext(visit: Visit): Visit | undefined {
  const { next } = visit;
  visit.next = undefined;
  return next;
}

function insertAfter(last: Visit, above: Visit, key: Key, value: unknown): Visit {
  const shallowAbove = above.depth > SHALLOW ? above.shallowAbove : above;
  return (last.next = { value, key, above, shallowAbove, depth: above.depth + 1, next: last.next });
}

/** Puts the visits of an object's parts directly after its own, and gives the number of parts. */
export function addParts(above: Visit, withPrimitives: boolean): number {
  const object = above.value as Keyed;
  let last = above;
  if (isArray(object)) {
    for (let index = 0; index < object.length; index++) {
      const item = object[index];
      const isWanted = isObject(item) || (withPrimitives && index in object);
      if (isWanted) last = insertAfter(last, above, index, item);
    }
    return object.length;
  }
  let count = 0;
  // V8 reads the properties a third faster in this loop than by `Object.keys`.
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const value = object[key];
    if (withPrimitives || isObject(value)) last = insertAfter(last, above, key, value);
    count++;
  }
  return count;
}

/** The keys that lead from the root to a visit. */
export function pathTo(visit: Visit): Key[] {
  const path = new Array<Key>(visit.depth);
  for (let at = visit; at.above; at = at.above) path[at.depth - 1] = at.key;
  return path;
}
