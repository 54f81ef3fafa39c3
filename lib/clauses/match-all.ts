import { anyOf } from '../builders/logic';
import { tryClause, type Handler } from '../pattern/clause';
import { NO_BINDINGS } from '../pattern/trail';
import { ClauseIndex } from '../plan/clause-index';
import { needFunction } from '../support/arguments';
import type { Keyed } from '../support/kinds';
import type { AllClauses } from '../types/clauses';
import type { Preferably, UnlessBroken } from '../types/context';
import type { Outcome } from '../types/ending';
import type { Mistake } from '../types/mistakes';
import type { UseAllClauses } from '../types/remedies';
import { readClauses } from './clause-chain';
import { GuardCollector } from './guard-collector';
import { toClause, withOutline } from './pattern-match';
import { ReadyMatch, type Run } from './ready-match';
import type { PatternMatch } from './typed-pattern-match';

class AllCollector extends GuardCollector {
  /** A clause gives one result, however many of its alternatives match. */
  join(patterns: readonly unknown[]): unknown[] {
    return [anyOf(...(patterns as never[]))];
  }
}

const runAll = (index: ClauseIndex, otherwise: Handler | undefined): Run =>
  function (this: unknown, value) {
    // All tests come first, so that a handler which changes the value cannot change what matches.
    const matched: [Handler, Keyed][] = [];
    for (const clause of index.candidatesFor(value)) {
      const bindings = tryClause(clause, value);
      if (bindings) matched.push([clause.handler, bindings]);
    }
    if (!matched.length && otherwise) matched.push([otherwise, NO_BINDINGS]);
    return matched.map(([handler, bindings]) => handler.call(this, value, bindings));
  };

/**
 * Builds a reusable match that gives the result of every clause that matches, in order. If none does, it gives the
 * result of `else` alone, or an empty array. It looks clauses up by their literals, so it stays fast with very many.
 * @signature matchAll(build: (m: AllClauses<Input>) => unknown): PatternMatch<Input, Result[]>
 * @example
 * const labels = matchAll((m: AllClauses<number>) =>
 *   m.when(Integer, () => 'whole').when(gt(0), () => 'positive'),
 * );
 * labels.call(3); // => ['whole', 'positive']
 */
// The third type parameter keeps `matchAll<Input, Result>` off this overload.
export function matchAll<Input, Result, Context>(
  build: (
    m: AllClauses<Input, Preferably<Context>>,
  ) => Outcome<Result> | { readonly '~each': Result },
): PatternMatch<Input, Result[]>;
/** The same from statements, or with handlers that must all return `Result`. */
export function matchAll<Input, Result = unknown, Built = void>(
  build: (m: AllClauses<Input, Result>) => Built,
): PatternMatch<Input, UnlessBroken<Built, Result[]>>;
/** No call fits this overload. It puts its advice into the compile error. */
export function matchAll(build: Mistake<UseAllClauses>): never;
export function matchAll(build: unknown): unknown {
  const collector = new AllCollector();
  readClauses(needFunction('matchAll()', build), collector);
  const { guards, otherwise } = collector;
  const run = runAll(new ClauseIndex(guards.map(toClause)), otherwise);
  return withOutline(new ReadyMatch(run), { guards: [...guards], otherwise });
}
