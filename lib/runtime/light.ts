// What a fully compiled module needs, without the planner or the code that prints values. Its errors
// pass `instanceof` as those of another copy of the package do.

import { bundledPrototype } from '../clauses/bundled';
import { RUN } from '../clauses/pattern-match';
import { BRAND } from '../support/errors';
import { gavePromise, withoutObject } from '../support/messages';
import { abandon, isThenable } from '../support/promises';

type Run = (value: unknown) => unknown;

function fail(name: string, message: string): never {
  throw Object.defineProperty(Object.assign(Error(message), { name }), BRAND, { value: name });
}

const runOf = (match: unknown, method: string): Run =>
  (match as { [RUN]: Run } | undefined)?.[RUN] ??
  fail('InvalidPatternError', withoutObject(method));

/** It serves where the library's class is not in the bundle, and so nothing can ask for that. */
class PatternMatch {
  call(value: unknown): unknown {
    return runOf(this, 'call')(value);
  }

  toFunction(): Run {
    return runOf(this, 'toFunction');
  }
}

export const patternMatch = (run: Run): object =>
  Object.assign(Object.create(bundledPrototype ?? PatternMatch.prototype) as object, {
    [RUN]: run,
  });

/** As `verdict`, for a predicate that was written in place. `source` is how a message shows it. */
export function answer(result: unknown, source: string): unknown {
  if (!isThenable(result)) return result;
  abandon(result);
  return fail('AsyncPatternError', gavePromise(source));
}
