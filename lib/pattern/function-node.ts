// What a function in a pattern is: a type, a class, a predicate, or a mistake.

import { nameOfBuilder } from '../support/builder-mark';
import { descendsFrom, lineageOf, nativeName } from '../support/built-ins';
import { InvalidPatternError } from '../support/errors';
import { isObject, isPlain, type AnyFunction, type Keyed } from '../support/kinds';
import { show } from '../support/print';
import { verdict } from '../support/verdict';
import { IMPURE, PURE } from './facts';
import { invalid, type Path } from './invalid';
import { label } from './label';
import { effect } from './leaves';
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

/** Knows a native class's instances from other realms. All that the class's own realm makes is told at once. */
function otherRealmTest(type: AnyFunction, name: string): (value: unknown) => boolean {
  const isOfThisRealm = type instanceof Object;
  return value =>
    isObject(value) && !(isOfThisRealm && value instanceof Object) && descendsFrom(value, name);
}

export function instanceOfNode(type: AnyFunction): Written {
  const name = nativeName(type);
  return {
    kind: 'class',
    // A class's own `Symbol.hasInstance` is the user's code.
    facts: type[Symbol.hasInstance] === Object[Symbol.hasInstance] ? PURE : IMPURE,
    type,
    inOtherRealm: name ? otherRealmTest(type, name) : undefined,
  };
}

const hasMembers = (prototype: object): boolean =>
  Reflect.ownKeys(prototype).some(key => key !== 'constructor');

function isClass(type: AnyFunction, source: string): boolean {
  const prototype = type.prototype as object;
  // A test runner's mock may be called or constructed. It stands for a class if it has methods.
  if ((type as unknown as Keyed)._isMockFunction) return hasMembers(prototype);
  return (
    // `class` and built-in constructors have a fixed prototype, but so has any frozen function.
    (!Object.getOwnPropertyDescriptor(type, 'prototype')?.writable &&
      (/^class\b|\[native code]\s*}$/.test(source) || !Object.isFrozen(type))) ||
    // An old-style constructor shows by its parent, its methods, or its name and a use of `this`.
    !isPlain(prototype) ||
    hasMembers(prototype) ||
    (/^[A-Z]/.test(type.name) && /\bthis\b|new\.target/.test(source))
  );
}

/** A plain `function` could be a constructor after all. An instance of it gives that away. */
function presumedPredicate(predicate: AnyFunction, key: unknown): Written {
  const test = effect(value => {
    const result = value instanceof predicate ? value : predicate(value);
    if (!(result instanceof predicate)) return verdict(result, predicate);
    throw new InvalidPatternError(
      `${show(predicate)} is a constructor. Use instanceOf() for it, or satisfies() to call it.`,
    );
  });
  return label(test, { form: 'pattern', pattern: predicateNode(predicate, key) });
}

/** Effect's schemas are functions. Those that are classes of values too can be extended. */
const isEffectSchema = (given: Keyed): boolean => !!given.ast && !!given.pipe && !given.extend;

/** A quick look for the functions that `functionNode` refuses wherever they stand. */
export const isMistake = (given: AnyFunction): boolean =>
  !!nameOfBuilder(given) || isEffectSchema(given as unknown as Keyed);

export function functionNode(given: AnyFunction, path: Path): Written {
  const builder = nameOfBuilder(given);
  if (builder) invalid(`The builder ${builder} is not called`, path, `Write ${builder}(…)`);
  if (isEffectSchema(given as unknown as Keyed))
    invalid('An Effect schema stands bare', path, 'Wrap it in Schema.toStandardSchemaV1()');
  if (!given.prototype) return predicateNode(given, path.at(-1));
  if (lineageOf(given)[0]?.endsWith('GeneratorFunction'))
    invalid('A generator is no predicate', path, 'Use same() to match it');

  const source = isObject.toString.call(given);
  if (!isClass(given, source)) return presumedPredicate(given, path.at(-1));
  const name = nativeName(given) ?? '';
  const node = Object.hasOwn(TYPE_NAMES, name) ? typeNode(name) : instanceOfNode(given);
  classNodes.set(given, node);
  return node;
}
