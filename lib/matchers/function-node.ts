import { Kind, check, effect, makeNode, written, type Node, type Written } from '../compile/node';
import { isArray, isObject, isPlain, type AnyFunction } from '../support/kinds';
import { show } from '../support/print';
import { verdict } from '../support/verdict';

type Test = (value: unknown) => boolean;

// Found by name, so that the `String` of another realm is `String` too.
const BUILT_IN: Record<string, Test | undefined> = {
  String: value => typeof value === 'string',
  Number: value => typeof value === 'number',
  Boolean: value => typeof value === 'boolean',
  BigInt: value => typeof value === 'bigint',
  Symbol: value => typeof value === 'symbol',
  Function: value => typeof value === 'function',
  Array: isArray,
  Object: isObject,
};

/** Telling a class from a predicate is slow, and one node for a class lets clauses share its test. */
export const classNodes = new WeakMap<AnyFunction, Written>();

export const predicateNode = (predicate: AnyFunction): Node =>
  effect(value => verdict(predicate(value), predicate));

export const instanceOfNode = (type: AnyFunction): Node =>
  makeNode(
    Kind.Check,
    value => value instanceof type,
    undefined,
    undefined,
    // A class's own `Symbol.hasInstance` is the user's code.
    type[Symbol.hasInstance] === Object[Symbol.hasInstance],
  );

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

  const isBuiltIn = isNative && Object.hasOwn(BUILT_IN, type.name);
  const node = written(isBuiltIn ? check(BUILT_IN[type.name]!) : instanceOfNode(type), () =>
    show(type),
  );
  classNodes.set(type, node);
  return node;
}
