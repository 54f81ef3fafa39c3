// The position of the search for mismatches, and what it has found so far.

import type { Node, Written } from '../pattern/node';
import { printNode } from '../pattern/print-node';
import type { Trail } from '../pattern/trail';
import { ABSENT } from '../support/keys';
import type { Miss } from '../support/protocol';

/** The mismatches of one branch of the search. Each alternative of an `anyOf` is a branch. */
export interface Findings {
  readonly misses: Miss[];
  /** Something to the left has missed, so matching would not have come this far. */
  hasMissed: boolean;
  literalsMatched: number;
}

export interface Position {
  readonly path: readonly unknown[];
  /** The nearest pattern that the user wrote. */
  readonly pattern: Written;
  /** Inside a `rest`, the index at which its slice starts. */
  readonly offset: number;
  /** How many `lazy` lie above. */
  readonly depth: number;
  readonly trail: Trail;
  readonly found: Findings;
}

export const findings = (hasMissed: boolean): Findings => ({
  misses: [],
  hasMissed,
  literalsMatched: 0,
});

export const below = (position: Position, key: unknown): Position => ({
  ...position,
  path: [...position.path, key],
  offset: 0,
});

export function report({ found }: Position, miss: Miss): void {
  found.misses.push(miss);
  found.hasMissed = true;
}

/** The mismatch of a pattern at a path. `actual` is `ABSENT` for an absent key. */
export function missAt(
  path: Miss['path'],
  pattern: Written,
  actual: unknown,
  detail?: string,
): Miss {
  const isAbsent = actual === ABSENT;
  const expected = (): string => printNode(pattern);
  return { path, expected, actual: isAbsent ? undefined : actual, isAbsent, detail };
}

/** Reports that the position's pattern misses. */
export function miss(position: Position, actual: unknown, detail?: string): false {
  report(position, missAt(position.path, position.pattern, actual, detail));
  return false;
}

/** The kinds that print as the user wrote them. The others are explained by the pattern around them. */
const WRITTEN_KINDS: Record<Written['kind'], true> = {
  literal: true,
  type: true,
  class: true,
  regex: true,
  predicate: true,
  schema: true,
  shape: true,
  list: true,
  rest: true,
  entries: true,
  foreign: true,
  label: true,
};

const isWritten = (node: Node): node is Written => node.kind in WRITTEN_KINDS;

export const positionOf = (node: Node, outer: Position): Position =>
  isWritten(node) ? { ...outer, pattern: node } : outer;
