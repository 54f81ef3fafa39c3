export type AnyFunction = (...args: unknown[]) => unknown;
export type Keyed = Record<PropertyKey, unknown>;

export const isArray = Array.isArray as (value: unknown) => value is readonly unknown[];

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isKey = (value: unknown): value is PropertyKey =>
  ['string', 'number', 'symbol'].includes(typeof value);

export const prototypeOf = Object.getPrototypeOf as (value: unknown) => object | null;

/** Whether this is the `Object.prototype` of any realm. */
export const isRootPrototype = (object: object): boolean =>
  object === Object.prototype || (!prototypeOf(object) && Object.hasOwn(object, 'isPrototypeOf'));

/** Whether this is an object literal: of any realm, or without a prototype. */
export function isPlain(value: unknown): value is Keyed {
  if (!isObject(value)) return false;
  const prototype = prototypeOf(value);
  return !prototype || isRootPrototype(prototype);
}
