// What an expression is known to be, from the module's text alone.

import type { ImportDeclaration, Node, VariableDeclaration } from '@babel/types';
import { memberName, unwrap } from './nodes';
import type { Path, Scopes } from './scopes';

export const PACKAGE = 'qo-match';

function importOf(node: Node, scopes: Scopes): Node | undefined {
  const path = scopes.declarationOf(unwrap(node));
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
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : imported.value;
}

const isConst = ({ parent }: Path): boolean =>
  (parent!.node as VariableDeclaration).kind === 'const';

/** The expression that gave a constant its value, if that stands further up. */
export function valueOfConstant(node: Node, scopes: Scopes): Node | undefined {
  const path = scopes.declarationOf(node);
  if (path?.node.type !== 'VariableDeclarator' || !isConst(path)) return undefined;
  const { id, init, end } = path.node;
  return id.type === 'Identifier' && init && end! <= node.start! ? unwrap(init) : undefined;
}

export const isFunctionLiteral = (node: Node | undefined): boolean =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

/** Whether an expression gives the same function whenever it is read. */
export function isKnownFunction(expression: Node, scopes: Scopes): boolean {
  const node = unwrap(expression);
  if (node.type !== 'Identifier') return isFunctionLiteral(node);
  const declared = scopes.declarationOf(node)?.node;
  return declared?.type === 'FunctionDeclaration'
    ? declared.id?.name === node.name && !scopes.unsteady.has(node.name)
    : isFunctionLiteral(valueOfConstant(node, scopes));
}
