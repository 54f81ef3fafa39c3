// Follows a chain of clauses through calls and variables.

import type { Scope, SourceCode } from 'eslint';
import type { CallExpression } from 'estree';
import { ENDING } from '../source/glance';
import { exportNamed, isReassigned, keyName, outermost, type Node } from './names';

const CLAUSE = /^(when|whenAny|whenIf|success|failure|returns)$/;

export interface Link {
  readonly method: string;
  readonly call: CallExpression & Node;
}

export const startsChain = (call: CallExpression, source: SourceCode): boolean =>
  call.arguments.length === 1 &&
  call.arguments[0].type !== 'SpreadElement' &&
  exportNamed(call.callee, source) === 'caseOf';

/** The call of a clause or an ending that directly follows an expression. */
function linkAfter(node: Node): Link | undefined {
  const whole = outermost(node);
  const { parent: member } = whole;
  if (member.type !== 'MemberExpression' || member.object !== whole) return undefined;
  const [method, callee] = [keyName(member.property, member.computed) ?? '', outermost(member)];
  const call = callee.parent;
  const isCalled = call.type === 'CallExpression' && call.callee === callee;
  return isCalled && (CLAUSE.test(method) || ENDING.test(method)) ? { method, call } : undefined;
}

/** The clauses that follow an expression, and where they stop, unless that is at an ending. */
export function clausesAfter(start: Node): { clauses: Link[]; openEnd: Node | undefined } {
  const clauses: Link[] = [];
  let last = start;
  for (let link = linkAfter(last); link; link = linkAfter(last)) {
    if (ENDING.test(link.method)) return { clauses, openEnd: undefined };
    clauses.push(link);
    last = link.call;
  }
  return { clauses, openEnd: last };
}

/** The variable that is declared with this value, and never holds another. */
export function variableHolding(value: Node, source: SourceCode): Scope.Variable | undefined {
  const { parent } = outermost(value);
  const declarer = value.type === 'FunctionDeclaration' ? value : parent;
  const isNamed =
    declarer === value || (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier');
  const [variable] = isNamed ? source.getDeclaredVariables(declarer) : [];
  return variable && !isReassigned(variable) ? variable : undefined;
}
