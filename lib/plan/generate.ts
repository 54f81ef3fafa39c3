// Turns a plan into a function, through the emitter and `new Function`.

import { type Handler } from '../pattern/clause';
import { type Runner } from '../pattern/if-bundled';
import { NO_BINDINGS } from '../pattern/trail';
import { Constants } from './constants';
import { emit, missed } from './emit';
import { evaluate } from './evaluate';
import { isTooLarge, MAX_WEIGHT, weigh, type Decision, type Plan, type Tree } from './tree';

function generateOne(plan: Plan, otherwise: Handler): Runner {
  const constants = new Constants();
  return evaluate(emit(plan, otherwise, constants))([...constants.names.keys()]) as Runner;
}

/** Cuts a long tree into runs of decisions that each fit one function. */
function cut(tree: Tree): Tree[] {
  const runs: Decision[][] = [[]];
  let room = MAX_WEIGHT;
  for (const decision of tree) {
    const weight = isTooLarge(decision) ? 1 : weigh(decision);
    if (weight > room) {
      runs.push([]);
      room = MAX_WEIGHT;
    }
    runs[runs.length - 1].push(decision);
    room -= weight;
  }
  return runs;
}

const inTurn =
  (runners: readonly Runner[], otherwise: Handler): Runner =>
  (value, self) => {
    for (const run of runners) {
      const result = run(value, self);
      if (result !== missed) return result;
    }
    return otherwise.call(self, value, NO_BINDINGS);
  };

export function generate(plan: Plan, otherwise: Handler): Runner {
  const runs = cut(plan.tree);
  if (runs.length === 1) return generateOne(plan, otherwise);
  const runners = runs.map(tree => generateOne({ root: plan.root, tree }, missed));
  return inTurn(runners, otherwise);
}
