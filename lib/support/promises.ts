import { isFunction, type Keyed } from './kinds';

export const isThenable = (value: unknown): boolean =>
  isFunction((value as Keyed | undefined)?.then);

/** For a promise in whose place the caller gets an error: its rejection must not end the process later. */
export function abandon(thenable: unknown): void {
  try {
    void Promise.prototype.then.call(thenable, undefined, () => undefined);
  } catch {
    // Another kind of thenable might start its work if it were asked.
  }
}
