// What `$type` can name.

import { toMatcher } from '../builders/build';
import { Any, Finite, Integer, Never, Nil } from '../builders/constants';
import { typeNode } from '../pattern/function-node';
import { TYPE_NAMES } from '../pattern/functions';
import type { Written } from '../pattern/node';
import { toNode } from '../pattern/to-node';
import { hasOwn } from '../support/kinds';

const CONSTANTS: Readonly<Record<string, unknown>> = {
  integer: Integer,
  finite: Finite,
  nil: Nil,
  any: Any,
  never: Never,
};

export const typeNames = (): string[] => [...TYPE_NAMES, ...Object.keys(CONSTANTS)];

export const nameOfConstant = (node: Written): string | undefined =>
  Object.keys(CONSTANTS).find(name => toNode(CONSTANTS[name]) === node);

/**
 * Gives a matcher, never a function such as `String`. Under a key such as `asymmetricMatch`, a function would make its
 * object another library's matcher, and would be called.
 */
export function matcherOfType(name: unknown): unknown {
  const type = TYPE_NAMES.find(each => each === name);
  if (type)
    return toMatcher(
      typeNode(type, type === 'bigint' ? 'BigInt' : type[0].toUpperCase() + type.slice(1)),
    );
  return typeof name === 'string' && hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
}
