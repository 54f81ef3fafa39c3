// A decision tree joins only neighbouring clauses. Where many clauses of several shapes are mixed, the index is faster.

import { runInOrder, type Clause } from '../pattern/clause';
import type { Planner, Runner } from '../pattern/if-bundled';
import { unlessItThrows } from '../support/unless-it-throws';
import { ClauseIndex } from './clause-index';
import { PLANNER, runnerOf } from './planner';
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

/** The index of these clauses, if it does much less work than their tree. */
function fasterIndex(clauses: readonly Clause[], tree: Tree): ClauseIndex | undefined {
  const decisions = longestPath(tree);
  if (decisions <= FEW_DECISIONS) return undefined;
  const index = new ClauseIndex(clauses);
  return index.mostWork * DECISIONS_PER_LOOKUP < decisions ? index : undefined;
}

/** Plans the clauses of a `PatternMatch`. */
export const planMatch: Planner = (clauses, otherwise) => {
  if (clauses.length <= FEW_DECISIONS) return PLANNER(clauses, otherwise);
  return unlessItThrows((): Runner => {
    const planned = plan(clauses);
    const index = unlessItThrows(() => fasterIndex(clauses, planned.tree));
    return index
      ? (value, self) => runInOrder(index.candidatesFor(value), otherwise, value, self)
      : runnerOf(planned, otherwise);
  });
};
