// Turns statements into one expression, for places where a statement is not allowed.

import { and, binary, isLiteral, not, or, pin, resolved } from './build';
import type { Expression, Statement } from './code';

function isBoolean(given: Expression): boolean {
  const expression = resolved(given);
  switch (expression.kind) {
    case 'binary':
      return ['&&', '||'].includes(expression.operator)
        ? expression.operands.every(isBoolean)
        : !['+', '-'].includes(expression.operator);
    case 'unary':
      return expression.operator === '!';
    case 'call': {
      const { callee } = expression;
      if (callee.kind === 'helper') return /^(fits|is|has)/.test(callee.name);
      return callee.kind === 'member' && callee.object.kind === 'global';
    }
    case 'copy':
      return (
        expression.node.type === 'BinaryExpression' &&
        /[=<>]=|^[<>]$|^in/.test(expression.node.operator)
      );
    default:
      return expression.kind === 'literal' && typeof expression.value === 'boolean';
  }
}

export const asBoolean = (condition: Expression): Expression =>
  isBoolean(condition) ? condition : not({ kind: 'unary', operator: '!', operand: condition });

/** The variable that an expression reads from, if that is all that it does. */
function variableRead(given: Expression): Expression | undefined {
  const expression = resolved(given);
  if (expression.kind === 'member') return variableRead(expression.object);
  const isName = expression.kind === 'copy' && expression.node.type === 'Identifier';
  return isName || expression.kind === 'variable' ? expression : undefined;
}

type Branch = readonly [test: Expression, body: readonly Statement[]];

function branchesOf(statement: Statement): Branch[] | undefined {
  if (statement.kind === 'if' && !statement.otherwise) return [[statement.test, statement.body]];
  if (statement.kind !== 'switch') return undefined;
  const read = variableRead(statement.value);
  if (!read) return undefined;
  pin(read);
  return statement.cases.map(({ labels, body }) => [
    or(...labels.map(label => binary(statement.value, '===', label))),
    body,
  ]);
}

/** The condition under which these statements return `true`. They must not return anything else. */
export function asCondition(statements: readonly Statement[]): Expression | undefined {
  const ways: Expression[] = [];
  for (const statement of statements) {
    if (statement.kind === 'give')
      return isLiteral(statement.value, true) ? or(...ways, statement.value) : undefined;
    // The cases of a `switch` exclude each other, so trying the next does no harm.
    const branches = branchesOf(statement);
    if (!branches) return undefined;
    for (const [test, body] of branches) {
      const inner = asCondition(body);
      if (!inner) return undefined;
      ways.push(and(test, inner));
    }
  }
  return or(...ways);
}

/** For statements that always give a result. It takes at most `mostBranches` conditionals. */
export function asExpression(
  statements: readonly Statement[],
  mostBranches: number,
): Expression | undefined {
  const last = statements.at(-1);
  if (last?.kind !== 'give') return undefined;
  const tests = statements.slice(0, -1);
  const condition = isLiteral(last.value, false) && asCondition(tests);
  if (condition) return asBoolean(condition);

  const count = tests.reduce(
    (sum, each) => sum + (each.kind === 'switch' ? each.cases.length : 1),
    0,
  );
  if (count > mostBranches) return undefined;
  const lists = tests.map(branchesOf);
  if (lists.includes(undefined)) return undefined;
  const branches = lists.flatMap(list => list!);
  let result = last.value;
  for (const [test, body] of branches.reverse()) {
    const yes = asExpression(body, mostBranches - count);
    if (!yes) return undefined;
    result = { kind: 'conditional', test, yes, no: result };
  }
  return result;
}

/** A chain of more conditionals than this reads better as statements. */
export const MOST_BRANCHES = 8;

/** The body of an arrow function. */
export const asBody = (statements: readonly Statement[]): Expression | readonly Statement[] =>
  asExpression(statements, 0) ?? statements;
