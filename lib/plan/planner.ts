// The way in to planning. What imports this brings the planner, its runner and its emitter.

import { registerPlanner } from '../pattern/if-bundled';
import { mayEvaluate } from './evaluate';
import { generate } from './generate';
import { treeRunner } from './run';
import { plan } from './tree';

/** Speed is all that a later way adds, so a failure to make it is no reason to fail a match. */
function unlessItFails<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

export const PLANNER = /* @__PURE__ */ registerPlanner((clauses, otherwise) =>
  unlessItFails(() => {
    const planned = plan(clauses);
    const generated = mayEvaluate() && unlessItFails(() => generate(planned, otherwise));
    return generated || treeRunner(planned.tree, otherwise);
  }),
);
