// The node that a matcher stands for, whichever copy of this package made it.

import type { Keyed } from '../support/kinds';
import type { Peer } from '../support/protocol';
import { Draft } from './facts';
import type { Written } from './node';
import { peerOf } from './peer';

/** The method by which a matcher gives its node to its own copy. */
export const NODE = /* @__PURE__ */ Symbol('node');

export function fromPeer(peer: Peer): Written {
  const { names, isPure, isOptional, depth, rest } = peer;
  const facts = Object.assign(new Draft(names), { isPure, isOptional, depth });
  return rest
    ? { kind: 'rest', facts, part: rest.map(fromPeer)[0] }
    : { kind: 'foreign', facts, peer };
}

/** Gives `undefined` for an object that is no matcher. */
export function matcherNode(pattern: Keyed): Written | undefined {
  if (pattern[NODE]) return (pattern[NODE] as () => Written)();
  const peer = peerOf(pattern);
  return peer && fromPeer(peer);
}
