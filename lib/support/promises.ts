import { isFunction, type Keyed } from './kinds';
import { unlessItThrows } from './unless-it-throws';

export const isThenable = (value: unknown): boolean =>
  isFunction((value as Keyed | undefined)?.then);

/** Handles the rejection of a promise that is refused, so that it cannot end the process later. */
export function abandon(thenable: unknown): void {
  // This throws for another kind of thenable, whose own `then` might start its work.
  void unlessItThrows(() => Promise.prototype.then.call(thenable, undefined, () => undefined));
}
