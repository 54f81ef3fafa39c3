// What a function in a pattern is: a type, a class or a predicate.

import { isObject, isPlain, type AnyFunction } from '../support/kinds';
import { IMPURE, PURE } from './facts';
import type { TypeName, TypeNode, Written } from './node';

// Found by name, so that the `String` of another realm is `String` too.
const TYPE_NAMES: Record<string, TypeName> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  BigInt: 'bigint',
  Symbol: 'symbol',
  Function: 'function',
  Array: 'array',
  Object: 'object',
};

/** Telling a class from a predicate is slow, so the answer is kept for each class. */
export const classNodes = /* @__PURE__ */ new WeakMap<AnyFunction, Written>();

export const typeNode = (name: string): TypeNode => ({
  kind: 'type',
  facts: PURE,
  type: TYPE_NAMES[name],
  name,
});

export const predicateNode = (predicate: AnyFunction, key?: unknown): Written => ({
  kind: 'predicate',
  facts: IMPURE,
  predicate,
  key,
});

export const instanceOfNode = (type: AnyFunction): Written => ({
  kind: 'class',
  // A class's own `Symbol.hasInstance` is the user's code.
  facts: type[Symbol.hasInstance] === Object[Symbol.hasInstance] ? PURE : IMPURE,
  type,
});

/** The node of a class, or `undefined` for a function that is a predicate. */
export function classNode(type: AnyFunction): Written | undefined {
  const prototype = type.prototype as object | undefined;
  if (!prototype) return undefined;

  const source = isObject.toString.call(type);
  const isNative = /\[native code]\s*}$/.test(source);
  const isClass =
    // `class` and built-in constructors have a fixed prototype, but so has any frozen function.
    (!Object.getOwnPropertyDescriptor(type, 'prototype')?.writable &&
      (isNative || /^class\b/.test(source) || !Object.isFrozen(type))) ||
    // An old-style constructor shows by its methods or its parent.
    !isPlain(prototype) ||
    Reflect.ownKeys(prototype).some(key => key !== 'constructor');
  if (!isClass) return undefined;

  const isType = isNative && Object.hasOwn(TYPE_NAMES, type.name);
  const node = isType ? typeNode(type.name) : instanceOfNode(type);
  classNodes.set(type, node);
  return node;
}
