import { hasOwn, isRootPrototype, prototypeOf, type Keyed } from './kinds';

/** What reading a missing key gives. */
export const ABSENT = /* @__PURE__ */ Symbol('absent');

/** Whether a plain `value[key]` is enough to read this key. */
export const isOrdinaryKey = (key: string | symbol): key is string =>
  typeof key !== 'symbol' && !(key in Object.prototype);

export function readOrdinaryKey(value: unknown, key: PropertyKey): unknown {
  const found = (value as Keyed | undefined)?.[key];
  return found !== undefined || key in Object(value) ? found : ABSENT;
}

/** The object on a value's chain of prototypes that has this key as its own. */
export function ownerOf(value: unknown, key: PropertyKey): object | null {
  let owner = Object(value) as object | null;
  while (owner && !hasOwn(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** Reads any key: ignores `Object.prototype`, and tries a missing symbol as its description. */
export function readKey(value: unknown, key: PropertyKey): unknown {
  if (value == null) return ABSENT;
  if (hasOwn(value, key)) return (value as Keyed)[key];
  // It is read first, so that a reactive proxy tracks the key.
  const found = readOrdinaryKey(value, key);
  if (key in Object.prototype) {
    const owner = ownerOf(value, key);
    if (!owner || isRootPrototype(owner)) return ABSENT;
  }
  return found === ABSENT && typeof key === 'symbol' && key.description !== undefined
    ? readKey(value, key.description)
    : found;
}

export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (!symbols.length) return symbols;
  return symbols.filter(key => Object.prototype.propertyIsEnumerable.call(object, key));
}

/** What an object holds under an own key, without running a getter. */
export const dataAt = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** Own enumerable keys: strings, then symbols. */
export const keysOf = (object: object): (string | symbol)[] => [
  ...Object.keys(object),
  ...symbolsOf(object),
];
