// All generated tests take their seed and their length from here.

export const SEED = Number(globalThis.process?.env.SEED ?? 20261221);

const RUNS_FACTOR = Number(globalThis.process?.env.RUNS_FACTOR ?? 1);

if (!Number.isInteger(SEED) || !(RUNS_FACTOR >= 1))
  throw new Error('SEED must be a whole number, and RUNS_FACTOR a number of 1 or more.');

/** The options for fast-check. */
export const runs = count => ({ seed: SEED, numRuns: Math.round(count * RUNS_FACTOR) });
