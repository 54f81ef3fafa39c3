// Writes a handler in place where that is safe, and calls it otherwise.

import type { ArrowFunctionExpression, BlockStatement, Node } from '@babel/types';
import { isFunctionNode, namesIn, walk } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { isFixed } from '../../source/syntax/scopes';
import { seesBindings } from '../read/callee';
import { call, callHelper, copy, give, literal, member, pin, UNDEFINED, use } from './build';
import type { Expression, Statement, StatementEdit } from './code';
import { annotated, leaves } from './flow';
import type { Bindings, Context, ModuleFrame } from './frame';
import { hasPlainParams, picksOf, usesOf } from './params';

/** The variable that holds a handler, if that was evaluated ahead. */
type Callee = Expression | undefined;

interface Body {
  /** Its own `return`s, each with whether it stands in a list of statements. */
  readonly returns: readonly [Node, boolean][];
  readonly declared: readonly string[];
}

/** Returns `undefined` if the body cannot be moved out of its function, as when it has a `var`. */
function readBody(body: BlockStatement): Body | undefined {
  const returns: [Node, boolean][] = [];
  const declared: string[] = [];
  let isMovable = !body.directives.length;
  walk(body, true, (node, isInList) => {
    if (node.type === 'ReturnStatement') returns.push([node, isInList]);
    if (node.type === 'VariableDeclarator' || node.type === 'ClassDeclaration')
      declared.push(...namesIn(node.id));
    const isVar = node.type === 'VariableDeclaration' && node.kind === 'var';
    // A label could be one that is in use further out, and a function in a block is hoisted otherwise.
    if (isVar || node.type === 'LabeledStatement' || node.type === 'FunctionDeclaration')
      isMovable = false;
    return isFunctionNode(node)
      ? undefined
      : node.type === 'BlockStatement' || node.type === 'SwitchCase';
  });
  return isMovable
    ? { returns: returns.sort(([a], [b]) => a.start! - b.start!), declared }
    : undefined;
}

/** Where a parameter ends, before its `?` and its type, which may speak of the arrow's type parameters. */
function endOfTarget(param: Node, code: string): number {
  const type = 'typeAnnotation' in param ? param.typeAnnotation : undefined;
  const text = code.slice(param.start!, type?.start ?? param.end!);
  return param.start! + text.replace(/[\s?]+$/, '').length;
}

function declareParam(param: Node, value: Expression, { scopes, code }: SourceModule): Statement {
  const isAssigned = namesIn(param).some(name =>
    scopes.named(name, param).some(each => !isFixed(scopes.bindingOf(each)!)),
  );
  const target = { ...copy(param), range: { start: param.start!, end: endOfTarget(param, code) } };
  return { kind: 'declare', keyword: isAssigned ? 'let' : 'const', target, value };
}

function lowerBody(
  arrow: ArrowFunctionExpression,
  { returns }: Body,
  module: ModuleFrame,
): Statement[] {
  const { body } = arrow;
  if (body.type !== 'BlockStatement') return module.give(body);
  const edits = returns.map(([node, isInList]): StatementEdit => {
    module.inlined.add(node);
    const { argument } = node as { argument?: Node | null };
    return {
      node,
      statements: argument ? module.give(argument) : [give(UNDEFINED)],
      needsBraces: !isInList,
    };
  });
  if (body.body.length === 1 && edits[0]?.node === body.body[0]) return [...edits[0].statements];
  const statements: Statement[] = body.body.length
    ? [{ kind: 'body', node: body, returns: edits }]
    : [];
  return leaves(body) ? statements : [...statements, give(UNDEFINED)];
}

/** An arrow function as a block. `this` and `arguments` mean the same there. */
function inPlace(
  arrow: ArrowFunctionExpression,
  value: Expression,
  bindings: Bindings,
  { frame }: Context,
): Statement[] | undefined {
  const { module } = frame;
  const { source } = module;
  const { scopes } = source;
  const { params } = arrow;
  const body =
    arrow.body.type === 'BlockStatement' ? readBody(arrow.body) : { returns: [], declared: [] };
  if (!body || !hasPlainParams(arrow, 2)) return undefined;
  // A parameter's default value does not see what the body declares.
  if (body.declared.some(name => params.some(param => scopes.named(name, param).length)))
    return undefined;

  const [first, second] = params;
  const uses = first && usesOf(first, arrow, scopes);
  const isSubstituted = !first || (uses && (value === frame.subject || !uses.length));
  const locals = body.declared.length + params.slice(isSubstituted ? 1 : 0).flatMap(namesIn).length;
  if (locals > frame.localsLeft) return undefined;
  frame.localsLeft -= locals;

  const declarations: Statement[] = [];
  if (!isSubstituted) declarations.push(declareParam(first, pin(value), source));
  else for (const node of uses ?? []) module.edits.push({ node, expression: pin(value) });
  const picks = picksOf(second);
  const picked = picks?.map(({ name }) => bindings.one(name));
  if (!picked || picked.includes(undefined))
    declarations.push(declareParam(second, bindings.all(), source));
  else
    picks!.forEach(({ local }, index) =>
      declarations.push(declareParam(local, picked[index]!, source)),
    );

  module.inlined.add(arrow);
  const statements = [...declarations, ...lowerBody(arrow, body, module)];
  const needsBlock = declarations.length || statements.some(({ kind }) => kind === 'body');
  return needsBlock ? [{ kind: 'block', body: statements }] : statements;
}

function outcomeOf(callee: Callee, bindings: Bindings, context: Context): Statement[] {
  const { frame, clause } = context;
  const { outcome, method } = clause.syntax;
  if (!clause.handler) {
    if (outcome === 'true' || outcome === 'false') return [give(literal(outcome === 'true'))];
    if (outcome === 'bindings' || outcome === 'undefined')
      return [give(outcome === 'bindings' ? bindings.all() : UNDEFINED)];
    return [
      give(outcome === 'value' ? use(frame.subject) : callHelper('unmatched', use(frame.subject))),
    ];
  }
  const { syntax, arrow, isArrow } = clause.handler;
  const isTagged = method === 'success' || method === 'failure';
  const value = isTagged ? member(pin(frame.subject), literal(1)) : frame.subject;
  const statements =
    syntax === arrow && !frame.module.hasCoverage && inPlace(arrow, value, bindings, context);
  if (statements) return statements;

  const takesNothing = arrow && !arrow.params.length;
  const args = takesNothing ? [] : [pin(value), ...(seesBindings(arrow) ? [bindings.all()] : [])];
  const handler = callee ?? copy(syntax);
  if (!frame.isReusable || isArrow) return [give(call(handler, ...args))];
  return [give(call(member(handler, 'call'), use(frame.self), ...args))];
}

/** Statements that give a clause's result. */
export function handle(callee: Callee, bindings: Bindings, context: Context): Statement[] {
  const { syntax, handler } = context.clause;
  const origin = handler?.syntax.start ?? context.frame.site.path.node.start!;
  const statements = outcomeOf(callee, bindings, context);
  const annotation = { notes: [syntax.range], origin };
  const [block] = statements;
  return block.kind === 'block'
    ? [{ ...block, body: annotated(block.body, annotation) }]
    : annotated(statements, annotation);
}
