// How tightly an expression binds. One that binds less than its place asks for gets parentheses.

import type { Node } from '@babel/types';
import { resolved } from '../lower/build';
import type { Expression } from '../lower/code';

export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 14;
export const CALL = 16;

const OPERATORS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['===', '!==', '==', '!='],
  ['<', '<=', '>', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

/** `??` is not listed: it mixes with neither `||` nor `&&`, so it counts as a conditional. */
export const precedenceOfOperator = (operator: string): number =>
  CONDITIONAL + 1 + OPERATORS.findIndex(level => level.includes(operator));

export function precedenceOfNode(node: Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return 0;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
      return ASSIGNMENT;
    case 'ConditionalExpression':
      return CONDITIONAL;
    case 'LogicalExpression':
    case 'BinaryExpression':
      return precedenceOfOperator(node.operator);
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'NewExpression':
    case 'NumericLiteral':
    case 'JSXElement':
    case 'JSXFragment':
      return UNARY;
    default:
      return CALL;
  }
}

export function precedenceOf(given: Expression): number {
  const expression = resolved(given);
  switch (expression.kind) {
    // As an operand an object gets parentheses, since it may come to start a statement or an arrow's body.
    case 'object':
    case 'arrow':
    case 'update':
      return ASSIGNMENT;
    case 'conditional':
      return CONDITIONAL;
    case 'binary':
      return precedenceOfOperator(expression.operator);
    case 'unary':
    case 'literal':
      return UNARY;
    default:
      return CALL;
  }
}

/** At the start of a statement or of an arrow's body, these would begin something else. */
export const AMBIGUOUS_START = /^(\{|(async\s+)?function\b|class\b|@)/;

/** Whether this is a function or class expression, which takes the name of the variable that it is assigned to. */
export function isAnonymous(node: Node): boolean {
  return /^(ArrowFunction|Function|Class)Expression$/.test(node.type);
}
