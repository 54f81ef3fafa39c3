import type { AnyFunction, Keyed } from '../support/kinds';
import { AS_PEER, VERSION, type Pair, type Peer } from '../support/protocol';
import { fromOldNode, type OldNode } from './first-release';
import { checkDepth, misplacedRest } from './invalid';
import type { Path } from './path';

/** For a peer without names, which adds none. */
export const NO_PAIRS: Pair[] = [];

/** What a matcher of any copy of this package says of itself, or `undefined` for what is no matcher. */
export function peerOf(pattern: unknown): Peer | undefined {
  const method = typeof pattern === 'object' && (pattern as Keyed | null)?.[AS_PEER];
  if (!method) return undefined;
  const answer = (method as AnyFunction).call(pattern, VERSION) as Peer | OldNode;
  return answer.version ? answer : fromOldNode(answer as OldNode);
}

/** For a matcher that is not a list's `rest`. */
export function checkPlace(peer: Peer, path: Path): void {
  if (peer.rest) misplacedRest(path);
  checkDepth(path, peer.depth);
}

export const isRest = (pattern: unknown): boolean => !!peerOf(pattern)?.rest;
