// A copy of data that `equal` takes for the original, and that later changes do not reach.

import { keysOf } from '../keys';
import { isArray, isObject, prototypeOf, type AnyFunction, type Keyed } from '../kinds';
import { isRecord } from '../records';
import { unlessItThrows } from '../unless-it-throws';
import { bytesOf, globalClass, keyedPartOf, viewOf, WEB_CLASSES, type View } from './view';

export interface Snapshot {
  readonly copy: unknown;
  /** Comparing it may call an `equals` method. */
  readonly hasEquals: boolean;
}

/** An empty or shallow copy. An object that cannot change, or cannot be copied, is returned as it is. */
function shallowCopy(object: Keyed, { form, kind, content }: View): object {
  if (form === 'set') return new Set();
  if (form === 'map') return new Map();
  if (form === 'list')
    return isArray(object)
      ? new Array<unknown>(object.length)
      : Uint8Array.prototype.slice.call(object);
  if (kind === 'Date') return new Date(content as number);
  if (kind === 'DataView') return new DataView(bytesOf(object as never).slice().buffer);
  if (kind === 'ArrayBuffer') return (object as unknown as ArrayBuffer).slice(0);
  if (WEB_CLASSES.includes(kind as string)) return new (globalClass(kind as string)!)(object);
  return isRecord(object) && (form === 'keys' || keysOf(object).length)
    ? (Object.create(prototypeOf(object)) as object)
    : object;
}

/** Copies all but the objects in `kept`. It also gives those that have `equals`, with their copies. */
function copyOf(root: unknown, kept: ReadonlySet<unknown>): [copy: unknown, [Keyed, Keyed][]] {
  const copies = new Map<Keyed, object>();
  const withEquals: [Keyed, Keyed][] = [];

  function copied(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (!copies.has(value)) {
      const view = viewOf(value);
      const made = view && !kept.has(value) ? shallowCopy(value, view) : value;
      copies.set(value, made);
      if (view?.form === 'equals') withEquals.push([value, made as Keyed]);
    }
    return copies.get(value);
  }

  const copy = copied(root);
  // A Map's iterator also visits what is added meanwhile.
  for (const [original, filled] of copies) {
    if (original === filled) continue;
    const hasMembers = filled instanceof Set || filled instanceof Map;
    if (hasMembers) {
      for (const [key, item] of (original as unknown as Map<unknown, unknown>).entries()) {
        if (filled instanceof Set) filled.add(copied(key));
        else filled.set(copied(key), copied(item));
      }
    }
    for (const key of keysOf(hasMembers ? keyedPartOf(original) : original)) {
      const value = copied(original[key]);
      Object.defineProperty(filled, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return [copy, withEquals];
}

/** A copy lacks the private fields, so the class's own `equals` is asked whether it is still equal. */
const isFaithful = ([original, copy]: readonly Keyed[]): boolean =>
  original === copy || unlessItThrows(() => (copy.equals as AnyFunction)(original)) === true;

export function snapshot(root: unknown): Snapshot {
  const [copy, withEquals] = copyOf(root, new Set());
  const kept = new Set(withEquals.filter(pair => !isFaithful(pair)).map(([original]) => original));
  return { copy: kept.size ? copyOf(root, kept)[0] : copy, hasEquals: withEquals.length > 0 };
}
