// The package's exports, and which expressions look as if they named one. `values/resolver.ts` tells for sure.

import type { Node } from '@babel/types';
import * as library from '../index';
import { nameOfBuilder } from '../support/builder-mark';
import { isFunction, type AnyFunction } from '../support/kinds';
import { bareName, memberName, nameOf, unwrap } from './syntax/nodes';
import type { Scopes } from './syntax/scopes';

export const EXPORT_NAMES: readonly string[] = Object.keys(library);

/** These are marked as builders, but are never called at build time: they give no matcher, or read no pattern. */
const NOT_BUILDERS = ['capture', 'fromRule', 'matches', 'terms'];

export const exported = (name: string | undefined): unknown =>
  name !== undefined && Object.hasOwn(library, name) ? Reflect.get(library, name) : undefined;

export function builderNamed(name: string | undefined): AnyFunction | undefined {
  const found = exported(name);
  return isFunction(found) && nameOfBuilder(found) && !NOT_BUILDERS.includes(name!)
    ? found
    : undefined;
}

/** The name that a variable or a member had in the module that it came from. */
export function nameAtSource(expression: Node, scopes: Scopes): string | undefined {
  const node = bareName(expression);
  if (node.type === 'MemberExpression')
    return /^(Identifier|CallExpression)$/.test(unwrap(node.object).type)
      ? memberName(node)
      : undefined;
  const binding = scopes.bindingOf(node);
  const declarer = binding?.path.node;
  if (declarer?.type === 'ImportSpecifier') return nameOf(declarer.imported);
  if (declarer?.type !== 'VariableDeclarator' || !declarer.init) return undefined;
  if (declarer.id.type !== 'ObjectPattern') {
    const value = unwrap(declarer.init);
    const imported = scopes.bindingOf(value)?.path.node;
    return imported?.type === 'ImportSpecifier' ? nameOf(imported.imported) : memberName(value);
  }
  for (const property of declarer.id.properties)
    if (property.type === 'ObjectProperty' && nameOf(property.value) === binding!.name)
      return nameOf(property.key);
  return undefined;
}

/** Whether a name is spelled like one of our exports. Following every name would read most of the application. */
export const looksLikeOurs = (node: Node, scopes: Scopes): boolean =>
  exported(nameAtSource(node, scopes)) !== undefined;
