import { Kind, type Node, type Trail } from '../compile/node';
import { ABSENT, readKey, symbolsOf } from '../support/keys';
import { isArray, isFunction, isObject, type Keyed } from '../support/kinds';
import { isShape, knownNode, MAX_DEPTH, nodeOfMatcher, toNode } from './to-node';

/** Stands for the value once the answer is known to be no. The walk goes on, to find bad patterns. */
const SKIPPED = Symbol();

/** One clause's test. `root` is its whole pattern: building that throws the error that names the place. */
export interface Attempt {
  root: unknown;
  trail: Trail | undefined;
}

export const isRest = (pattern: unknown): boolean =>
  isObject(pattern) && nodeOfMatcher(pattern)?.kind === Kind.Rest;

/** Tests a raw pattern as it comes, and builds nodes only for its rarer parts. */
export const testDirectly = (
  pattern: unknown,
  value: unknown,
  attempt: Attempt,
  depth: number,
): boolean =>
  isObject(pattern)
    ? testObject(pattern, value, attempt, depth)
    : pattern === value || (pattern !== pattern && value !== value);

function build(pattern: unknown, attempt: Attempt): Node {
  try {
    return toNode(pattern);
  } catch {
    return toNode(attempt.root);
  }
}

function testObject(pattern: Keyed, value: unknown, attempt: Attempt, depth: number): boolean {
  let matches = value !== SKIPPED && value !== ABSENT;
  if (depth > MAX_DEPTH) toNode(attempt.root);

  if (isArray(pattern)) {
    if (!pattern.some(isRest)) {
      matches = isArray(value) && value.length === pattern.length;
      for (let index = 0; index < pattern.length; index++) {
        matches = testDirectly(
          pattern[index],
          matches ? (value as Keyed)[index] : SKIPPED,
          attempt,
          depth + 1,
        );
      }
      return matches;
    }
  } else if (isShape(pattern)) {
    matches &&= value != null;
    for (const key in pattern) {
      if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
      const inner = pattern[key];
      // Most clauses miss on a tag, and for that a plain read is enough.
      if (typeof inner === 'string' && !(matches &&= (value as Keyed)[key] === inner)) continue;
      matches = testDirectly(inner, matches ? readKey(value, key) : SKIPPED, attempt, depth + 1);
    }
    // Listing symbols costs more than all the rest, so it waits until it matters.
    if (matches) {
      for (const key of symbolsOf(pattern)) {
        matches &&= testDirectly(pattern[key], readKey(value, key), attempt, depth + 1);
      }
    }
    return matches;
  } else if (!matches && isFunction(pattern)) {
    return false;
  }

  const node = knownNode(pattern) ?? build(pattern, attempt);
  if (node.kind === Kind.Rest || node.depth + depth > MAX_DEPTH + 1) toNode(attempt.root);
  if (node.names.length) attempt.trail ??= [];
  if (node.bare) attempt.trail!.bare = true;
  return matches
    ? node.run(value, attempt.trail)
    : value === ABSENT && node.optional && node.run(undefined, attempt.trail);
}

/** The same for the patterns of an `and` query. */
export function queryDirectly(
  patterns: readonly unknown[],
  value: unknown,
  attempt: Attempt,
): boolean {
  if (isArray(value) || patterns.some(isRest)) return testDirectly(patterns, value, attempt, 1);
  let matches = true;
  for (const pattern of patterns)
    matches = testDirectly(pattern, matches ? value : SKIPPED, attempt, 2);
  return matches;
}
