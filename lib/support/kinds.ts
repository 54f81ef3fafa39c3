export type AnyFunction = (...args: unknown[]) => unknown;
export type Keyed = Record<PropertyKey, unknown>;

export const isArray = Array.isArray as (value: unknown) => value is readonly unknown[];

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' ? value !== null : isFunction(value);

/** As `===`, except that `NaN` is `NaN`. */
export const isSame = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

export const isKey = (value: unknown): value is PropertyKey =>
  ['string', 'number', 'symbol'].includes(typeof value);

export const prototypeOf = Object.getPrototypeOf as (value: unknown) => object | null;

export const hasOwn = (value: unknown, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(value, key);

/** Whether this is the `Object.prototype` of any realm. */
export const isRootPrototype = (object: object): boolean =>
  object === Object.prototype || (!prototypeOf(object) && 'isPrototypeOf' in object);

/** Whether this is an object literal: of any realm, or without a prototype. */
export function isPlain(value: unknown): value is Keyed {
  if (!isObject(value)) return false;
  const prototype = prototypeOf(value);
  return !prototype || isRootPrototype(prototype);
}
