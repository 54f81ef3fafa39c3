// Nodes that bind names.

import { equal } from '../support/equality/equal';
import { Draft, factsOf } from './facts';
import { findPair } from './find-pair';
import { testItems, testPairs } from './items';
import type { BindNode, ItemsNode, ItemsOf, Node, Written } from './node';
import { Trail } from './trail';
import { testPart } from './walk';

/** Binds a name or, if it is bound already, asks for an equal value. */
function record(trail: Trail, name: string, value: unknown): boolean {
  const bound = trail.hasRepeatedName && findPair(trail.pairs, name);
  if (bound) return equal(bound[1], value);
  trail.pairs.push([name, value, equal]);
  return true;
}

export function bindNode(name: string, part: Node | undefined): BindNode {
  let facts = new Draft([name]);
  if (part) {
    facts = factsOf([part, { facts }]);
    facts.isOptional = part.facts.isOptional;
  }
  return { kind: 'bind', facts, name, part, record };
}

/** Binds each name inside a collection to the array of the values that its items give it. */
export class Collector {
  /** The items are tested on this trail. */
  readonly trail: Trail;
  readonly #arrays: ReadonlyMap<string, unknown[]>;
  readonly #outer: Trail;

  constructor({ facts }: Node, outer: Trail) {
    this.#outer = outer;
    this.trail = new Trail([], facts.hasRepeatedName);
    this.trail.refuses = outer.refuses;
    this.#arrays = new Map(facts.names.map(name => [name, []]));
  }

  endItem(): void {
    for (const [name, value] of this.trail.pairs) this.#arrays.get(name)!.push(value);
    this.trail.undo(0);
  }

  /** Fails if a name already holds something else. */
  finish(): boolean {
    return [...this.#arrays].every(([name, array]) => record(this.#outer, name, array));
  }
}

function collectItems(part: Node, items: readonly unknown[], trail: Trail): boolean {
  const collector = new Collector(part, trail);
  for (let index = 0; index < items.length; index++) {
    if (!testPart(part, items[index], collector.trail)) return false;
    collector.endItem();
  }
  return collector.finish();
}

export const each = (itemsOf: ItemsOf, part: Written, isKeyed: boolean): ItemsNode => ({
  kind: 'each',
  facts: factsOf([part]),
  itemsOf,
  isKeyed,
  part,
  testItems: part.facts.names.length ? collectItems : isKeyed ? testPairs : testItems,
});

/** The first item that matches gives the bindings. */
function findItem(part: Node, items: readonly unknown[], trail: Trail): boolean {
  const mark = trail.pairs.length;
  for (let index = 0; index < items.length; index++) {
    if (testPart(part, items[index], trail)) return true;
    trail.undo(mark);
  }
  return false;
}

export const some = (itemsOf: ItemsOf, part: Written): ItemsNode => ({
  kind: 'some',
  facts: factsOf([part]),
  itemsOf,
  isKeyed: false,
  part,
  testItems: findItem,
});
