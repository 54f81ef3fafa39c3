import { descendsFrom } from './built-ins';
import { DepthLimitError } from './errors';
import * as messages from './messages/library';

export const MAX_LEVELS = 1000;
let levels = 0;

/** Engines have no class for a stack overflow, so it is recognised by its message. */
export const isStackOverflow = (error: unknown): boolean =>
  descendsFrom(error, 'Error') &&
  /^(Maximum call stack|too much recursion)/.test((error as Error).message);

export function tooDeep(): never {
  throw new DepthLimitError(messages.TOO_DEEP_DATA);
}

/** Runs one level of a recursion through data. It takes arguments, since a closure would use more stack. */
export function descend<A, B, C>(step: (a: A, b: B, c: C) => boolean, a: A, b: B, c: C): boolean {
  try {
    if (++levels <= MAX_LEVELS) return step(a, b, c);
  } catch (error) {
    // A large pattern can use up the stack before it reaches the limit.
    if (!isStackOverflow(error)) throw error;
  } finally {
    levels--;
  }
  return tooDeep();
}
