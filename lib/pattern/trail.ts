import type { Keyed } from '../support/kinds';
import type { Pair } from '../support/protocol';
import type { Facts } from './facts';

/** Shared, so that a pattern without names allocates nothing. */
export const NO_BINDINGS: Keyed = /* @__PURE__ */ Object.freeze({});

/** Up to this many names, a scan beats a hash lookup. */
const FEW_NAMES = 16;

interface Shape {
  readonly fields: readonly { readonly part: { readonly facts: Facts } }[];
}

/** The bindings that one match has made so far. */
export class Trail {
  /** Oldest first. Its length is a mark to come back to. */
  readonly pairs: Pair[] = [];
  hasInheritedName = false;
  /** Until a name may come twice, none needs looking up. */
  hasRepeatedName = true;
  /** A validator's own rule for an object literal. */
  refuses: ((shape: Shape, value: unknown) => boolean) | undefined;
  /** Where the names of a long trail stand, as far as `indexed`. */
  #positions: Map<string, number> | undefined;
  #indexed = 0;

  /** The pair that holds a name, if it is bound. */
  find(name: string): Pair | undefined {
    const { pairs } = this;
    if (!this.hasRepeatedName) return undefined;
    if (pairs.length <= FEW_NAMES) return pairs.find(pair => pair[0] === name);
    this.#positions ??= new Map();
    while (this.#indexed < pairs.length)
      this.#positions.set(pairs[this.#indexed][0], this.#indexed++);
    // After an undo, a position may hold another name.
    const pair = pairs[this.#positions.get(name) ?? 0] as Pair | undefined;
    return pair?.[0] === name ? pair : undefined;
  }

  undo(mark: number): void {
    while (this.pairs.length > mark) this.pairs.pop();
    if (this.#indexed > mark) this.#indexed = mark;
  }
}

function closedTrail(): Trail {
  const trail = new Trail();
  Object.freeze(trail.pairs);
  return trail;
}

/** The trail of every pattern without names. It is shared, so binding on it throws. */
export const NO_TRAIL = /* @__PURE__ */ closedTrail();

/** A trail that is ready for a node's names: `trail` itself, or a new one in place of `NO_TRAIL`. */
export function trailFor(facts: Facts, trail = NO_TRAIL): Trail {
  if (!facts.names.length) return trail;
  const own = trail === NO_TRAIL ? new Trail() : trail;
  own.hasRepeatedName = own === trail || facts.hasRepeatedName;
  own.hasInheritedName ||= facts.hasInheritedName;
  return own;
}

export function toBindings(trail: Trail): Keyed {
  if (trail === NO_TRAIL) return NO_BINDINGS;
  // Without a prototype `__proto__` is a key like any other, and an unbound `toString` is undefined.
  const bindings = (trail.hasInheritedName ? Object.create(null) : {}) as Keyed;
  for (const pair of trail.pairs) bindings[pair[0]] = pair[1];
  return bindings;
}
