import { AsyncPatternError } from './errors';
import { isFunction, type Keyed } from './kinds';
import { show } from './print';

function refusePromise(result: unknown, source: unknown): never {
  // The caller gets this error instead, so a rejection must not end the process later.
  if (result instanceof Promise) result.catch(() => undefined);
  throw new AsyncPatternError(`${show(source)} gave a promise. Await it first, or in the handler.`);
}

/** Reads what a user's function returned as yes or no. A promise is truthy, so it is refused. */
export const verdict = (result: unknown, source: unknown): boolean =>
  result === true ||
  (!!result && (isFunction((result as Keyed).then) ? refusePromise(result, source) : true));
