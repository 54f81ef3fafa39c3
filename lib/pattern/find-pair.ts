// Looks a name up among those that a match has bound.

import type { Pair } from '../support/protocol';

/** Up to this many names, a scan beats a hash lookup. */
const FEW_NAMES = 16;

/** For each long list of bindings: the position of each name, and a copy of the list when it was last indexed. */
const indexes = /* @__PURE__ */ new WeakMap<readonly Pair[], [Map<string, number>, Pair[]]>();

export function findPair(pairs: readonly Pair[], name: string): Pair | undefined {
  if (pairs.length <= FEW_NAMES) return pairs.find(pair => pair[0] === name);
  if (!indexes.has(pairs)) indexes.set(pairs, [new Map<string, number>(), []]);
  const [positions, noted] = indexes.get(pairs)!;
  for (let index = pairs.length - 1; noted[index] !== pairs[index]; index--) {
    noted[index] = pairs[index];
    positions.set(pairs[index][0], index);
  }
  // After an undo, a position may hold another name.
  const pair = pairs[positions.get(name) ?? 0] as Pair | undefined;
  return pair?.[0] === name ? pair : undefined;
}
