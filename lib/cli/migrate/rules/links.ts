// Finds the calls that follow `match(value)`, also where a variable or a function passes the chain on.

import type {
  CallExpression,
  Function as FunctionNode,
  MemberExpression,
  Node,
} from '@babel/types';
import {
  annotationOf,
  isFunctionNode,
  memberName,
  targetOf,
  walk,
} from '../../../source/syntax/nodes';
import { isFixed } from '../../../source/syntax/scopes';
import { ENDING } from '../knowledge/their-api';
import type { Source } from '../source';

export type Link = CallExpression & { callee: MemberExpression };

const METHOD = /^(with|when|returnType|narrow|otherwise|exhaustive|run)$/;

export const methodOf = ({ callee }: Link): string => memberName(callee)!;

export const hasEnding = (links: readonly Link[]): boolean =>
  links.length > 0 && ENDING.test(methodOf(links.at(-1)!));

/** The calls that directly follow an expression, up to an ending. */
export function linksAfter(head: Node, source: Source): Link[] {
  const links: Link[] = [];
  for (let last = head; !hasEnding(links); links.push(last as Link)) {
    const member = source.parentOf(last);
    const call = source.parentOf(member);
    const isLink =
      member.type === 'MemberExpression' &&
      member.object === last &&
      !member.computed &&
      call.type === 'CallExpression' &&
      call.callee === member;
    if (!isLink || !METHOD.test(memberName(member) ?? '')) break;
    last = call;
  }
  return links;
}

/** Such as an event handler, or the callback of `forEach`. */
function isResultDiscarded(callback: Node | undefined, source: Source): boolean {
  const taker = callback && source.parentOf(callback);
  const attribute = taker?.type === 'JSXExpressionContainer' && source.parentOf(taker);
  if (attribute && attribute.type === 'JSXAttribute')
    return /^on[A-Z]/.test(source.textOf(attribute.name));
  if (taker?.type !== 'CallExpression') return false;
  const method = memberName(taker.callee);
  return method === 'forEach' || (method === 'map' && isDiscarded(taker, source));
}

function isDiscarded(node: Node, source: Source): boolean {
  const whole = source.outermost(node);
  const parent = source.parentOf(whole);
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'LogicalExpression':
      return parent.right === whole && isDiscarded(parent, source);
    case 'ConditionalExpression':
      return parent.test !== whole && isDiscarded(parent, source);
    case 'AwaitExpression':
      return isDiscarded(parent, source);
    case 'CallExpression':
      return (
        /^Promise\.all(Settled)?$/.test(source.textOf(parent.callee)) && isDiscarded(parent, source)
      );
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return isResultDiscarded([...source.ancestorsOf(whole)].find(isFunctionNode), source);
    default:
      return false;
  }
}

/** Whether this chain is awaited or returned, and only then dropped. */
export const isReturnedInVain = (last: Node, source: Source): boolean => {
  const holder = [...source.ancestorsOf(last)].find(
    node => isFunctionNode(node) || /Statement$|^Await/.test(node.type) || isVoid(node),
  );
  return (
    !!holder &&
    holder.type !== 'ExpressionStatement' &&
    !isVoid(holder) &&
    isDiscarded(last, source)
  );
};

const isVoid = (node: Node): boolean => node.type === 'UnaryExpression' && node.operator === 'void';

/** Where a variable is read, and what is later assigned to it. */
interface Uses {
  readonly reads: readonly Node[];
  readonly assigned: readonly Node[];
}

/** Returns `undefined` if code that is not seen here could use the variable, or its type could refuse our chain. */
function usesOf(name: Node, source: Source): Uses | undefined {
  const { scopes, program } = source.module;
  const binding = scopes.bindingOf(name);
  if (!binding || binding.isRedeclared || annotationOf(name) || scopes.hasEval) return undefined;
  const declaration =
    binding.path.node.type === 'VariableDeclarator' ? binding.path.parent! : binding.path;
  const isOutside =
    declaration.parent!.node.type.startsWith('Export') ||
    source.outsideUses.some(({ names }) => names[0] === binding.name) ||
    (binding.scope === scopes.top && !!source.embedding);
  // Each clause changes the type of our chain, so in TypeScript one variable cannot hold it before and after.
  if (isOutside || (source.isTyped && !isFixed(binding))) return undefined;
  const [reads, assigned]: Node[][] = [[], []];
  for (const use of scopes.usesOf(binding, program)) {
    const parent = source.parentOf(use);
    if (use !== name) (targetOf(parent) === use ? assigned : reads).push(use);
  }
  return { reads, assigned: assigned.map(use => source.parentOf(use)) };
}

/** The function that gives this expression, and never anything else. */
function returnerOf(node: Node, source: Source): FunctionNode | undefined {
  const owner = [...source.ancestorsOf(node)].find(isFunctionNode);
  if (!owner || owner.async || owner.generator || owner.returnType) return undefined;
  return owner.body === node || isOnlyReturn(source.parentOf(node), owner.body) ? owner : undefined;
}

function isOnlyReturn(statement: Node, body: Node): boolean {
  let count = 0;
  walk(body, true, node => {
    if (node.type === 'ReturnStatement') count++;
    return isFunctionNode(node) ? undefined : true;
  });
  return statement.type === 'ReturnStatement' && count === 1;
}

function declaredName(value: Node, source: Source): Node | undefined {
  if (value.type === 'FunctionDeclaration') return value.id ?? undefined;
  const parent = source.parentOf(value);
  const isNamed = value.type === 'FunctionExpression' && !!value.id;
  return parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && !isNamed
    ? parent.id
    : undefined;
}

function callsOf(returner: FunctionNode, source: Source): Uses | undefined {
  const name = declaredName(returner, source);
  const uses = name && usesOf(name, source);
  if (!uses || uses.assigned.length) return undefined;
  const isCalled = (use: Node): boolean => {
    const parent = source.parentOf(use);
    return parent.type === 'CallExpression' && parent.callee === use;
  };
  return uses.reads.every(isCalled)
    ? { reads: uses.reads.map(use => source.parentOf(use)), assigned: [] }
    : undefined;
}

/**
 * The calls that continue a chain elsewhere in its module, a list for each place. It is `undefined` if the chain may
 * reach other code, or may share its variable with another value.
 */
export function continuationsOf(head: Node, source: Source): Link[][] | undefined {
  const continuations: Link[][] = [];
  const [expected, reached] = [new Set<Node>(), new Set<Node>()];
  const starts = [head];
  for (const start of starts) {
    const links = linksAfter(start, source);
    if (start !== head && links.length) continuations.push(links);
    const last = links.at(-1) ?? start;
    if (hasEnding(links) || isDiscarded(last, source)) continue;
    const parent = source.parentOf(last);
    if (parent.type === 'AssignmentExpression' && parent.operator === '=') {
      if (!isDiscarded(parent, source)) return undefined;
      reached.add(parent);
      continue;
    }
    const [name, returner] = [declaredName(last, source), returnerOf(last, source)];
    const uses = name ? usesOf(name, source) : returner && callsOf(returner, source);
    if (!uses) return undefined;
    starts.push(...uses.reads.filter(read => !starts.includes(read)));
    for (const assignment of uses.assigned) expected.add(assignment);
  }
  const isClosed = expected.size === reached.size && [...reached].every(each => expected.has(each));
  return isClosed ? continuations : undefined;
}
