// A match that is the first thing a statement does can be moved before it, and so needs no function around it.

import type { AssignmentExpression, Node } from '@babel/types';
import { unwrap, wrappedBy } from '../../source/syntax/nodes';
import { isInList, type Path, type Scopes } from '../../source/syntax/scopes';
import { neverChanges } from '../../source/syntax/timing';

export interface Hoisting {
  readonly statement: Path;
  /** An assignment such as `total += …`, whose variable must be read before the match runs. */
  readonly update: AssignmentExpression | undefined;
}

/** Whether an operand has the same value if the match runs before it. */
function mayWait(expression: Node | null, scopes: Scopes): boolean {
  const node = expression && unwrap(expression);
  if (node?.type === 'ObjectProperty') return !node.computed && mayWait(node.value, scopes);
  return (
    !!node &&
    (/^(String|Numeric|Boolean|Null)Literal$/.test(node.type) || neverChanges(node, scopes))
  );
}

/** The children that are always evaluated, once and in this order, before the node does anything else. */
function operandsOf(node: Node): readonly (Node | null | undefined)[] {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'ObjectProperty':
      return node.computed ? [] : [node.value];
    case 'CallExpression':
    case 'NewExpression':
      return [node.callee, ...node.arguments];
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'LogicalExpression':
      return [node.left];
    case 'MemberExpression':
      return [node.object];
    case 'AssignmentExpression':
      return node.left.type === 'Identifier' && !/^(&&|\|\||\?\?)=$/.test(node.operator)
        ? [node.right]
        : [];
    case 'UnaryExpression':
      return node.operator === 'delete' ? [] : [node.argument];
    case 'AwaitExpression':
    case 'ReturnStatement':
    case 'ThrowStatement':
      return [node.argument];
    case 'ConditionalExpression':
    case 'IfStatement':
      return [node.test];
    case 'ExpressionStatement':
      return [node.expression];
    case 'VariableDeclarator':
      return [node.init];
    case 'VariableDeclaration':
      return [node.declarations[0]];
    default:
      return [wrappedBy(node)];
  }
}

export function hoistingOf(call: Path, scopes: Scopes): Hoisting | undefined {
  let update: AssignmentExpression | undefined;
  for (let path = call; ; path = path.parent!) {
    const parent = path.parent!;
    const { node } = parent;
    const operands = operandsOf(node);
    const index = operands.indexOf(path.node);
    if (index < 0 || !operands.slice(0, index).every(each => mayWait(each ?? null, scopes)))
      return undefined;
    if (node.type === 'AssignmentExpression' && node.operator !== '=') {
      if (update) return undefined;
      update = node;
    }
    if (node.type.endsWith('Statement'))
      return parent.parent!.node.type === 'LabeledStatement'
        ? undefined
        : { statement: parent, update };
    // In the head of a loop, a declaration is no statement.
    if (node.type === 'VariableDeclaration')
      return isInList(parent) ? { statement: parent, update } : undefined;
  }
}
