import { AsyncPatternError } from './errors';
import { gavePromise } from './messages';
import { mention } from './text';
import { abandon, isThenable } from './promises';

function refusePromise(promise: unknown, source: unknown): never {
  abandon(promise);
  throw new AsyncPatternError(gavePromise(mention(source)));
}

/** Reads what a user's function returned as yes or no. A promise is truthy, so it is refused. */
export const verdict = (result: unknown, source: unknown): boolean =>
  result === true || (!!result && (isThenable(result) ? refusePromise(result, source) : true));
