// What moves or stays as a whole: a site, a shared pattern, a type, or a mention of the error.

import type { CallExpression, Node, VariableDeclarator } from '@babel/types';
import type { Binding } from '../../source/syntax/scopes';
import { type Reason } from '../../support/messages/reasons';
import { isExport, memberOfP } from './knowledge/their-api';
import type { Notes, Work } from './patterns/context';
import { convertChain } from './rules/chain';
import { convertIsMatching } from './rules/is-matching';
import { continuationsOf, linksAfter } from './rules/links';
import { convertType, TYPES } from './rules/types';
import type { Source } from './source';
import type { Mention } from './survey';
import type { Replacement } from './text/pieces';

export interface Unit {
  readonly kind: 'chain' | 'test' | 'shared' | 'type' | 'error';
  readonly source: Source;
  /** Its text. */
  readonly node: Node;
  /** The rest of its text, for a chain that is continued elsewhere. */
  readonly continuations: readonly Node[];
  readonly notes: Notes;
  replacements: readonly Replacement[];
  /** Why it stays, if it does. */
  reason?: Reason | undefined;
}

export const newUnit = (kind: Unit['kind'], source: Source, node: Node): Unit => ({
  kind,
  source,
  node,
  continuations: [],
  notes: { ties: new Set(), claimed: new Set(), assumptions: [] },
  replacements: [],
});

export const partsOf = ({ node, continuations }: Unit): Node[] => [node, ...continuations];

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
  const chains = heads.map((head): [Unit, Rule] => {
    const unit = newUnit('chain', source, linksAfter(head, source).at(-1) ?? head);
    const continuations = (continuationsOf(head, source) ?? []).map(links => links.at(-1)!);
    return [{ ...unit, continuations }, work => convertChain(head, work)];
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
