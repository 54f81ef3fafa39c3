// A decision tree joins only neighbouring clauses. Where many clauses of several shapes are mixed, the index is faster.

import { runInOrder } from '../pattern/clause';
import type { Planner } from '../pattern/if-bundled';
import { unlessItThrows } from '../support/unless-it-throws';
import { ClauseIndex } from './clause-index';
import { PLANNER } from './planner';
import { plan, type Decision, type Tree } from './tree';

/** One read or one test of the index takes about as long as this many decisions of a generated tree. */
const DECISIONS_PER_LOOKUP = 8;

/** Below this many decisions, no index is fast enough to be worth building. */
const FEW_DECISIONS = 100;

/** The most decisions that a value can meet in a tree. */
const longestPath = (tree: Tree): number =>
  tree.reduce((sum, decision) => sum + 1 + longestBelow(decision), 0);

function longestBelow(decision: Decision): number {
  if (decision.kind === 'leaf') return 0;
  if (decision.kind === 'if') return longestPath(decision.subtree);
  const { branches } = decision.kind === 'switch' ? decision : decision.byTag;
  return branches.reduce((most, { subtree }) => Math.max(most, longestPath(subtree)), 0);
}

/** Plans the clauses of a `PatternMatch`. */
export const planMatch: Planner = (clauses, otherwise) => {
  const index = unlessItThrows(() => {
    const decisions = clauses.length > FEW_DECISIONS ? longestPath(plan(clauses).tree) : 0;
    const built = decisions > FEW_DECISIONS ? new ClauseIndex(clauses) : undefined;
    return built && built.mostWork * DECISIONS_PER_LOOKUP < decisions ? built : undefined;
  });
  return index
    ? (value, self) => runInOrder(index.candidatesFor(value), otherwise, value, self)
    : PLANNER(clauses, otherwise);
};
