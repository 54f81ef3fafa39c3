// ts-pattern runs a handler at once, and the arguments of later clauses are evaluated after that.
// We run it last. That shows only if those arguments do something.

import type { Node } from '@babel/types';
import {
  contains,
  isFunctionLiteral,
  isFunctionNode,
  isWithin,
  rootOf,
  targetOf,
  unwrap,
  walk,
} from '../../../source/syntax/nodes';
import { isFixed } from '../../../source/syntax/scopes';
import { holdsMatcher } from '../knowledge/their-api';
import { originOf, type Work } from '../patterns/context';
import { namesOf } from '../patterns/values';

const ACTS = /^((Optional)?Call|New|TaggedTemplate|Await|Yield)Expression$|^ThrowStatement$/;
const PURE_GLOBALS = /^(String|Number|BigInt|RegExp|Symbol\.for|Object\.(values|freeze))$/;

/** Looks at what is evaluated at once, and so not into functions. */
export function findEager(root: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(root, true, node => {
    if (!found && test(node)) found = node;
    return found || isFunctionNode(node) ? undefined : true;
  });
  return found;
}

/** Such as `const constant = value => () => value`. */
function onlyMakesFunction(callee: Node, work: Work): boolean {
  const origin = originOf(callee, work);
  const body = origin.kind === 'function' && !origin.node?.async ? origin.node?.body : undefined;
  const [first] = body?.type === 'BlockStatement' ? body.body : [];
  const result = first?.type === 'ReturnStatement' ? first.argument : body;
  return !!result && isFunctionLiteral(unwrap(result));
}

function acts(node: Node, work: Work): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
    return ACTS.test(node.type) || !!targetOf(node);
  return !(
    PURE_GLOBALS.test(namesOf(node.callee).join('.')) ||
    originOf(node.callee, work).kind === 'boxed' ||
    holdsMatcher(node, each => originOf(each, work)) ||
    onlyMakesFunction(node.callee, work)
  );
}

export const isQuiet = (node: Node, work: Work): boolean =>
  !findEager(node, each => acts(each, work));

/** Whether a handler does nothing, and gives the same whenever it runs. */
export function isTimeless(handler: Node, work: Work): boolean {
  const { scopes } = work.source.module;
  const readsOutside = (node: Node): boolean => {
    const binding = scopes.bindingOf(rootOf(node));
    if (binding && isWithin(binding.path.node, handler)) return false;
    return node.type === 'Identifier'
      ? !!binding && !isFixed(binding)
      : originOf(node, work).kind !== 'primitive';
  };
  const depends = (node: Node): boolean =>
    ACTS.test(node.type) ||
    !!targetOf(node) ||
    (/^(Identifier|(Optional)?MemberExpression)$/.test(node.type) && readsOutside(node));
  return isFunctionLiteral(unwrap(handler)) && !contains(handler, depends);
}
