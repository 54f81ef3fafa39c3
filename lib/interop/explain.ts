import type { Written } from '../compile/node';
import { toNode } from '../matchers/to-node';
import { ABSENT } from '../support/keys';
import { clip, show, showPath } from '../support/print';
import { findMisses, type Miss } from './find-misses';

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

function toMismatch([{ path, text }, actual, detail]: Miss): Mismatch {
  const expected = clip(text());
  const isAbsent = actual === ABSENT;
  const problem =
    detail ?? `expected ${expected}, ${isAbsent ? 'but the key is absent' : `got ${show(actual)}`}`;
  return {
    path,
    expected,
    actual: isAbsent ? undefined : actual,
    message: path.length ? `${showPath(path)}: ${problem}` : problem,
  };
}

export const explainNode = (node: Written, value: unknown): Mismatch[] =>
  findMisses(node, value).map(toMismatch);

/**
 * Why a value misses a pattern: each mismatch in pattern order, up to 100. Empty on a match.
 * @example
 * explain({ tags: arrayOf(String) }, { tags: ['a', 2] })[0].message; // => 'tags[1]: expected String, got 2'
 */
export const explain = (pattern: unknown, value: unknown): Mismatch[] =>
  explainNode(toNode(pattern), value);
