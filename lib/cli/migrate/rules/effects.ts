// Whether evaluating an argument does anything, and so whether it may be moved into a function.

import type { Node } from '@babel/types';
import { findEager, isFunctionLiteral, targetOf, unwrap } from '../../../source/syntax/nodes';
import { holdsMatcher } from '../knowledge/their-api';
import { originOf, type Work } from '../patterns/context';
import { namesOf } from '../patterns/values';

const ACTS = /^((Optional)?Call|New|TaggedTemplate|Await|Yield)Expression$|^ThrowStatement$/;
const PURE_GLOBALS = /^(String|Number|BigInt|RegExp|Symbol\.for|Object\.(values|freeze))$/;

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
