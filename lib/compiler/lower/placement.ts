// Fits a site into the place where its call stood.

import type { Function as FunctionNode, Node } from '@babel/types';
import { isFunctionNode, isWithin, unwrap } from '../../source/syntax/nodes';
import { within } from '../../source/syntax/ranges';
import { isInList, type Path } from '../../source/syntax/scopes';
import { above } from '../read/entry';
import type { Site } from '../read/site';
import { arrow, call, copy, declare, pin, variable } from './build';
import type { Edit, Expression, Statement } from './code';
import { lowerForCoverage } from './coverage';
import { withExitTo } from './exits';
import { asBody, asExpression, MOST_BRANCHES } from './expressions';
import type { ModuleFrame } from './frame';
import { hoistingOf, type Hoisting } from './hoisting';
import { asStatements, lowerResult, lowerReusable, type Match } from './site';
import { beginsWith } from './tidy';

/** Where statements are allowed, a conditional expression is used only for this many branches. */
const FEW_BRANCHES = 2;

function functionAround({ parent }: Path): FunctionNode | undefined {
  for (let path = parent; path; path = path.parent) if (isFunctionNode(path.node)) return path.node;
  return undefined;
}

/** Whether any expression but a sequence could stand in the place of a node. */
function isFree({ node, parent }: Path): boolean {
  // In the head of a `for` loop, `in` would be read as part of the loop.
  for (let path = parent; path; path = path.parent)
    if (path.node.type === 'ForStatement' && path.node.init && isWithin(node, path.node.init))
      return false;
  const holder = parent!.node;
  switch (holder.type) {
    // Parentheses do not keep a method from being called as one.
    case 'ParenthesizedExpression':
      return isFree(parent!);
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return holder.callee !== node;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return holder.right === node;
    default:
      return /^(Array|ArrowFunction)Expression$|^(Return|Throw|If|Switch|While)Statement$|^(JSXExpressionContainer|VariableDeclarator|ObjectProperty|ClassProperty|TemplateLiteral|SpreadElement)$/.test(
        holder.type,
      );
  }
}

/** React Compiler refuses `?.`, `&&` and their kin in a `try`, unless they stand in a function that takes an argument. */
function isInTryOfComponent({ parent }: Path, { source }: ModuleFrame): boolean {
  let path = parent;
  while (path && !isFunctionNode(path.node) && path.node.type !== 'TryStatement')
    path = path.parent;
  return (
    path?.node.type === 'TryStatement' &&
    (source.file.endsWith('x') || /\buse[A-Z]/.test(source.code))
  );
}

/** Whether comments stand among a site's clauses, where only statements leave room for them. */
function hasLooseComments({ path: { node }, clauses }: Site, { source }: ModuleFrame): boolean {
  const bodies = clauses.flatMap(({ handler }) => handler?.arrow?.body ?? []);
  return within(source.comments, node.start!, node.end!).some(
    comment => !bodies.some(body => isWithin(comment as unknown as Node, body)),
  );
}

/** The match as a conditional expression, if it is one. */
function asConditional(match: Match, mostBranches: number): Expression | undefined {
  const expression = asExpression(match.statements, mostBranches);
  if (!expression || !match.inputs.length) return expression;
  // An input needs no variable if one test reads it, once and first.
  const [[name, value], ...others] = match.inputs;
  if (others.length || name.uses !== 1 || !beginsWith(expression, name)) return undefined;
  name.standsFor = value;
  return expression;
}

function asCall({ inputs, statements }: Match): Expression {
  const params = inputs.map(([name]) => name);
  return call(arrow(params, asBody(statements)), ...inputs.map(([, value]) => value));
}

/** Runs the match before the statement that it is the first step of. */
function hoisted(node: Node, match: Match, { statement, update }: Hoisting): Edit[] {
  const needsBraces = !isInList(statement);
  if (statement.node.type === 'ExpressionStatement' && unwrap(statement.node.expression) === node)
    return [
      { node: statement.node, statements: withExitTo(undefined, asStatements(match)), needsBraces },
    ];

  const result = pin(variable('result'));
  const edits: Edit[] = [{ node, expression: result }];
  const statements: Statement[] = [];
  if (update) {
    const [before, target] = [pin(variable('before')), copy(update.left)];
    statements.push(declare(before, target));
    const operator = update.operator.slice(0, -1);
    edits.push({
      node: update,
      expression: { kind: 'update', target, before, operator, by: copy(update.right) },
      isFree: true,
    });
  }
  statements.push(
    { kind: 'declare', keyword: 'let', target: result, value: undefined },
    ...withExitTo(result, asStatements(match)),
    { kind: 'original', node: statement.node },
  );
  return [{ node: statement.node, statements, needsBraces }, ...edits];
}

/** The edits that put a site in its place. */
export function place(site: Site, module: ModuleFrame): Edit[] {
  const { path } = site;
  const { node } = path;
  const asEdit = (expression: Expression): Edit[] => [{ node, expression, isFree: isFree(path) }];
  if (module.hasCoverage) return asEdit(lowerForCoverage(site, module));
  if (!site.subject) return asEdit(lowerReusable(site, module));

  if (isInTryOfComponent(path, module)) return asEdit(asCall(lowerResult(site, module, true)));

  const match = lowerResult(site, module);
  const user = above(path);
  const owner = functionAround(path);
  const isBody =
    user.node.type === 'ArrowFunctionExpression' &&
    unwrap(user.node.body) === node &&
    !module.inlined.has(user.node);
  // In an async generator, a bare `return` and `return undefined` take different times.
  const isReturned = user.node.type === 'ReturnStatement' && !(owner?.async && owner.generator);
  const found = owner && hoistingOf(path, module.source.scopes);
  const hoisting = found && !module.inlined.has(found.statement.node) ? found : undefined;

  const mostBranches = isBody || isReturned ? 0 : hoisting ? FEW_BRANCHES : MOST_BRANCHES;
  const isDropped = hoisting && user.node.type === 'ExpressionStatement';
  const conditional =
    !isDropped && !hasLooseComments(site, module) && asConditional(match, mostBranches);
  if (conditional) return asEdit(conditional);
  if (isBody || isReturned) {
    const replaced = isBody ? (user.node as FunctionNode).body : user.node;
    return [
      { node: replaced, statements: asStatements(match), needsBraces: isBody || !isInList(user) },
    ];
  }
  return hoisting ? hoisted(node, match, hoisting) : asEdit(asCall(match));
}
