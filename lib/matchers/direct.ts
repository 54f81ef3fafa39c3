import type { Trail } from '../compile/node';
import { ABSENT, readKey, symbolsOf } from '../support/keys';
import { isArray, isFunction, isObject, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { classNode } from './function-node';
import { isSchema } from './instance-node';
import { isShape, MAX_DEPTH, nodeOfMatcher, toNode } from './to-node';

/** Stands for the value once the answer is known to be no. The walk goes on, to find bad patterns. */
const SKIPPED = {};

function test(
  pattern: unknown,
  value: unknown,
  trail: Trail,
  root: unknown,
  depth: number,
): boolean {
  if (!isObject(pattern)) return pattern === value || (pattern !== pattern && value !== value);
  const isThere = value !== SKIPPED && value !== ABSENT;

  if (isFunction(pattern) && !isSchema(pattern)) {
    return isThere && (classNode(pattern)?.run(value) ?? verdict(pattern(value), pattern));
  }
  // Building the whole pattern throws the error that names the place.
  if (depth > MAX_DEPTH) toNode(root);

  if (isShape(pattern)) {
    let matches = isThere && value != null;
    for (const key in pattern) {
      if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
      matches = test(pattern[key], matches ? readKey(value, key) : SKIPPED, trail, root, depth + 1);
    }
    for (const key of symbolsOf(pattern)) {
      matches = test(pattern[key], matches ? readKey(value, key) : SKIPPED, trail, root, depth + 1);
    }
    return matches;
  }

  if (isArray(pattern) && !pattern.some(isRest)) {
    const items = value as unknown[];
    let matches = isArray(value) && value.length === pattern.length;
    for (let index = 0; index < pattern.length; index++) {
      matches = test(pattern[index], matches ? items[index] : SKIPPED, trail, root, depth + 1);
    }
    return matches;
  }

  const node = nodeOfMatcher(pattern) ?? toNode(pattern);
  if (node.kind === 'rest' || node.depth + depth > MAX_DEPTH + 1) toNode(root);
  if (node.bare) trail.bare = true;
  return isThere
    ? node.run(value, trail)
    : value === ABSENT && node.optional && node.run(undefined, trail);
}

export const isRest = (pattern: unknown): boolean =>
  isObject(pattern) && nodeOfMatcher(pattern as Keyed)?.kind === 'rest';

/** Tests a raw pattern as it comes, and builds nodes only for its rarer parts. */
export const matchDirectly = (pattern: unknown, value: unknown, trail: Trail): boolean =>
  test(pattern, value, trail, pattern, 1);

/** The same for the patterns of an `and` query. */
export function queryDirectly(patterns: readonly unknown[], value: unknown, trail: Trail): boolean {
  if (isArray(value) || patterns.some(isRest)) return matchDirectly(patterns, value, trail);
  let matches = true;
  for (const pattern of patterns)
    matches = test(pattern, matches ? value : SKIPPED, trail, patterns, 2);
  return matches;
}
