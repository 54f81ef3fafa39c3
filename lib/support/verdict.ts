import { AsyncPatternError } from './errors';
import * as messages from './messages/library';
import { show } from './print';
import { abandon, isThenable } from './promises';

/** `source` says what gave the promise. */
export function refusePromise(promise: unknown, source: string): never {
  abandon(promise);
  throw new AsyncPatternError(messages.gavePromise(source));
}

/** Reads what a user's function returned as yes or no. A promise is truthy, so it is refused. */
export const verdict = (result: unknown, source: unknown): boolean =>
  result === true ||
  (!!result && (isThenable(result) ? refusePromise(result, show(source)) : true));
