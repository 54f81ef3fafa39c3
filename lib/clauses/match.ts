import { misuse } from '../support/arguments';
import { isFunction, type AnyFunction } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import type { Callable } from '../types/basics';
import type { Clauses } from '../types/clauses';
import type { Asked, IfBuild, Noted, Preferably, UnlessBroken } from '../types/context';
import type { Outcome } from '../types/ending';
import type { UseCaseOf } from '../types/remedies';
import { readClauses } from './clause-chain';
import { GuardCollector } from './guard-collector';
import { PatternMatch } from './typed-pattern-match';

/** `fallback` is the handler for a match that has no ending. */
export function readMatch(build: AnyFunction, fallback?: AnyFunction): PatternMatch {
  const collector = new GuardCollector();
  readClauses(build, collector);
  return new PatternMatch(
    collector.guards,
    (collector.otherwise ?? fallback) as (value: unknown) => unknown,
  );
}

/**
 * Builds a reusable match. Annotate `m` with the input type; the result type is inferred.
 * @signature match(build: (m: Clauses<Input>) => unknown): PatternMatch<Input, Result>
 * @example
 * const size = match((m: Clauses<string | number[]>) =>
 *   m
 *     .when(String, text => text.length)
 *     .when(Array, list => list.length)
 *     .exhaustive(),
 * );
 * ['abc', [1]].map(size.toFunction()); // => [3, 1]
 */
// The third type parameter keeps `match<Input, Result>` off this overload.
export function match<Input, Result, Context, Later = 0, Given = Callable>(
  build: ((m: Clauses<Input, Preferably<Context>>) => Outcome<Result>) | Noted<Given>,
  ...none: IfBuild<Given>
): PatternMatch<Input, Result | Asked<Context, Later>>;
/** Builds a reusable match whose handlers must all return `Result`. */
export function match<Input, Result = unknown, Given = Callable>(
  build: ((m: Clauses<Input, Result>) => Outcome<Result>) | Noted<Given>,
  ...none: IfBuild<Given>
): PatternMatch<Input, Result>;
/** Builds a reusable match from statements, or without an ending. */
export function match<Input, Result = unknown, Built = void>(
  build: ((m: Clauses<Input, Result>) => Built) | { readonly mistake: UseCaseOf },
): PatternMatch<Input, UnlessBroken<Built, Result | undefined>>;
export function match(build: unknown, second?: unknown): PatternMatch {
  // In ts-pattern, `match` takes the value.
  if (!isFunction(build) || isFunction(second)) misuse(messages.valueForMatch(show(build)));
  return readMatch(build);
}
