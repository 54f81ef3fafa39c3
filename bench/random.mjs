/** Seeded, so that every run measures the same inputs. */
export function randomSource(seed) {
  const below = limit => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  const pick = choices => choices[below(choices.length)];
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  return { below, pick, many };
}
