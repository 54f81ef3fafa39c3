// What a function in a pattern is: a type, a class, a predicate, or a mistake.

import { misuse } from '../support/arguments';
import { nameOfBuilder } from '../support/builder-mark';
import { descendsFrom, lineageOf, nativeName } from '../support/built-ins';
import { isArray, isObject, isPlain, type AnyFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import { verdict } from '../support/verdict';
import type { Class, Test, TypeName } from './node';
import type { Path } from './path';
import { placeOf } from './path';

export const TYPE_NAMES: readonly TypeName[] = [
  'string',
  'number',
  'boolean',
  'bigint',
  'symbol',
  'function',
  'array',
  'object',
];

export interface KnownClass extends Class {
  /** The name, if it is a native class. Otherwise it is empty. */
  readonly name: string;
  /** Set for `String` and the like, which match a type of value and not instances. */
  readonly typeName: TypeName | undefined;
}

export function isOfType(type: TypeName, value: unknown): boolean {
  // Engines optimise `typeof` when it is compared with a literal, so the common types are written out.
  if (type === 'string') return typeof value === 'string';
  if (type === 'number') return typeof value === 'number';
  if (type === 'array') return isArray(value);
  return type === 'object' ? isObject(value) : typeof value === type;
}

export const isInstance = ({ type, inOtherRealm }: Class, value: unknown): boolean =>
  value instanceof type || (!!inOtherRealm && inOtherRealm(value));

/** Recognises instances from another realm, such as an iframe. Objects of this realm are ruled out first. */
function otherRealmTest(type: AnyFunction, name: string): Test {
  const isOfThisRealm = type instanceof Object;
  return value =>
    isObject(value) && !(isOfThisRealm && value instanceof Object) && descendsFrom(value, name);
}

export function describeClass(type: AnyFunction): KnownClass {
  const name = nativeName(type) ?? '';
  return {
    type,
    name,
    // Found by name, so that the `String` of another realm is `String` too.
    typeName: TYPE_NAMES.find(typeName => typeName === name.toLowerCase()),
    inOtherRealm: name ? otherRealmTest(type, name) : undefined,
  };
}

const hasMembers = (prototype: object): boolean =>
  Reflect.ownKeys(prototype).some(key => key !== 'constructor');

function isClass(type: AnyFunction): boolean {
  const prototype = type.prototype as object;
  // A test runner's mock may be called or constructed. It stands for a class if it has methods.
  if ((type as unknown as Keyed)._isMockFunction) return hasMembers(prototype);
  // This borrows `Function.prototype.toString`, since a class may define its own `toString`.
  const source = isClass.toString.call(type);
  return (
    // `class` and built-in constructors have a fixed prototype, but so has any frozen function.
    (!Object.getOwnPropertyDescriptor(type, 'prototype')?.writable &&
      (/^class\b|\[native code]\s*}$/.test(source) || !Object.isFrozen(type))) ||
    // An old-style constructor has a parent, or methods, or a capital name and a use of `this`.
    !isPlain(prototype) ||
    hasMembers(prototype) ||
    (/^[A-Z]/.test(type.name) && /\bthis\b|new\.target/.test(source))
  );
}

/** Telling a class from a predicate is slow, so the answer is kept for each class. */
export const knownClasses = /* @__PURE__ */ new WeakMap<object, KnownClass>();

/** Gives `undefined` for a predicate. */
export function classOf(given: AnyFunction): KnownClass | undefined {
  if (!given.prototype) return undefined;
  if (!knownClasses.has(given) && isClass(given)) knownClasses.set(given, describeClass(given));
  return knownClasses.get(given);
}

/** A plain `function` might still be a constructor. If an instance of it turns up, that is an error. */
export function askPredicate(predicate: AnyFunction, value: unknown): boolean {
  if (!predicate.prototype) return verdict(predicate(value), predicate);
  const result = value instanceof predicate ? value : predicate(value);
  if (!(result instanceof predicate)) return verdict(result, predicate);
  return misuse(messages.constructorAsPredicate(show(predicate)));
}

export const isOfClass = (known: KnownClass, value: unknown): boolean =>
  known.typeName ? isOfType(known.typeName, value) : isInstance(known, value);

/** Effect's schemas are functions. Those that are classes of values too can be extended. */
const isEffectSchema = (given: Keyed): boolean => !!given.ast && !!given.pipe && !given.extend;

/** Refuses a function that would pass for a predicate which always holds. */
export function checkFunction(given: AnyFunction, path: Path): void {
  const builder = nameOfBuilder(given);
  if (builder) misuse(messages.uncalledBuilder(builder, placeOf(path)));
  if (isEffectSchema(given as unknown as Keyed)) misuse(messages.effectSchema(placeOf(path)));
  if (given.prototype && lineageOf(given)[0]?.endsWith('GeneratorFunction'))
    misuse(messages.generator(placeOf(path)));
}
