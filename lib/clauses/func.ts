import { needFunction } from '../support/arguments';
import type { AnyList } from '../types/basics';
import type { Clauses } from '../types/clauses';
import type { Outcome } from '../types/ending';
import type { Asked, Preferably, UnlessBroken } from '../types/context';
import { readMatch } from './match';

/**
 * Makes a function or method of several clauses. They match the array of its arguments.
 * @signature func(build: (m: Clauses<Args>) => unknown): (...args: Args) => Result
 * @example
 * const greet = func((m: Clauses<[name?: string]>) =>
 *   m.when([String], ([name]) => `Hello, ${name}`).else(() => 'Hello'),
 * );
 * greet('Rob'); // => 'Hello, Rob'
 */
// The third type parameter keeps `func<Args, Result>` off this overload.
export function func<Args extends AnyList, Result, Context, Later = 0>(
  build: (m: Clauses<Args, Preferably<Context>>) => Outcome<Result>,
): (...args: Args) => Result | Asked<Context, Later>;
/** Makes a function of several clauses whose handlers must all return `Result`. */
export function func<Args extends AnyList, Result = unknown>(
  build: (m: Clauses<Args, Result>) => Outcome<Result>,
): (...args: Args) => Result;
/** Makes a function of several clauses from statements, or without an ending. */
export function func<Args extends AnyList, Result = unknown, Built = void>(
  build: (m: Clauses<Args, Result>) => Built,
): (...args: Args) => UnlessBroken<Built, Result | undefined>;
export function func(build: (m: Clauses<AnyList>) => void): (...args: AnyList) => unknown {
  const run = readMatch(needFunction('func()', build)).toFunction();
  return function (this: unknown, ...args) {
    return run.call(this, args);
  };
}
