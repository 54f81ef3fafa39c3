import type { Keyed } from '../support/kinds';
import type { Pair } from '../support/protocol';
import type { Facts } from './facts';

/** Shared, so that a pattern without names allocates nothing. */
export const NO_BINDINGS: Keyed = /* @__PURE__ */ Object.freeze({});

interface Shape {
  readonly fields: readonly { readonly part: { readonly facts: Facts } }[];
}

/** The bindings that one match has made so far. */
export class Trail {
  /** Set by `toSchema`, which refuses some values that an object pattern would match. */
  refuses: ((shape: Shape, value: unknown) => boolean) | undefined;

  constructor(
    /** Oldest first. `undo` goes back to an earlier length. */
    readonly pairs: Pair[] = [],
    /** If no name can be bound twice, `bind` need not look for an earlier value. */
    readonly hasRepeatedName = true,
  ) {}

  undo(mark: number): void {
    while (this.pairs.length > mark) this.pairs.pop();
  }
}

/** Shared by all patterns without names, which never add to it. */
export const NO_TRAIL = /* @__PURE__ */ new Trail();

/** A trail that is ready for a node's names, after those in `pairs`. */
export const trailFor = ({ names, hasRepeatedName }: Facts, pairs?: Pair[]): Trail =>
  names.length ? new Trail(pairs, hasRepeatedName || !!pairs?.length) : NO_TRAIL;

export function toBindings(pairs: readonly Pair[], hasInheritedName?: boolean): Keyed {
  // Without a prototype `__proto__` is a key like any other, and an unbound `toString` is undefined.
  const bindings = (hasInheritedName ? Object.create(null) : {}) as Keyed;
  for (const pair of pairs) bindings[pair[0]] = pair[1];
  return bindings;
}

export const bindingsOn = (trail: Trail, facts: Facts): Keyed =>
  trail === NO_TRAIL ? NO_BINDINGS : toBindings(trail.pairs, facts.hasInheritedName);
