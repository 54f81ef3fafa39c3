// What a matcher of this copy gives to another copy.

import { VERSION, type Inquiry, type Miss, type Peer } from '../support/protocol';
import { toOldNode, type OldNode } from './first-release';
import { fromPeer } from './matcher-node';
import type { Written } from './node';
import { printNode } from './print-node';
import { list } from './structure';
import { Trail, trailFor } from './trail';
import { testPart } from './walk';

export type MissFinder = (node: Written, value: unknown, trail: Trail, inquiry: Inquiry) => Miss[];

let missFinder: MissFinder | undefined;

/** Lets other copies use the search behind `explain`. Importing it here would put it in every bundle. */
export const offerMissFinder = (finder: MissFinder): MissFinder => (missFinder = finder);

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
    const find = missFinder;
    return find && ((value, pairs, inquiry) => find(this.#node, value, new Trail(pairs), inquiry));
  }
}

/** Release 0.1.0 names no version when it asks. */
export const offer = (node: Written, version: number | undefined): Peer | OldNode =>
  version
    ? new NodePeer(node)
    : toOldNode(new NodePeer(node), items => new NodePeer(list(items.map(fromPeer))));
