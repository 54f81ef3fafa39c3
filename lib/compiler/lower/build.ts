// Makes the nodes of `code.ts`, and simplifies the obvious cases.

import type { Node } from '@babel/types';
import type { Copy, Expression, Helper, Operator, Statement, Variable } from './code';

export const variable = (hint: string): Variable => ({
  kind: 'variable',
  hint,
  uses: 0,
  standsFor: undefined,
});

/** Counts one read of a variable. `tidy.ts` inlines a variable that is read only once. */
export function use<Used extends Expression>(expression: Used): Used {
  if (expression.kind === 'variable') expression.uses++;
  return expression;
}

/** Counts more than one read, so that the variable is never inlined. */
export const pin = <Used extends Expression>(expression: Used): Used => use(use(expression));

export const resolved = (expression: Expression): Expression =>
  expression.kind === 'variable' && expression.standsFor
    ? resolved(expression.standsFor)
    : expression;

export const copy = (node: Node): Copy => ({ kind: 'copy', node });
export const literal = (value: unknown): Expression => ({ kind: 'literal', value });
export const global = (name: string): Expression => ({ kind: 'global', name });
export const helper = (name: Helper): Expression => ({ kind: 'helper', name });

export const TRUE = literal(true);
export const FALSE = literal(false);
export const UNDEFINED = literal(undefined);

export const isLiteral = (expression: Expression, value: unknown): boolean =>
  expression.kind === 'literal' && expression.value === value;

export const member = (
  object: Expression,
  key: string | Expression,
  isOptional = false,
): Expression => ({ kind: 'member', object, key, isOptional });

export const call = (callee: Expression, ...args: Expression[]): Expression => ({
  kind: 'call',
  callee,
  args,
});

/** Arguments that are not given must come last. */
export const callHelper = (name: Helper, ...args: (Expression | undefined)[]): Expression =>
  call(helper(name), ...args.filter(arg => arg !== undefined));

export const binary = (left: Expression, operator: Operator, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  operands: [left, right],
});

function chain(operator: '&&' | '||', given: readonly Expression[]): Expression {
  const neutral = operator === '&&';
  const operands = given
    .flatMap(each => (each.kind === 'binary' && each.operator === operator ? each.operands : each))
    .filter(each => !isLiteral(each, neutral));
  return operands.length > 1
    ? { kind: 'binary', operator, operands }
    : (operands[0] ?? literal(neutral));
}

// These three are for conditions, where only truth matters.
export const and = (...operands: Expression[]): Expression => chain('&&', operands);
export const or = (...operands: Expression[]): Expression => chain('||', operands);

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
};

export function not(operand: Expression): Expression {
  if (operand.kind === 'literal') return literal(!operand.value);
  const opposite = operand.kind === 'binary' && OPPOSITES[operand.operator];
  return opposite ? { ...operand, operator: opposite } : { kind: 'unary', operator: '!', operand };
}

export const hasType = (operand: Expression, type: string): Expression =>
  binary({ kind: 'unary', operator: 'typeof', operand }, '===', literal(type));

export const isArray = (value: Expression): Expression =>
  call(member(global('Array'), 'isArray'), value);

export const arrow = (
  params: readonly Variable[],
  body: readonly Statement[] | Expression,
): Expression => ({ kind: 'arrow', params, body });

export const declare = (target: Variable | Copy, value: Expression): Statement => ({
  kind: 'declare',
  keyword: 'const',
  target,
  value,
});

export const evaluate = (value: Expression): Statement => ({ kind: 'evaluate', value });
export const give = (value: Expression): Statement => ({ kind: 'give', value });

export const when = (test: Expression, body: readonly Statement[]): Statement => ({
  kind: 'if',
  test,
  body,
});

export const isSameValue = (value: Expression, other: Expression): Expression =>
  call(member(global('Object'), 'is'), value, other);
