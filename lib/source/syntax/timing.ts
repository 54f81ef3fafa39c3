// Whether it matters when a variable is read.

import type { Node, VariableDeclaration } from '@babel/types';
import { isFunctionLiteral, isFunctionNode, isWithin, unwrap } from './nodes';
import { isFixed, type Binding, type Scope, type Scopes, type Variable } from './scopes';

export const isImported = ({ path }: Binding): boolean => /^(TS)?Import/.test(path.node.type);

/** `const`, `let` or `var`, for a variable that has a declarator. */
export const keywordOf = ({ path }: Binding): string | undefined =>
  path.node.type === 'VariableDeclarator'
    ? (path.parent!.node as VariableDeclaration).kind
    : undefined;

const firstCalls = new WeakMap<Scope, number>();

/** Where a scope first mentions one of the functions that it declares, outside all of them. */
function firstCallIn(scope: Scope, scopes: Scopes): number {
  if (!firstCalls.has(scope)) {
    let first = Infinity;
    for (const binding of scope.declared!.values()) {
      if (binding.path.node.type !== 'FunctionDeclaration') continue;
      const use = scopes
        .usesOf(binding, scope.node)
        .find(each => !isInHoisted(each, scope) && !scopes.exportedValues.has(each));
      if (use) first = Math.min(first, use.start!);
    }
    firstCalls.set(scope, first);
  }
  return firstCalls.get(scope)!;
}

/** Whether a variable lies in a function that its scope declares, and which can so run from the start. */
function isInHoisted(variable: Variable, scope: Scope): boolean {
  let inner = variable.scope!;
  if (inner === scope) {
    const declarer = scope.declared?.get(variable.name)?.path.node;
    return declarer?.type === 'FunctionDeclaration' && declarer.id === variable;
  }
  while (inner.outer !== scope) inner = inner.outer!;
  return inner.node.type === 'FunctionDeclaration';
}

/** Whether a variable is sure to have been declared by the time that it is read. */
export function isInitialised(variable: Node, scopes: Scopes): boolean {
  const binding = scopes.bindingOf(variable);
  if (!binding || isImported(binding)) return true;
  const { node } = binding.path;
  if (node.type === 'FunctionDeclaration' && binding.scope !== binding.path.scope) return true;
  // The default value of a parameter is evaluated before the later ones exist.
  if (isFunctionNode(node) || node.type === 'CatchClause')
    return variable.start! >= node.body.start!;
  const loop = binding.scope.node;
  if (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement')
    return isWithin(variable, loop.body);
  if (isWithin(variable, node))
    return node.type === 'VariableDeclarator'
      ? isFunctionLiteral(unwrap(node.init ?? node))
      : node.type !== 'TSEnumDeclaration';
  const { scope } = binding;
  if (variable.start! < node.end! || scope.node.type === 'SwitchStatement') return false;
  return !isInHoisted(variable as Variable, scope) || firstCallIn(scope, scopes) > node.end!;
}

/** Whether an expression is a variable that gives the same whenever it is read. An import may change. */
export function neverChanges(expression: Node, scopes: Scopes): boolean {
  const node = unwrap(expression);
  const binding = scopes.bindingOf(node);
  return (
    !!binding &&
    isFixed(binding) &&
    !isImported(binding) &&
    keywordOf(binding) !== 'var' &&
    isInitialised(node, scopes)
  );
}
