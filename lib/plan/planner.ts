// The entry to planning. Importing this adds the planner, its runner and its code generator to a bundle.

import type { Handler } from '../pattern/clause';
import { registerPlanner, type Runner } from '../pattern/if-bundled';
import { unlessItThrows } from '../support/unless-it-throws';
import { mayEvaluate } from './evaluate';
import { generate } from './generate';
import { treeRunner } from './run';
import { plan, type Plan } from './tree';

export function runnerOf(planned: Plan, otherwise: Handler): Runner {
  const generated = mayEvaluate() && unlessItThrows(() => generate(planned, otherwise));
  return generated || treeRunner(planned.tree, otherwise);
}

/** Planning only adds speed, so a failure in it is no reason to fail a match. */
export const PLANNER = /* @__PURE__ */ registerPlanner((clauses, otherwise) =>
  unlessItThrows(() => runnerOf(plan(clauses), otherwise)),
);
