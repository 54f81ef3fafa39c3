// Version 1 of the protocol, which release 0.1.0 speaks: it hands over a whole node, under the
// one-letter keys of that build. Only this file knows them.

import type { Pair, Peer } from '../support/protocol';
import { Draft } from './facts';
import { misplacedRest } from './invalid';
import { pathAlong } from './path';

const OPAQUE = 0;
const REST = 12;

export interface OldNode {
  readonly version?: undefined;
  readonly e: number; // kind
  readonly t: (value: unknown, pairs?: Pair[]) => boolean; // test
  readonly n: readonly OldNode[]; // parts
  /** For a `rest`: how to make a list that holds it, and how to refuse it elsewhere. */
  readonly r: { l: (items: readonly OldNode[]) => OldNode; f: (keys: unknown[]) => never };
  readonly s: readonly string[]; // names
  readonly i: boolean; // has an inherited name
  readonly a: boolean; // is pure
  readonly c: boolean; // is optional
  readonly u: number; // depth
  readonly B: number; // weight
  readonly h: () => string; // text
}

export const fromOldNode = (node: OldNode): Peer => ({
  version: 1,
  names: node.s,
  isPure: node.a,
  isOptional: node.c,
  depth: node.u,
  rest: node.e === REST ? node.n.map(fromOldNode) : undefined,
  test: node.t,
  text: node.h,
});

/** In that release a `rest` builds the list that holds it. `listOf` does that here. */
export const toOldNode = (peer: Peer, listOf: (items: readonly Peer[]) => Peer): OldNode => ({
  e: peer.rest ? REST : OPAQUE,
  t: (value, pairs = []) => peer.test(value, pairs),
  n: (peer.rest ?? []).map(part => toOldNode(part, listOf)),
  r: {
    l: items => toOldNode(listOf(items.map(fromOldNode)), listOf),
    f: keys => misplacedRest(pathAlong(keys)),
  },
  s: peer.names,
  i: new Draft(peer.names).hasInheritedName,
  a: peer.isPure,
  c: peer.isOptional,
  u: peer.depth,
  B: 1,
  h: peer.text,
});
