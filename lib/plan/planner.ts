// The way in to planning. What imports this brings the planner, its runner and its emitter.

import { mayEvaluate } from './evaluate';
import { generate } from './generate';
import { treeRunner } from './run';
import { offerPlanner } from './tier';
import { plan } from './tree';

/** Speed is all that a later way adds, so a failure to make it is no reason to fail a match. */
function unlessItFails<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** The offer is marked pure, so that a bundle with no use for the planner drops both. */
export const PLANNER = /* @__PURE__ */ offerPlanner((clauses, otherwise) =>
  unlessItFails(() => {
    const planned = plan(clauses);
    const generated = mayEvaluate() && unlessItFails(() => generate(planned, otherwise));
    return generated || treeRunner(planned.tree, otherwise);
  }),
);
