import type { AnyFunction, Keyed } from '../support/kinds';
import { AS_PEER, VERSION, type Pair, type Peer } from '../support/protocol';
import { checkDepth, misplacedRest } from './invalid';
import type { Path } from './path';
import { fromOldNode, type OldNode } from './protocol-1';

/** Passed to a matcher that binds no names, and so never adds to it. */
export const NO_PAIRS: Pair[] = [];

/** Asks a matcher from any copy of this package to describe itself. Returns `undefined` for any other value. */
export function peerOf(pattern: unknown): Peer | undefined {
  const method = typeof pattern === 'object' && (pattern as Keyed | null)?.[AS_PEER];
  if (!method) return undefined;
  const answer = (method as AnyFunction).call(pattern, VERSION) as Peer | OldNode;
  return answer.version ? answer : fromOldNode(answer as OldNode);
}

/** Throws if the matcher is a `rest` outside a list, or is nested too deeply. */
export function checkPlace(peer: Peer, path: Path): void {
  if (peer.rest) misplacedRest(path);
  checkDepth(path, peer.depth);
}

export const isRest = (pattern: unknown): boolean => !!peerOf(pattern)?.rest;
