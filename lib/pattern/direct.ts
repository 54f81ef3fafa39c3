// The test behind `caseOf`. It reads literals as they come, and gives all else to the walk.

import { ABSENT, isOrdinaryKey, readKey, symbolsOf } from '../support/keys';
import { isArray, isFunction, isObject, isPlain, type Keyed } from '../support/kinds';
import { isMistake } from './function-node';
import { isAsymmetric, isSchema } from './instance-node';
import { MAX_DEPTH } from './invalid';
import { matcherNode } from './matcher-node';
import type { Node } from './node';
import { knownNode, toNode } from './to-node';
import { trailFor, type Trail } from './trail';
import { testAbsent, testPart } from './walk';

/** Stands for the value once the answer is known to be no. The test goes on, to find bad patterns. */
const SKIPPED = /* @__PURE__ */ Symbol('skipped');

/** One clause's test. */
export interface Attempt {
  /** The whole pattern. Building it throws the error that names a bad part's place. */
  readonly root: unknown;
  trail: Trail;
}

export const isRest = (pattern: unknown): boolean =>
  isObject(pattern) && matcherNode(pattern)?.kind === 'rest';

/** `depth` is the pattern's level, from 1. */
export function testDirectly(
  pattern: unknown,
  value: unknown,
  attempt: Attempt,
  depth: number,
): boolean {
  if (!isObject(pattern)) return pattern === value || (pattern !== pattern && value !== value);
  if (depth > MAX_DEPTH) toNode(attempt.root);
  if (isArray(pattern)) {
    if (!pattern.some(isRest)) return testList(pattern, value, attempt, depth);
  } else if (isFunction(pattern)) {
    // Telling what a function is takes time.
    if (value === SKIPPED && !isMistake(pattern)) return false;
  } else if (isPlain(pattern) && !isSchema(pattern)) {
    return testShape(pattern, value, attempt, depth);
  }
  return testAsNode(pattern, value, attempt, depth);
}

function testList(
  pattern: readonly unknown[],
  value: unknown,
  attempt: Attempt,
  depth: number,
): boolean {
  let isMatch = isArray(value) && value.length === pattern.length;
  for (let index = 0; index < pattern.length; index++) {
    const item = isMatch ? (value as Keyed)[index] : SKIPPED;
    isMatch = testDirectly(pattern[index], item, attempt, depth + 1);
  }
  return isMatch;
}

function testShape(pattern: Keyed, value: unknown, attempt: Attempt, depth: number): boolean {
  let isMatch = value != null && value !== SKIPPED && value !== ABSENT;
  let isSureShape = false;
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const part = pattern[key];
    // An asymmetric matcher holds its method, so a literal of primitives is spared the question.
    if (!isSureShape && isObject(part)) {
      if (isAsymmetric(pattern)) return testAsNode(pattern, value, attempt, depth);
      isSureShape = true;
    }
    // Most clauses miss on a tag, and for that a plain read is enough.
    if (typeof part === 'string') {
      isMatch &&=
        (value as Keyed)[key] === part && (isOrdinaryKey(key) || readKey(value, key) === part);
    } else {
      isMatch = testDirectly(part, isMatch ? readKey(value, key) : SKIPPED, attempt, depth + 1);
    }
  }
  // Listing symbols costs more than all the rest, so it waits until it matters.
  if (!isMatch) return false;
  for (const key of symbolsOf(pattern)) {
    if (!testDirectly(pattern[key], readKey(value, key), attempt, depth + 1)) return false;
  }
  return true;
}

function build(pattern: unknown, attempt: Attempt): Node {
  try {
    return toNode(pattern);
  } catch {
    return toNode(attempt.root);
  }
}

function testAsNode(pattern: Keyed, value: unknown, attempt: Attempt, depth: number): boolean {
  const node = knownNode(pattern) ?? build(pattern, attempt);
  const { facts } = node;
  if (node.kind === 'rest' || facts.depth + depth > MAX_DEPTH + 1) toNode(attempt.root);
  if (value === SKIPPED) return false;
  const trail = (attempt.trail = trailFor(facts, attempt.trail));
  return value === ABSENT ? testAbsent(node, trail) : testPart(node, value, trail);
}

/** The same for the patterns of an `and` query. */
export function queryDirectly(
  patterns: readonly unknown[],
  value: unknown,
  attempt: Attempt,
): boolean {
  if (isArray(value) || patterns.some(isRest)) return testDirectly(patterns, value, attempt, 1);
  let isMatch = true;
  for (const pattern of patterns) {
    isMatch = testDirectly(pattern, isMatch ? value : SKIPPED, attempt, 2);
  }
  return isMatch;
}
