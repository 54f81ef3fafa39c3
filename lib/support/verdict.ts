import { descendsFrom } from './built-ins';
import { AsyncPatternError } from './errors';
import { isFunction, type Keyed } from './kinds';
import { show } from './print';

function refusePromise(
  result: unknown,
  source: unknown,
  advice = 'Await it first, or in the handler',
): never {
  // The caller gets this error instead, so a rejection must not end the process later.
  if (descendsFrom(result, 'Promise')) (result as Promise<unknown>).catch(() => undefined);
  throw new AsyncPatternError(`${show(source)} gave a promise. ${advice}.`);
}

/** Reads what a user's function returned as yes or no. A promise is truthy, so it is refused. */
export const verdict = (result: unknown, source: unknown, advice?: string): boolean =>
  result === true ||
  (!!result && (isFunction((result as Keyed).then) ? refusePromise(result, source, advice) : true));
