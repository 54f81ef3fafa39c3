const EVERY_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** Gives the items one by one, and counts them on a terminal. */
export function* withProgress<Item>(doing: string, items: readonly Item[]): Generator<Item> {
  const { stderr } = process;
  if (!stderr.isTTY) return yield* items;
  let shownAt = 0;
  try {
    for (const [index, item] of items.entries()) {
      if (Date.now() - shownAt >= EVERY_MS) {
        stderr.write(`${CLEAR_LINE}${doing} ${index + 1} of ${items.length}`);
        shownAt = Date.now();
      }
      yield item;
    }
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
