// What a matcher of this copy gives to another copy.

import { VERSION, type Inquiry, type Miss, type Pair, type Peer } from '../support/protocol';
import { toOldNode, type OldNode } from './first-release';
import { fromPeer } from './matcher-node';
import type { Written } from './node';
import { printNode } from './print-node';
import { list } from './structure';
import { Trail } from './trail';
import { testPart } from './walk';

export type MissFinder = (node: Written, value: unknown, trail: Trail, inquiry: Inquiry) => Miss[];

let missFinder: MissFinder | undefined;

/** Lets other copies use the search behind `explain`. Importing it here would put it in every bundle. */
export const offerMissFinder = (finder: MissFinder): MissFinder => (missFinder = finder);

function withTrail<Result>(pairs: Pair[], use: (trail: Trail) => Result): Result {
  const trail = new Trail();
  for (const pair of pairs) trail.pairs.push(pair);
  const result = use(trail);
  for (const pair of trail.pairs.slice(pairs.length)) pairs.push(pair);
  return result;
}

function toPeer(node: Written): Peer {
  const { names, isPure, isOptional, depth } = node.facts;
  const find = missFinder;
  return {
    version: VERSION,
    names,
    isPure,
    isOptional,
    depth,
    rest: node.kind === 'rest' ? (node.part ? [toPeer(node.part)] : []) : undefined,
    test: (value, pairs) => withTrail(pairs, trail => testPart(node, value, trail)),
    text: () => printNode(node),
    findMisses:
      find &&
      ((value, pairs, inquiry) => withTrail(pairs, trail => find(node, value, trail, inquiry))),
  };
}

/** Release 0.1.0 names no version when it asks. */
export const offer = (node: Written, version: number | undefined): Peer | OldNode =>
  version ? toPeer(node) : toOldNode(toPeer(node), items => toPeer(list(items.map(fromPeer))));
