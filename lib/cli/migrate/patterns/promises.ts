// ts-pattern takes a promise from a predicate or a guard for true, and we throw for it.

import type { Function as FunctionNode, Node } from '@babel/types';
import {
  givesPrimitive,
  isFunctionNode,
  memberName,
  unwrap,
  walk,
} from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { isBooleanType } from '../knowledge/declared-types';
import type { Origin } from '../knowledge/origin';
import { quote } from '../quote';
import { copy, replace, type Replacement } from '../text/pieces';
import { listLine, originOf, type Work } from './context';

const GIVES_BOOLEAN =
  /^(includes|startsWith|endsWith|test|some|every|isArray|hasOwn|hasOwnProperty)$/;

function resultsOf({ body }: FunctionNode): Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: Node[] = [];
  walk(body, true, node => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return isFunctionNode(node) ? undefined : true;
  });
  return results.sort((a, b) => a.start! - b.start!);
}

/** With `work`, the expression is of that module, and its names are followed. */
function isNoPromise(expression: Node, work?: Work): boolean {
  const node = unwrap(expression);
  if (givesPrimitive(node)) return true;
  if (node.type === 'LogicalExpression') {
    // A promise is truthy, and so is never what `&&` gives from its left.
    const operands = node.operator === '&&' ? [node.right] : [node.left, node.right];
    return operands.every(each => isNoPromise(each, work));
  }
  if (node.type === 'CallExpression' && GIVES_BOOLEAN.test(memberName(node.callee) ?? ''))
    return true;
  if (!work) return false;
  const origin = originOf(node.type === 'CallExpression' ? node.callee : node, work);
  if (node.type !== 'CallExpression') return origin.kind === 'primitive';
  return origin.kind === 'theirs' || neverGivesPromise(origin);
}

function neverGivesPromise(origin: Origin): boolean {
  if (origin.kind !== 'function') return false;
  const { node } = origin;
  if (!node) return !!origin.givesNoPromise;
  return (
    !node.async &&
    (isBooleanType(node.returnType) || resultsOf(node).every(each => isNoPromise(each)))
  );
}

const NEEDS_NO_PARENTHESES =
  /^(Identifier|(Optional)?(Member|Call)Expression|(Parenthesized|TSNonNull)Expression)$/;

/**
 * The changes by which a function that is written in place gives only booleans. Any other function is
 * listed, unless it is known to give no promise.
 */
export function withoutPromises(node: Node, work: Work): Replacement[] {
  const origin = originOf(node, work);
  const written = origin.kind === 'function' ? origin.node : undefined;
  if (written?.async) refuse('async-predicate', quote(node, work.source));
  if (neverGivesPromise(origin)) return [];
  if (written !== unwrap(node) || written.returnType) {
    listLine('no-promise', node, work);
    return [];
  }
  return resultsOf(written)
    .filter(result => !isNoPromise(result, work))
    .map(result =>
      replace(result, [
        '!!',
        NEEDS_NO_PARENTHESES.test(result.type) ? copy(result) : ['(', copy(result), ')'],
      ]),
    );
}
