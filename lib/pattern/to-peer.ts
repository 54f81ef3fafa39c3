// Describes a matcher to `caseOf`, or to another copy of this package. `support/protocol.ts` has the interface.

import { VERSION, type Peer } from '../support/protocol';
import { bundledMissFinder } from './if-bundled';
import { fromPeer } from './matcher-node';
import type { Written } from './node';
import { printNode } from './print-node';
import { toOldNode, type OldNode } from './protocol-1';
import { list } from './structure';
import { Trail, trailFor } from './trail';
import { testPart } from './walk';

/** `caseOf` asks for one each time it meets a matcher, so a member is made only when it is read. */
class NodePeer implements Peer {
  readonly version = VERSION;
  readonly #node: Written;

  constructor(node: Written) {
    this.#node = node;
  }

  get names(): readonly string[] {
    return this.#node.facts.names;
  }

  get hasInheritedName(): boolean {
    return this.#node.facts.hasInheritedName;
  }

  get isPure(): boolean {
    return this.#node.facts.isPure;
  }

  get isOptional(): boolean {
    return this.#node.facts.isOptional;
  }

  get depth(): number {
    return this.#node.facts.depth;
  }

  get rest(): Peer['rest'] {
    const node = this.#node;
    return node.kind === 'rest' ? (node.part ? [new NodePeer(node.part)] : []) : undefined;
  }

  get test(): Peer['test'] {
    const node = this.#node;
    return (value, pairs) => testPart(node, value, trailFor(node.facts, pairs));
  }

  get text(): Peer['text'] {
    return () => printNode(this.#node);
  }

  get findMisses(): Peer['findMisses'] {
    const find = bundledMissFinder;
    return find && ((value, pairs, inquiry) => find(this.#node, value, new Trail(pairs), inquiry));
  }
}

/** Release 0.1.0 names no version when it asks. */
export const toPeer = (node: Written, version: number | undefined): Peer | OldNode =>
  version
    ? new NodePeer(node)
    : toOldNode(new NodePeer(node), items => new NodePeer(list(items.map(fromPeer))));
