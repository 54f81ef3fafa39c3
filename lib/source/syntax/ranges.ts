// Searches among things that are sorted by where they start.

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Placed {
  readonly start?: number | null;
}

export const rangeOf = ({ start, end }: Placed & { readonly end?: number | null }): Range => ({
  start: start!,
  end: end!,
});

/** The index of the first that starts at a position or after it. */
export function firstFrom(sorted: readonly Placed[], position: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].start! < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const within = <Item extends Placed>(
  sorted: readonly Item[],
  start: number,
  end: number,
): Item[] => sorted.slice(firstFrom(sorted, start), firstFrom(sorted, end));
