// What moves or stays as a whole: a site, a shared pattern, a type, or a mention of the error.

import type { CallExpression, Node, VariableDeclarator } from '@babel/types';
import type { Binding } from '../../source/syntax/scopes';
import { type Reason } from '../../support/messages/reasons';
import { isExport, memberOfP } from './knowledge/their-api';
import type { Notes, Work } from './patterns/context';
import { convertChain, linksAfter } from './rules/chain';
import { convertIsMatching } from './rules/is-matching';
import { convertType, TYPES } from './rules/types';
import type { Source } from './source';
import type { Mention } from './survey';
import type { Replacement } from './text/pieces';

export interface Unit {
  readonly kind: 'chain' | 'test' | 'shared' | 'type' | 'error';
  readonly source: Source;
  /** All its text. */
  readonly node: Node;
  readonly notes: Notes;
  replacements: readonly Replacement[];
  /** Why it stays, if it does. */
  reason?: Reason | undefined;
}

export const newUnit = (kind: Unit['kind'], source: Source, node: Node): Unit => ({
  kind,
  source,
  node,
  notes: { ties: new Set(), claimed: new Set(), assumptions: [] },
  replacements: [],
});

export const declaratorOf = ({ path }: Binding): VariableDeclarator =>
  path.node as VariableDeclarator;

function callOf(callee: Node, source: Source): CallExpression | undefined {
  const parent = source.parentOf(callee);
  return parent.type === 'CallExpression' && parent.callee === callee ? parent : undefined;
}

export type Rule = (work: Work) => Replacement[];

/** The units that begin at a module's mentions, each with its rule. */
export function unitsAmong(mentions: readonly Mention[], source: Source): [Unit, Rule][] {
  const heads = mentions.flatMap(
    ({ node, origin }) => (isExport(origin, 'match') && callOf(node, source)) || [],
  );
  const ends = new Map(heads.map(head => [head, linksAfter(head, source).at(-1) ?? head]));
  const lasts = new Set<Node>(ends.values());
  const chains = [...ends].map(([head, last]): [Unit, Rule] => {
    const around = [...source.ancestorsOf(last)].filter(
      each => lasts.has(each) && each.start! < head.start!,
    );
    return [newUnit('chain', source, last), work => convertChain(head, around.length, work)];
  });
  const others = mentions.flatMap(({ node, origin }): [Unit, Rule][] => {
    const [call, parent] = [callOf(node, source), source.parentOf(node)];
    const member = memberOfP(origin) ?? '';
    if (call && isExport(origin, 'isMatching'))
      return [[newUnit('test', source, call), work => convertIsMatching(call, work)]];
    if (parent.type === 'TSTypeReference' && TYPES.has(member))
      return [[newUnit('type', source, parent), work => convertType(member, parent, work)]];
    return [];
  });
  return [...chains, ...others];
}
