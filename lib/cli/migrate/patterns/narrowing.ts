// Some arguments move into a function. There TypeScript forgets what an earlier test has shown of a property, or of a
// variable that is assigned.

import type { Node } from '@babel/types';
import { isFunctionNode, rootOf, targetOf, unwrap, walk } from '../../../source/syntax/nodes';
import { isFixed } from '../../../source/syntax/scopes';
import { refuse } from '../../../support/messages/migrate';
import { originOf, type Work } from './context';
import { looksConstant, namesOf } from './values';
import { quote } from '../quote';
import type { Source } from '../source';

const isMember = (node: Node): node is Node & { object: Node } =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

const spelled = (node: Node, source: Source): string =>
  source.textOf(node).replace(/\?(?=\.)|[\s!()]/g, '');

/** What an argument reads at once, and whose narrowing a function would lose. */
function referencesIn(argument: Node, work: Work): Node[] {
  const { source } = work;
  const found: Node[] = [];
  walk(argument, true, node => {
    if (isFunctionNode(node)) return undefined;
    const binding = source.module.scopes.bindingOf(node);
    if (binding && !isFixed(binding)) found.push(node);
    if (!isMember(node)) return true;
    const origin = originOf(node, work);
    const isConstant =
      /^(theirs|boxed|shared)$/.test(origin.kind) ||
      (origin.kind === 'primitive' && origin.only) ||
      looksConstant(node, origin);
    if (isConstant) return undefined;
    // `a!` and `a?.b` compile with or without the narrowing.
    const parent = source.parentOf(node);
    const isGuarded =
      parent.type === 'TSNonNullExpression' ||
      (parent.type === 'OptionalMemberExpression' && parent.optional);
    if (!isGuarded && unwrap(rootOf(node)).type !== 'CallExpression') found.push(node);
    return true;
  });
  return found;
}

/** The part of a node that can narrow what it mentions. */
function testOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
    case 'ForStatement':
    case 'SwitchCase':
      return node.test;
    case 'SwitchStatement':
      return node.discriminant;
    case 'LogicalExpression':
      return node.left;
    case 'ExpressionStatement': {
      const { expression } = node;
      const isAssertion =
        expression.type === 'CallExpression' &&
        /assert|invariant|ensure|check|require|ok$/i.test(namesOf(expression.callee).join('.'));
      return isAssertion ? expression : undefined;
    }
    default:
      return targetOf(node);
  }
}

/** What the function around a node tests or assigns before it. */
function testedBefore(place: Node, source: Source): Set<string> {
  const owner = [...source.ancestorsOf(place)].find(isFunctionNode) ?? source.module.program;
  const tested = new Set<string>();
  walk<boolean>(owner, false, (node, isInTest) => {
    if (node.start! >= place.start! || (node !== owner && isFunctionNode(node))) return undefined;
    const isTest = isInTest || testOf(source.parentOf(node) ?? node) === node;
    const isReference = isMember(node) || node.type === 'Identifier';
    if (isTest && isReference && node.end! <= place.start!) tested.add(spelled(node, source));
    return isTest;
  });
  return tested;
}

export function checkNarrowing(argument: Node, work: Work): void {
  const { source } = work;
  const references = source.isTyped ? referencesIn(argument, work) : [];
  if (!references.length) return;
  const tested = testedBefore(argument, source);
  const narrowed = references.find(each => tested.has(spelled(each, source)));
  if (narrowed) refuse('lost-narrowing', quote(narrowed, source));
}
