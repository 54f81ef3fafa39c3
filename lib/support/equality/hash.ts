// Numbers that equal values share, so that a member of a Set meets only its likely partners.

import { keysOf } from '../keys';
import { isObject, type Keyed } from '../kinds';
import { keyedPartOf, viewOf } from './view';

/** Data may be circular, so a hash looks only this deep. */
const MAX_LEVELS = 24;

/** Scatters two numbers over 32 bits, differently for each order. */
function mix(first: number, second: number): number {
  const product = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
  return product ^ (product >>> 15);
}

/** Its hashes can be compared with each other, and with no other hasher's. */
export function hasher(): (value: unknown) => number {
  const ids = new Map<unknown, number>();
  const known: Map<object, number>[] = [];

  function idOf(value: unknown): number {
    if (!ids.has(value)) ids.set(value, ids.size + 1);
    return ids.get(value)!;
  }

  function hashObject(object: Keyed, level: number): number {
    const view = viewOf(object);
    if (!view) return idOf(object);
    if (view.form === 'equals' || level === MAX_LEVELS) return idOf(view.kind);
    const below = (value: unknown): number => hash(value, level + 1);
    // A sum, because neither keys nor members have an order.
    let sum = mix(idOf(view.kind), below(view.content));
    const hasMembers = view.form === 'set' || view.form === 'map';
    for (const key of keysOf(hasMembers ? keyedPartOf(object) : object))
      sum = (sum + mix(idOf(key), below(object[key]))) | 0;
    if (hasMembers) {
      for (const [key, item] of (object as unknown as Map<unknown, unknown>).entries())
        sum = (sum + mix(below(key), below(item))) | 0;
    }
    return sum;
  }

  function hash(value: unknown, level: number): number {
    if (!isObject(value)) return idOf(value);
    const atLevel = (known[level] ??= new Map());
    if (!atLevel.has(value)) atLevel.set(value, hashObject(value, level));
    return atLevel.get(value)!;
  }

  return value => hash(value, 0);
}
