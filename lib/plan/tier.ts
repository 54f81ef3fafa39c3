// Runs clauses one by one at first, and planned once they are hot. The planner is an argument, not an import, so that a
// builder does not add it to a bundle.

import { runInOrder, type Clause, type Handler } from '../pattern/clause';
import { bundledPlanner, type Planner } from '../pattern/if-bundled';
import type { Node, Test } from '../pattern/node';
import { matches } from '../pattern/walk';

/** Calls before planning, so that a throwaway matcher never pays for it. */
const HOT_CALLS = 200;

const yes = (): boolean => true;
const no = (): boolean => false;

class PatternTier {
  #calls = 0;
  readonly #node: Node;
  readonly #planner: Planner | undefined;

  constructor(node: Node, planner: Planner | undefined) {
    this.#node = node;
    this.#planner = planner;
  }

  /**
   * Tests the node directly, until the planned runner is assigned over this method. V8 inlines a property that is
   * added once, but not one that is reassigned.
   */
  run(value: unknown): unknown {
    const node = this.#node;
    if (++this.#calls === HOT_CALLS) {
      const runner = this.#planner?.([{ node, condition: undefined, handler: yes }], no);
      if (runner) this.run = runner;
    }
    return matches(node, value);
  }
}

class ClauseTier {
  #calls = 0;
  readonly #clauses: readonly Clause[];
  readonly #otherwise: Handler;
  readonly #planner: Planner;

  constructor(clauses: readonly Clause[], otherwise: Handler, planner: Planner) {
    this.#clauses = clauses;
    this.#otherwise = otherwise;
    this.#planner = planner;
  }

  /** The same, with the clauses tried one by one. */
  run(value: unknown, self: unknown): unknown {
    if (++this.#calls === HOT_CALLS) {
      const runner = this.#planner(this.#clauses, this.#otherwise);
      if (runner) this.run = runner;
    }
    return runInOrder(this.#clauses, this.#otherwise, value, self);
  }
}

/** Makes a function that runs the clauses, and plans them once it has been called often. */
export function dispatcher(
  clauses: readonly Clause[],
  otherwise: Handler,
  planner: Planner,
): (this: unknown, value: unknown) => unknown {
  const tier = new ClauseTier(clauses, otherwise, planner);
  return function (value) {
    return tier.run(value, this);
  };
}

/** The same for one pattern: a function that says whether a value matches. */
export function tester(node: Node, planner = bundledPlanner): Test {
  const tier = new PatternTier(node, planner);
  return value => tier.run(value) as boolean;
}
