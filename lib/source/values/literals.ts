// The primitives and the language's own classes that an expression may spell.

import type { Node, ObjectExpression } from '@babel/types';
import { memberName, unwrap } from '../syntax/nodes';
import type { Scopes } from '../syntax/scopes';
import { primitive, type Evaluate, type Known } from './known';

const VALUES = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

export const TYPES = new Map<string, unknown>(
  Object.entries({ String, Number, Boolean, BigInt, Symbol, Function, Array, Object }),
);

const LANGUAGE_CLASS =
  /^((Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|ArrayBuffer|Date|Promise|RegExp|(Weak)?(Map|Set))$/;
const WEB_CLASS =
  /^(((HTML|SVG)\w*)?Element|Blob|File|FormData|Headers|Request|Response|URL|URLSearchParams)$/;

export const isWebClass = (name: string): boolean => WEB_CLASS.test(name);
export const isNativeClass = (name: string): boolean =>
  LANGUAGE_CLASS.test(name) || isWebClass(name);

export const globalNamed = (node: Node, scopes: Scopes): string =>
  node.type === 'Identifier' && !scopes.bindingOf(node) ? node.name : '';

/** Whether a callee is `Object.freeze`. */
export const isFreeze = (callee: Node, scopes: Scopes): boolean =>
  callee.type === 'MemberExpression' &&
  globalNamed(callee.object, scopes) === 'Object' &&
  memberName(callee) === 'freeze';

export function literalOf(expression: Node, scopes: Scopes): Known | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return primitive(node.value);
    case 'BigIntLiteral':
      return primitive(BigInt(node.value));
    case 'NullLiteral':
      return primitive(null);
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : primitive(node.quasis[0].value.cooked);
    case 'UnaryExpression': {
      const inner = literalOf(node.argument, scopes);
      if (inner?.kind !== 'primitive') return undefined;
      if (node.operator === '-') return primitive(-(inner.value as number));
      if (node.operator === '!') return primitive(!inner.value);
      return node.operator === 'void' ? primitive(undefined) : undefined;
    }
    case 'Identifier':
      return VALUES.has(globalNamed(node, scopes)) ? primitive(VALUES.get(node.name)) : undefined;
    default:
      return undefined;
  }
}

/** The key that a property or a member expression has. */
export function keyOf(key: Node, isComputed: boolean, evaluate: Evaluate): string | undefined {
  if (key.type === 'Identifier' && !isComputed) return key.name;
  const known = evaluate(key);
  return known?.kind === 'primitive' ? String(known.value) : undefined;
}

/** These can make an object something other than a shape. */
export const SPECIAL_KEYS = ['__proto__', 'asymmetricMatch', '~standard'];

/** The keys and values of an object literal, if its text tells them all. */
export function entriesOf(
  { properties }: Pick<ObjectExpression, 'properties'>,
  evaluate: Evaluate,
): [key: string, value: Node][] | undefined {
  const entries: [string, Node][] = [];
  for (const property of properties) {
    if (property.type !== 'ObjectProperty') return undefined;
    const key = keyOf(property.key, property.computed, evaluate);
    if (key === undefined || SPECIAL_KEYS.includes(key)) return undefined;
    entries.push([key, property.value]);
  }
  return entries;
}
