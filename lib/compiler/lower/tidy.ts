// Lowering gives each read a variable and each test an `if`. This makes of that what a person would write.

import { and, evaluate, give, isLiteral, resolved } from './build';
import type { Expression, Statement, Variable } from './code';
import { asBoolean } from './expressions';
import { annotated } from './flow';

/** Whether evaluating an expression begins with reading this variable. */
export function beginsWith(given: Expression | undefined, variable: Variable): boolean {
  const expression = given && resolved(given);
  switch (expression?.kind) {
    case 'member':
      return beginsWith(expression.object, variable);
    case 'unary':
      return beginsWith(expression.operand, variable);
    case 'binary':
      return beginsWith(expression.operands[0], variable);
    case 'conditional':
      return beginsWith(expression.test, variable);
    case 'call':
      return expression.callee.kind === 'helper' && beginsWith(expression.args[0], variable);
    default:
      return expression === variable;
  }
}

const firstExpressionOf = (statement: Statement | undefined): Expression | undefined =>
  statement?.kind === 'if'
    ? statement.test
    : statement && 'value' in statement
      ? statement.value
      : undefined;

function tidyOne(statement: Statement): Statement[] {
  switch (statement.kind) {
    case 'if': {
      if (statement.otherwise) return [statement];
      const body = tidy(statement.body);
      const [inner] = body;
      if (isLiteral(statement.test, true)) return annotated(body, statement);
      if (body.length !== 1 || inner.kind !== 'if' || inner.otherwise)
        return [{ ...statement, body }];
      return annotated([{ ...inner, test: and(statement.test, inner.test) }], statement);
    }
    case 'forever':
      return [{ ...statement, body: tidy(statement.body) }];
    case 'switch':
      return [
        { ...statement, cases: statement.cases.map(each => ({ ...each, body: tidy(each.body) })) },
      ];
    default:
      return [statement];
  }
}

const gives = (statement: Statement | undefined, value: boolean): boolean =>
  statement?.kind === 'give' && isLiteral(statement.value, value);

/** A lone `if` that chooses between `true` and `false` is its condition. */
function withPlainAnswer(statements: Statement[]): Statement[] {
  const [before, [choice, last]] = [statements.slice(0, -2), statements.slice(-2)];
  const isPlain = choice?.kind === 'if' && gives(choice.body[0], true) && gives(last, false);
  return isPlain && before.every(({ kind }) => kind === 'declare')
    ? [...before, ...annotated([give(asBoolean(choice.test))], choice)]
    : statements;
}

export function tidy(statements: readonly Statement[]): Statement[] {
  // From the end, so that a chain of reads becomes one expression.
  const reversed: Statement[] = [];
  for (const statement of statements.flatMap(tidyOne).reverse()) {
    const { target, value } =
      statement.kind === 'declare' ? statement : { target: undefined, value: undefined };
    const next = reversed.at(-1);
    if (target?.kind !== 'variable' || !value) reversed.push(statement);
    else if (!target.uses) reversed.push(...annotated([evaluate(value)], statement));
    else if (target.uses > 1 || !beginsWith(firstExpressionOf(next), target))
      reversed.push(statement);
    else {
      target.standsFor = value;
      reversed.push(...annotated([reversed.pop()!], statement));
    }
  }
  return withPlainAnswer(reversed.reverse());
}
