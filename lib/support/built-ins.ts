// Which of the language's own classes a value belongs to, in whatever realm it was made. The source
// of a native constructor holds a name that nobody can change, unlike `name` or `Symbol.toStringTag`.

import { isFunction, isObject, prototypeOf, type Keyed } from './kinds';

/** The name that a native function was born with. */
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
function unlessImitation<Result>(
  value: unknown,
  name: string,
  use: () => Result,
): Result | undefined {
  try {
    return descendsFrom(value, name) ? use() : undefined;
  } catch {
    return undefined;
  }
}

/** The time of a date, or `undefined` for a value that is none. */
export const timeOf = (value: unknown): number | undefined =>
  unlessImitation(value, 'Date', () => Date.prototype.getTime.call(value));

/** It asks the value for its size, so that a framework's proxy of a collection passes. */
const isCollection = (value: unknown, name: string): boolean =>
  unlessImitation(value, name, () => (value as Keyed).size) !== undefined;

export const isMap = (value: unknown): value is Map<unknown, unknown> => isCollection(value, 'Map');
export const isSet = (value: unknown): value is Set<unknown> => isCollection(value, 'Set');
