// Hands a pattern to the rule for its form.

import type { ConditionalExpression, Node } from '@babel/types';
import { memberName, saysConst, wrappedBy } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { memberOfP } from '../knowledge/their-api';
import { change, patched } from '../text/pieces';
import { convertBoxed } from './boxed';
import { convertChained, isChained } from './chained';
import { originOf, type Context } from './context';
import type { Converted } from './converted';
import { convertList } from './lists';
import { convertMatcher } from './matchers';
import { convertShape } from './shapes';
import { convertValue } from './values';

function convertChoice(node: ConditionalExpression, context: Context): Converted {
  const [yes, no] = [node.consequent, node.alternate].map(each => convertPattern(each, context));
  if (yes.selections.length || no.selections.length) refuse('selection-in-conditional');
  return {
    text: patched(node, [...change(node.consequent, yes.text), ...change(node.alternate, no.text)]),
    kinds: [...yes.kinds, ...no.kinds],
    selections: [],
    isOptional: !!(yes.isOptional || no.isOptional),
    calls: !!(yes.calls || no.calls),
  };
}

export function convertPattern(node: Node, context: Context): Converted {
  const inner = wrappedBy(node);
  if (inner) {
    const converted = convertPattern(inner, context);
    if (converted.isWrapped && saysConst(node)) return converted;
    return { ...converted, text: patched(node, change(inner, converted.text)) };
  }
  switch (node.type) {
    case 'ObjectExpression':
      return convertShape(node, context);
    case 'ArrayExpression':
      return convertList(node, context);
    case 'ConditionalExpression':
      return convertChoice(node, context);
  }
  const call = node.type === 'CallExpression' ? node : undefined;
  const origin = originOf(call?.callee ?? node, context);
  const member = memberOfP(origin);
  if (member) return convertMatcher(member, node, context);
  if (origin.kind === 'boxed') return convertBoxed(origin, node, context);
  if (call && isChained(call, context)) return convertChained(call, context);
  if (call && memberName(call.callee) === 'freeze' && originOf(node, context).kind === 'written') {
    const converted = convertPattern(call.arguments[0], context);
    return converted.isWrapped
      ? converted
      : { ...converted, text: patched(node, change(call.arguments[0], converted.text)) };
  }
  return convertValue(node, context);
}
