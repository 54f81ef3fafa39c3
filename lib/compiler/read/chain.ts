// Reads a `build` function, or the calls that follow `caseOf(value)`, as a list of clauses.

import type { CallExpression, Node } from '@babel/types';
import { isSpread, memberName, unwrap } from '../../source/syntax/nodes';
import type { Range } from '../../source/syntax/ranges';
import type { Scopes } from '../../source/syntax/scopes';
import { ENDING } from '../../source/glance';
import { leaveSite } from '../../support/messages/compiler';
import { clip } from '../../support/print';

/** An expression as a reason quotes it. */
export const excerpt = ({ start, end }: Node, code: string): string =>
  clip(code.slice(start!, end!).replace(/\s+/g, ' '), 60);

/** The user's handler, or what the library does without one. */
export type Outcome = Node | 'value' | 'noMatch' | 'true' | 'false' | 'bindings' | 'undefined';

export interface ClauseSyntax {
  /** `whenIf` is a `when` with a condition. A `case` is one handler of `cases`. */
  readonly method:
    'when' | 'whenAny' | 'success' | 'failure' | 'else' | 'exhaustive' | 'cases' | 'case';
  /** The name of a `case`, or the key of `cases`. */
  readonly name?: CaseName | undefined;
  readonly patterns: readonly Node[];
  readonly condition?: Node;
  readonly outcome: Outcome;
  /** Its text, from the end of the clause before. */
  readonly range: Range;
}

export const isEnding = ({ method }: ClauseSyntax): boolean =>
  method === 'case' || ENDING.test(method);

/** The name of a handler in the table of `cases`. */
export interface CaseName {
  /** It is unknown for a constant of another module. */
  readonly text: string | undefined;
  /** What `typeof` gives for such a constant. */
  readonly type?: string | undefined;
  /** The expression in its brackets, if it has them. */
  readonly syntax: Node | undefined;
}

function readClause(
  method: string,
  args: readonly Node[],
): Omit<ClauseSyntax, 'range'> | undefined {
  const needs = (least: number, most: number): void => {
    if (args.length < least || args.length > most) leaveSite('unusual-arguments', method);
  };
  // A spread among alternatives is judged along with the patterns.
  if (args.slice(method === 'whenAny' ? -1 : 0).some(isSpread))
    leaveSite('unusual-arguments', method);
  const [patterns, outcome] = [args.slice(0, -1), args[args.length - 1]];
  switch (method) {
    case 'when':
      needs(1, Infinity);
      return args.length === 1
        ? { method, patterns: args, outcome: 'value' }
        : { method, patterns, outcome };
    case 'whenAny':
      needs(2, Infinity);
      return { method, patterns, outcome };
    case 'whenIf':
      needs(3, 3);
      return { method: 'when', patterns: [args[0]], condition: args[1], outcome: args[2] };
    case 'success':
    case 'failure':
      needs(1, 2);
      return { method, patterns, outcome };
    case 'else':
    case 'exhaustive':
      needs(0, 1);
      return {
        method,
        patterns: [],
        outcome: args[0] ?? (method === 'else' ? 'value' : 'noMatch'),
      };
    // `table.ts` reads the key and the table later, when names can be looked up.
    case 'cases':
      needs(1, 2);
      return { method, patterns: args, outcome: 'noMatch' };
    case 'returns':
      needs(0, 0);
      return undefined;
    default:
      return leaveSite('unknown-method', method);
  }
}

function returnedBy(body: Node): Node {
  if (body.type !== 'BlockStatement') return body;
  const [only] = body.body;
  const isReturn = body.body.length === 1 && only.type === 'ReturnStatement';
  return (isReturn && only.argument) || leaveSite('not-a-chain');
}

export function readCallback(expression: Node, scopes: Scopes): ClauseSyntax[] {
  const build = unwrap(expression);
  if (build.type !== 'ArrowFunctionExpression' || build.async || build.params.length !== 1)
    leaveSite('not-a-chain');
  const [m] = build.params;

  const calls: CallExpression[] = [];
  let link = unwrap(returnedBy(build.body));
  while (link.type === 'CallExpression' && link.callee.type === 'MemberExpression') {
    calls.push(link);
    link = unwrap(link.callee.object);
  }
  if (m.type !== 'Identifier' || link.type !== 'Identifier' || link.name !== m.name)
    leaveSite('not-a-chain');

  if (scopes.usesOf(scopes.bindingOf(m)!, build).length > 2) leaveSite('uses-parameter', m.name);

  return readCalls(link, calls.reverse());
}

/** `calls` follow `head`, in the order of the text. */
export function readCalls(head: Node, calls: readonly CallExpression[]): ClauseSyntax[] {
  return calls.flatMap((call, index) => {
    const clause = readClause(memberName(call.callee) ?? leaveSite('not-a-chain'), call.arguments);
    const range = { start: (index ? calls[index - 1] : head).end!, end: call.end! };
    return clause ? Object.assign(clause, { range }) : [];
  });
}
