// Which of the package's exports an expression names.

import type { ImportDeclaration, Node } from '@babel/types';
import * as library from '../../index';
import { nameOfBuilder } from '../../support/builder-mark';
import { isFunction, type AnyFunction } from '../../support/kinds';
import { memberName, nameOf, unwrap } from './nodes';
import type { Scopes } from './scopes';

export const PACKAGE = 'qo-match';

function importOf(node: Node, scopes: Scopes): Node | undefined {
  const path = scopes.bindingOf(unwrap(node))?.path;
  const from = path?.parent?.node as ImportDeclaration | undefined;
  return from?.type === 'ImportDeclaration' && from.source.value === PACKAGE
    ? path!.node
    : undefined;
}

/** The name under which the package exports what an expression stands for. */
export function exportNamed(expression: Node, scopes: Scopes): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    const isNamespace = importOf(node.object, scopes)?.type === 'ImportNamespaceSpecifier';
    return isNamespace ? memberName(node) : undefined;
  }
  const specifier = importOf(node, scopes);
  if (specifier?.type !== 'ImportSpecifier') return undefined;
  return nameOf(specifier.imported);
}

/** These give a function or an object of functions, not a matcher. */
const NO_MATCHERS = ['matches', 'terms'];

export const exported = (name: string | undefined): unknown =>
  name !== undefined && Object.hasOwn(library, name) ? Reflect.get(library, name) : undefined;

export function builderNamed(name: string | undefined): AnyFunction | undefined {
  const found = exported(name);
  return isFunction(found) && nameOfBuilder(found) && !NO_MATCHERS.includes(name!)
    ? found
    : undefined;
}

export const callsBuilder = (node: Node, scopes: Scopes): boolean =>
  node.type === 'CallExpression' && !!builderNamed(exportNamed(node.callee, scopes));
