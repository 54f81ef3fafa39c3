// Which of the language's own classes a value belongs to, in whatever realm it was made. The source
// of a native constructor holds a name that nobody can change, unlike `name` or `Symbol.toStringTag`.

import { isFunction, isObject, prototypeOf, type Keyed } from './kinds';
import { unlessItThrows } from './unless-it-throws';

/** The name in a native function's source, or `undefined` for any other value. */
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

/** The time of a date, or `undefined` for a value that is none. A proxy of a date must be asked. */
export const timeOf = (value: unknown): number | undefined =>
  descendsFrom(value, 'Date')
    ? (unlessItThrows(() => Date.prototype.getTime.call(value)) ??
      unlessItThrows(() => (value as Date).getTime()))
    : undefined;

/** Valtio and MobX make collections of their own, which have the tag and can be read as the native ones. */
const standsInFor = (value: unknown, name: string): boolean =>
  isObject(value) &&
  value[Symbol.toStringTag] === name &&
  isFunction(value.entries) &&
  Symbol.iterator in value;

/** Reading the size tells a collection, or a framework's proxy of one, from `Object.create(Map.prototype)`. */
const isCollection = (value: unknown, name: string): boolean =>
  (descendsFrom(value, name) || standsInFor(value, name)) &&
  unlessItThrows(() => (value as Keyed).size) !== undefined;

export const isMap = (value: unknown): value is Map<unknown, unknown> => isCollection(value, 'Map');
export const isSet = (value: unknown): value is Set<unknown> => isCollection(value, 'Set');

/** Whether an object that looks plain is a Map or Set of Valtio or MobX. Most objects have no tag, and fail at once. */
export const isStoresCollection = (object: Keyed): boolean =>
  !!object[Symbol.toStringTag] && (isMap(object) || isSet(object));
