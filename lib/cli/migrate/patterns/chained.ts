// The methods of a matcher: `.optional()`, `.and()`, `.or()`, `.select()` and a run of tests.

import type { CallExpression, MemberExpression, Node } from '@babel/types';
import { isSpread, memberName, unwrap } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { holdsMatcher, memberOfP } from '../knowledge/their-api';
import { quote } from '../quote';
import { call } from '../text/pieces';
import { testsOf } from './chained-tests';
import { amongAlternatives, convertPart, originOf, type Context } from './context';
import type { Converted } from './converted';
import { allOf, anyOf, needPresent, optional } from './logic';
import { select } from './selections';

type MethodCall = CallExpression & { callee: MemberExpression };

const COMBINES = /^(optional|and|or|select)$/;
const TAKES_NOTHING = /^(optional|int|finite|positive|negative)$/;

export const isChained = (node: Node, context: Context): node is MethodCall =>
  node.type === 'CallExpression' &&
  node.callee.type === 'MemberExpression' &&
  holdsMatcher(node.callee.object, each => originOf(each, context));

const unknownMethod = (node: Node, { source }: Context): never =>
  refuse('no-equivalent', quote(node, source));

/** An argument too many would be dropped. */
function checkArguments(node: MethodCall, context: Context): void {
  const name = memberName(node.callee) ?? '';
  const most = name === 'between' ? 2 : TAKES_NOTHING.test(name) ? 0 : 1;
  if (node.arguments.length > most || node.arguments.some(isSpread)) unknownMethod(node, context);
}

function convertTests(last: MethodCall, context: Context): Converted {
  const calls: MethodCall[] = [];
  let start: Node = last;
  for (
    ;
    isChained(start, context) && !COMBINES.test(memberName(start.callee) ?? '');
    start = unwrap(start.callee.object)
  )
    calls.unshift(start);
  for (const each of calls) checkArguments(each, context);
  const base = needPresent(convertPart(start, context));
  const tests = calls.flatMap(
    each =>
      testsOf(memberName(each.callee) ?? '', each.arguments, base.kinds[0], context) ??
      unknownMethod(each, context),
  );
  const isImplied = tests[0].impliesType && !!memberOfP(originOf(start, context));
  const texts = [...(isImplied ? [] : [base.text]), ...tests.map(test => test.text)];
  return {
    text: texts.length > 1 ? call('allOf', ...texts) : texts[0],
    kinds: base.kinds,
    selections: base.selections,
    calls: !!base.calls,
  };
}

export function convertChained(node: MethodCall, context: Context): Converted {
  const [name = '', [argument]] = [memberName(node.callee), node.arguments];
  checkArguments(node, context);
  if (!COMBINES.test(name)) return convertTests(node, context);
  const base = convertPart(
    node.callee.object,
    name === 'or' ? amongAlternatives(context) : context,
  );
  if (name === 'optional') return optional(base, context, builder => call(builder, base.text));
  if (name === 'select') return select(argument, needPresent(base), context);
  const other = convertPart(argument ?? unknownMethod(node, context), context);
  return name === 'or'
    ? anyOf([base, other], call('anyOf', base.text, other.text))
    : allOf([base, other], call('allOf', base.text, other.text));
}
