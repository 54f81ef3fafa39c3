// Which of the language's own classes a value belongs to, in whatever realm it was made. The source
// of a native constructor holds a name that nobody can change, unlike `name` or `Symbol.toStringTag`.

import { isFunction, isObject, prototypeOf, type Keyed } from './kinds';

/** The name that a native function was born with. It leaves the global `Function` alone. */
export const nativeName = (type: unknown): string | undefined =>
  /^function (\w+)\([\w, ]*\) {\s*\[native code]/.exec(
    isFunction(type) ? isObject.toString.call(type) : '',
  )?.[1];

/** The native classes that an object descends from, nearest first: `['TypeError', 'Error', 'Object']`. */
export function readLineage(object: object): readonly string[] {
  const prototype = prototypeOf(object);
  if (!prototype) return [];
  const type = prototype.constructor as { prototype?: unknown } | undefined;
  const name = type?.prototype === prototype && nativeName(type);
  return name ? [name, ...readLineage(prototype)] : readLineage(prototype);
}

const lineages = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

/** The same for any value, read once for each prototype. */
export function lineageOf(value: unknown): readonly string[] {
  const prototype = isObject(value) && prototypeOf(value);
  if (!prototype) return [];
  let lineage = lineages.get(prototype);
  if (!lineage) lineages.set(prototype, (lineage = readLineage(value)));
  return lineage;
}

export const descendsFrom = (value: unknown, name: string): boolean =>
  lineageOf(value).includes(name);

/** `Object.create(Map.prototype)` descends from `Map` and is none, which shows when it is used. */
function unlessImitation<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The time of a date, or `undefined` for a value that is none. A proxy of a date must be asked. */
export const timeOf = (value: unknown): number | undefined =>
  descendsFrom(value, 'Date')
    ? (unlessImitation(() => Date.prototype.getTime.call(value)) ??
      unlessImitation(() => (value as Date).getTime()))
    : undefined;

/** Valtio and MobX make collections of their own, which have the tag and can be read as the native ones. */
const standsInFor = (value: unknown, name: string): boolean =>
  isObject(value) &&
  value[Symbol.toStringTag] === name &&
  isFunction(value.entries) &&
  Symbol.iterator in value;

/** It asks the value for its size, so that a framework's proxy of a collection passes. */
const isCollection = (value: unknown, name: string): boolean =>
  (descendsFrom(value, name) || standsInFor(value, name)) &&
  unlessImitation(() => (value as Keyed).size) !== undefined;

export const isMap = (value: unknown): value is Map<unknown, unknown> => isCollection(value, 'Map');
export const isSet = (value: unknown): value is Set<unknown> => isCollection(value, 'Set');

/** For an object that seems ordinary. Most have no tag, which is quick to see. */
export const isStoresCollection = (object: Keyed): boolean =>
  !!object[Symbol.toStringTag] && (isMap(object) || isSet(object));
