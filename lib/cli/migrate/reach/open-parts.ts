// A site that stays on ts-pattern may be given any pattern through a part that cannot be followed.

import type { CallExpression, Node } from '@babel/types';
import {
  isFunctionLiteral,
  memberName,
  partsOfLiteral,
  unwrap,
} from '../../../source/syntax/nodes';
import type { SourceModule } from '../../../source/syntax/parse';
import { ENDING } from '../knowledge/their-api';
import type { Tracer } from '../knowledge/tracer';
import { looksConstant } from '../patterns/values';
import type { Unit } from '../units';

/** The arguments of these are values and functions, and never patterns. */
const TAKES_NO_PATTERN =
  /^(when|instanceOf|startsWith|endsWith|includes|regex|(min|max)Length|length|between|[gl]te?)$/;

function isFollowed(
  expression: Node,
  module: SourceModule,
  tracer: Tracer,
  seen: Set<Node>,
): boolean {
  const node = unwrap(expression);
  if (isFunctionLiteral(node) || seen.has(node)) return true;
  seen.add(node);
  const all = (nodes: readonly Node[]): boolean =>
    nodes.every(each => isFollowed(each, module, tracer, seen));
  const parts = node.type === 'SpreadElement' ? [node.argument] : partsOfLiteral(node);
  if (parts) return all(parts);
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { callee } = node;
    const isMaker =
      /^(theirs|boxed|shared)$/.test(tracer.originOf(callee, module).kind) ||
      (unwrap(callee.object).type === 'CallExpression' && all([callee.object]));
    if (isMaker) return TAKES_NO_PATTERN.test(memberName(callee) ?? '') || all(node.arguments);
  }
  const origin = tracer.originOf(node, module);
  if (origin.kind === 'written')
    return (
      origin.node.type === 'RegExpLiteral' || isFollowed(origin.node, origin.module, tracer, seen)
    );
  return (
    /^(primitive|function|theirs|boxed|shared)$/.test(origin.kind) || looksConstant(node, origin)
  );
}

/** The patterns of a chain, or nothing if it may be continued elsewhere. */
function patternsOfChain({ node, source }: Unit): Node[] | undefined {
  const isEnded = node.type === 'CallExpression' && ENDING.test(memberName(node.callee) ?? '');
  if (!isEnded && source.parentOf(node)?.type !== 'ExpressionStatement') return undefined;
  const patterns: Node[] = [];
  for (
    let link = node;
    link.type === 'CallExpression' && link.callee.type === 'MemberExpression';
  ) {
    if (memberName(link.callee) === 'with') {
      const { arguments: args } = link;
      patterns.push(...(args.at(-1)?.type === 'SpreadElement' ? args : args.slice(0, -1)));
    }
    link = link.callee.object;
  }
  return patterns;
}

function patternsOf(unit: Unit): readonly Node[] | undefined {
  const { kind, node } = unit;
  if (node.type === 'Noop') return undefined;
  if (kind === 'chain') return patternsOfChain(unit);
  if (kind === 'test') return (node as CallExpression).arguments.slice(0, 1);
  return node.type === 'VariableDeclarator' ? [node.init!] : [];
}

export const hasOpenPart = (unit: Unit, tracer: Tracer): boolean =>
  !patternsOf(unit)?.every(pattern => isFollowed(pattern, unit.source.module, tracer, new Set()));
