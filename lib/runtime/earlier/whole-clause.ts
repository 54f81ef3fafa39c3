// Tests one clause of a compiled match as the library would, and gives its bindings.

import { TAGS } from '../../clauses/clause-chain';
import { bindingsOf, queryDirectly, testDirectly } from '../../pattern/direct';
import { misplacedRest } from '../../pattern/invalid';
import { TOP } from '../../pattern/path';
import { isRest } from '../../pattern/peer';
import type { AnyFunction } from '../../support/kinds';
import { settle } from './settle';

type Method = 'when' | 'whenAny' | 'success' | 'failure';

/** What is tried in turn. The patterns of a query stay together, as one list. */
function alternativesOf(method: Method, patterns: readonly unknown[]): readonly unknown[] {
  if (isQuery(method, patterns)) return [patterns];
  if (method === 'when' || method === 'whenAny') return patterns;
  if (isRest(patterns[0])) misplacedRest(TOP);
  return TAGS[method].map(tag => [tag, patterns[0]]);
}

const isQuery = (method: Method, patterns: readonly unknown[]): boolean =>
  method === 'when' && patterns.length > 1;

function tryEach(alternatives: readonly unknown[], asQuery: boolean, value: unknown): unknown {
  for (const pattern of alternatives) {
    const trial = {};
    if ((asQuery ? queryDirectly : testDirectly)(pattern as never, value, trial))
      return bindingsOf(trial);
  }
  return undefined;
}

/** The bindings, or `undefined` on a miss. */
export const attempt = (method: Method, patterns: readonly unknown[], value: unknown): unknown =>
  tryEach(alternativesOf(method, patterns), isQuery(method, patterns), value);

/** As `attempt`, for a match that is built once. It checks and copies the patterns. */
export function prepare(method: Method, patterns: readonly unknown[]): AnyFunction {
  const copies = alternativesOf(method, patterns).map(pattern => settle(pattern, TOP));
  const asQuery = isQuery(method, patterns);
  return value => tryEach(copies, asQuery, value);
}
