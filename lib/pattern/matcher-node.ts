// The node that a matcher stands for, whichever copy of this package made it.

import type { Keyed } from '../support/kinds';
import { OFFER, VERSION, type Peer } from '../support/protocol';
import { Draft } from './facts';
import { fromOldNode, type OldNode } from './first-release';
import type { Written } from './node';
import { restNode } from './structure';

/** The method by which a matcher gives its node to its own copy. */
export const NODE = /* @__PURE__ */ Symbol('node');

interface AnyMatcher {
  readonly [NODE]?: () => Written;
  readonly [OFFER]?: (version: number) => Peer | OldNode;
}

export function fromPeer(peer: Peer): Written {
  const { names, isPure, isOptional, depth, rest } = peer;
  return rest
    ? restNode(rest.map(fromPeer).at(0))
    : {
        kind: 'foreign',
        facts: Object.assign(new Draft(names), { isPure, isOptional, depth }),
        peer,
      };
}

/** Gives `undefined` for an object that is no matcher. */
export function matcherNode(pattern: Keyed): Written | undefined {
  const matcher = pattern as AnyMatcher;
  if (!matcher[OFFER]) return undefined;
  if (matcher[NODE]) return matcher[NODE]();
  const offer = matcher[OFFER](VERSION);
  return fromPeer(offer.version === undefined ? fromOldNode(offer) : offer);
}
