// The primitives and the language's own classes that an expression may spell.

import type { Node, ObjectExpression } from '@babel/types';
import { valueOfConstant } from '../syntax/names';
import { unwrap } from '../syntax/nodes';
import type { Scopes } from '../syntax/scopes';

const VALUES = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

export const TYPES = new Map<string, unknown>(
  Object.entries({ String, Number, Boolean, BigInt, Symbol, Function, Array, Object }),
);

export const NATIVE_CLASSES = new Set([
  ...['', 'Aggregate', 'Eval', 'Range', 'Reference', 'Syntax', 'Type', 'URI'].map(
    kind => `${kind}Error`,
  ),
  ...['ArrayBuffer', 'Date', 'Map', 'Promise', 'RegExp', 'Set', 'WeakMap', 'WeakSet'],
]);

export const globalNamed = (node: Node, scopes: Scopes): string | undefined =>
  node.type === 'Identifier' && !scopes.declarationOf(node) ? node.name : undefined;

/** The value comes in a list, since it may be `undefined`. */
export function primitiveOf(expression: Node, scopes: Scopes): [unknown] | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return [node.value];
    case 'BigIntLiteral':
      return [BigInt(node.value)];
    case 'NullLiteral':
      return [null];
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : [node.quasis[0].value.cooked];
    case 'UnaryExpression': {
      const inner = primitiveOf(node.argument, scopes);
      if (!inner) return undefined;
      if (node.operator === '-') return [-(inner[0] as number)];
      if (node.operator === '!') return [!inner[0]];
      return node.operator === 'void' ? [undefined] : undefined;
    }
    case 'Identifier': {
      if (VALUES.has(globalNamed(node, scopes) ?? '')) return [VALUES.get(node.name)];
      const value = valueOfConstant(node, scopes);
      return value && primitiveOf(value, scopes);
    }
    default:
      return undefined;
  }
}

/** These can make an object something other than a shape. */
const SPECIAL_KEYS = ['__proto__', 'asymmetricMatch', '~standard'];

/** The keys and values of an object literal, if its text tells them all. */
export function entriesOf(
  { properties }: ObjectExpression,
  scopes: Scopes,
): [key: string, value: Node][] | undefined {
  const entries: [string, Node][] = [];
  for (const property of properties) {
    if (property.type !== 'ObjectProperty') return undefined;
    const { key, computed, value } = property;
    const name = key.type === 'Identifier' && !computed ? [key.name] : primitiveOf(key, scopes);
    if (!name || SPECIAL_KEYS.includes(String(name[0]))) return undefined;
    entries.push([String(name[0]), value]);
  }
  return entries;
}
