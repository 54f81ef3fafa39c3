// Which of the package's exports an expression names.

import type { ImportDeclaration, Node } from '@babel/types';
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
