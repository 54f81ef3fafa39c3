// The walk behind `search`.
//
// To remember every object in a Set would take longer than the whole walk. So where a pattern has a first test, only
// the objects that pass it are sure to be remembered. The others may be looked at again, which no pattern can tell.

import type { Node } from '../pattern/node';
import { capture, matches } from '../pattern/walk';
import { isObject, type Keyed } from '../support/kinds';
import { firstTestOf, type FirstTest } from './first-test';
import { addParts, hasParts, SHALLOW, takeNext, visitOfRoot, type Visit } from './visit';

// These bound the work on an object that is met again: few parts, for a few levels.
const FEW_PARTS = 10;
const LEVELS_BETWEEN_CHECKPOINTS = 3;

/** Finds a link back to an object that is being walked. Deep objects are all remembered, so they need no search. */
function isOwnAncestor({ value, shallowAbove }: Visit): boolean {
  for (let at = shallowAbove; at; at = at.above) if (at.value === value) return true;
  return false;
}

export class Walk {
  /** The bindings of the match that `nextMatch` gave last. */
  bindings: Keyed | undefined;
  readonly #seen = new Set<unknown>();
  readonly #node: Node;
  readonly #skip: Node | undefined;
  readonly #mayMatch: FirstTest | undefined;
  readonly #maySkip: FirstTest | undefined;
  #next: Visit | undefined;

  constructor(tree: unknown, node: Node, skip: Node | undefined) {
    this.#next = visitOfRoot(tree);
    this.#node = node;
    this.#skip = skip;
    this.#mayMatch = firstTestOf(node);
    this.#maySkip = skip && (firstTestOf(skip) ?? (() => true));
  }

  nextMatch(): Visit | undefined {
    for (let visit = this.#next; visit; visit = takeNext(visit)) {
      const { value } = visit;
      this.bindings = isObject(value)
        ? this.#visitObject(visit, value)
        : capture(this.#node, value);
      if (!this.bindings) continue;
      this.#next = takeNext(visit);
      return visit;
    }
    return undefined;
  }

  #visitObject(visit: Visit, object: Keyed): Keyed | undefined {
    const seen = this.#seen;
    const mayMatch = !this.#mayMatch || this.#mayMatch(object);
    if (mayMatch ? seen.size === seen.add(object).size : seen.has(object)) return undefined;
    const bindings = mayMatch ? capture(this.#node, object) : undefined;
    if (!hasParts(object)) return bindings;
    const maySkip = !!this.#maySkip?.(object);
    const isSkipped = maySkip && matches(this.#skip!, object);

    const { next, depth } = visit;
    const count = isSkipped ? 0 : addParts(visit, !this.#mayMatch);
    const isLeaf = visit.next === next;
    const isCheckpoint = !isLeaf && (depth % LEVELS_BETWEEN_CHECKPOINTS === 0 || depth > SHALLOW);
    if (maySkip || isCheckpoint || count > FEW_PARTS) seen.add(object);
    if (!isLeaf && isOwnAncestor(visit)) visit.next = next;
    return bindings;
  }
}
