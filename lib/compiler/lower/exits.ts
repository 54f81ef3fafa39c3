// Rewrites a match that is not the last step of a function, so that the code after it still runs.

import { declare, evaluate, not, or, pin, resolved, variable, when } from './build';
import type { Case, Expression, Statement, Variable } from './code';
import { asExpression, MOST_BRANCHES } from './expressions';
import { annotated, exits } from './flow';

/** A longer chain of `else if` would nest too deeply for some tools. */
const MOST_ELSES = 32;

/** Each `give` leaves its value in `result`, or without one drops it. */
export function withExitTo(result: Variable | undefined, all: readonly Statement[]): Statement[] {
  const label = variable('matched');

  function keep(value: Expression): Statement[] {
    if (result) return [{ kind: 'assign', target: result, value }];
    return ['literal', 'variable'].includes(resolved(value).kind) ? [] : [evaluate(value)];
  }

  const casesOf = (cases: readonly Case[], isLast: boolean): Case[] =>
    cases.map(each => ({ ...each, body: list(each.body, isLast) }));

  /** With `isLast`, to reach the end of the statement is to leave the match. */
  function one(statement: Statement, isLast: boolean): Statement[] {
    switch (statement.kind) {
      case 'give':
        if (!isLast) label.uses++;
        return annotated(
          [...keep(statement.value), ...(isLast ? [] : [{ kind: 'break' as const, label }])],
          statement,
        );
      case 'if':
      case 'block':
        return [{ ...statement, body: list(statement.body, isLast) }];
      case 'forever':
        return [{ ...statement, body: list(statement.body, false) }];
      case 'switch':
        return [{ ...statement, cases: casesOf(statement.cases, isLast) }];
      case 'body': {
        const final = isLast && statement.node.body.at(-1);
        const returns = statement.returns.map(edit => ({
          ...edit,
          statements: list(edit.statements, edit.node === final),
        }));
        return [{ ...statement, returns }];
      }
      default:
        return [statement];
    }
  }

  function list(statements: readonly Statement[], isLast: boolean): Statement[] {
    const done: Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      const left = statements.length - index - 1;
      if (isLast && left && left <= MOST_ELSES) {
        const rest = (): Statement[] => list(statements.slice(index + 1), true);
        if (statement.kind === 'if' && exits(statement.body))
          return [...done, { ...statement, body: list(statement.body, true), otherwise: rest() }];
        if (statement.kind === 'switch' && statement.cases.every(({ body }) => exits(body))) {
          const cases = casesOf(statement.cases, true);
          const otherwise = rest();
          if (otherwise.length) cases.push({ labels: [], body: otherwise });
          return [...done, { ...statement, cases }];
        }
      }
      done.push(...one(statement, isLast && !left));
    }
    return done;
  }

  const body = list(all, true);
  return label.uses ? [{ kind: 'block', label, body }] : body;
}

/** Declares a variable with what some statements give. It keeps the value of `earlier`, if that is truthy. */
export function storedIn(
  name: Variable,
  statements: readonly Statement[],
  earlier?: Expression,
): Statement[] {
  const value = asExpression(statements, MOST_BRANCHES);
  if (value) return [declare(name, earlier ? or(earlier, value) : value)];
  const finding = withExitTo(pin(name), statements);
  const declaration: Statement = { kind: 'declare', keyword: 'let', target: name, value: earlier };
  return [declaration, ...(earlier ? [when(not(name), finding)] : finding)];
}
