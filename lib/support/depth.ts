import { DepthLimitError } from './errors';

const MAX_LEVELS = 1000;
let levels = 0;

/** Engines have no class for this error, only these wordings. */
export const isStackOverflow = (error: unknown): boolean =>
  /^(Maximum call stack|too much recursion)/.test(String((error as Error | undefined)?.message));

/** Runs one level of a recursion that follows data. */
export function descend<First, Second>(
  step: (first: First, second: Second) => boolean,
  first: First,
  second: Second,
): boolean {
  try {
    if (++levels <= MAX_LEVELS) return step(first, second);
  } catch (error) {
    // A large pattern can use up the stack before it reaches the limit.
    if (!isStackOverflow(error)) throw error;
  } finally {
    levels--;
  }
  throw new DepthLimitError(
    'The data is circular or too deep to follow (1,000 levels at most). Test it with a predicate instead.',
  );
}
