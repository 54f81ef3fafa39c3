// A copy of data that `equal` takes for the original, and that later changes do not reach.

import { keysOf } from '../keys';
import { isArray, isObject, prototypeOf, type AnyFunction, type Keyed } from '../kinds';
import { isRecord } from '../records';
import { bytesOf, globalClass, keyedPartOf, viewOf, WEB_CLASSES, type View } from './view';

export interface Snapshot {
  readonly copy: unknown;
  /** Comparing it may call an `equals` method. */
  readonly hasEquals: boolean;
}

/** An empty or shallow twin; the object itself where it cannot change or cannot be made again. */
function twinOf(object: Keyed, { form, kind, content }: View): object {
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

/** Copies all but the objects in `kept`. It also gives those that have `equals`, with their twins. */
function copyOf(root: unknown, kept: ReadonlySet<unknown>): [copy: unknown, [Keyed, Keyed][]] {
  const twins = new Map<Keyed, object>();
  const withEquals: [Keyed, Keyed][] = [];

  function twin(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (!twins.has(value)) {
      const view = viewOf(value);
      const made = view && !kept.has(value) ? twinOf(value, view) : value;
      twins.set(value, made);
      if (view?.form === 'equals') withEquals.push([value, made as Keyed]);
    }
    return twins.get(value);
  }

  const copy = twin(root);
  // A Map's iterator also visits what is added meanwhile.
  for (const [original, filled] of twins) {
    if (original === filled) continue;
    const hasMembers = filled instanceof Set || filled instanceof Map;
    if (hasMembers) {
      for (const [key, item] of (original as unknown as Map<unknown, unknown>).entries()) {
        if (filled instanceof Set) filled.add(twin(key));
        else filled.set(twin(key), twin(item));
      }
    }
    for (const key of keysOf(hasMembers ? keyedPartOf(original) : original)) {
      const value = twin(original[key]);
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

/** A twin lacks private fields. Only the class can tell whether that matters. */
function isFaithful([original, twin]: readonly Keyed[]): boolean {
  try {
    return original === twin || (twin.equals as AnyFunction)(original) === true;
  } catch {
    return false;
  }
}

export function snapshot(root: unknown): Snapshot {
  const [copy, withEquals] = copyOf(root, new Set());
  const kept = new Set(withEquals.filter(pair => !isFaithful(pair)).map(([original]) => original));
  return { copy: kept.size ? copyOf(root, kept)[0] : copy, hasEquals: withEquals.length > 0 };
}
