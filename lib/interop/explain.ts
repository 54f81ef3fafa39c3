import { toNode } from '../pattern/to-node';
import { Trail } from '../pattern/trail';
import * as messages from '../support/messages/library';
import { clip, show, showPath } from '../support/print';
import type { Miss } from '../support/protocol';
import { findClauseMisses, outlineOf } from './clause-misses';
import { EXPLAINING, findMisses, MAX_MISSES } from './find-misses';

/**
 * One place where a value differs from a pattern.
 * @example
 * const [first]: Mismatch[] = explain({ a: String }, { a: 1 });
 * first.path; // => ['a']
 */
export interface Mismatch {
  /** The keys that lead to the place. Array indexes are numbers; a Map's keys may be anything. */
  readonly path: readonly unknown[];
  /** The pattern at that place, as text. */
  readonly expected: string;
  /** The value at that place. It is `undefined` for an absent key, and the message says so. */
  readonly actual: unknown;
  readonly message: string;
}

function toMismatch(miss: Miss): Mismatch {
  const { path, actual, isAbsent, detail } = miss;
  const expected = clip(miss.expected());
  const problem =
    detail ??
    messages.mismatch(expected, isAbsent ? messages.KEY_IS_ABSENT : messages.got(show(actual)));
  return {
    path,
    expected,
    actual,
    message: path.length ? `${showPath(path)}: ${problem}` : problem,
  };
}

export function explainPattern(pattern: unknown, value: unknown): Mismatch[] {
  return findMisses(toNode(pattern), value, new Trail(), EXPLAINING).map(toMismatch);
}

/** Clauses that are equally near often miss in the same way, which is said once. */
function withoutRepeats(misses: readonly Miss[]): Mismatch[] {
  const byMessage = new Map<string, Mismatch>();
  for (const miss of misses) {
    if (byMessage.size === MAX_MISSES) break;
    const mismatch = toMismatch(miss);
    byMessage.set(mismatch.message, mismatch);
  }
  return [...byMessage.values()];
}

/**
 * Says why a value misses a pattern. It lists up to 100 mismatches, and none if the value matches. For the
 * result of `match` or `matchAll`, it lists the mismatches of the nearest clauses.
 * @signature explain(pattern: Pattern | PatternMatch, value: unknown): Mismatch[]
 * @example
 * explain({ tags: arrayOf(String) }, { tags: ['a', 2] })[0].message; // => 'tags[1]: expected String, got 2'
 */
export function explain(pattern: unknown, value: unknown): Mismatch[] {
  const outline = outlineOf(pattern);
  return outline
    ? withoutRepeats(findClauseMisses(outline, value))
    : explainPattern(pattern, value);
}
