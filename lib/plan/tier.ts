// When to run clauses in which way.

import { tryClause, type Clause, type Handler } from '../pattern/clause';
import type { Node } from '../pattern/node';
import { NO_BINDINGS } from '../pattern/trail';
import { mayEvaluate } from './evaluate';
import { generate } from './generate';
import { treeRunner, type Runner } from './run';
import { plan } from './tree';

/** Calls before planning, so that a throwaway matcher never pays for it. */
const HOT_CALLS = 200;

/** Speed is all that a later way adds, so a failure to make it is no reason to fail a match. */
function unlessItFails<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** The fastest way to run the clauses that is open to us. */
function compile(clauses: readonly Clause[], otherwise: Handler): Runner {
  const planned = plan(clauses);
  const generated = mayEvaluate() && unlessItFails(() => generate(planned, otherwise));
  return generated || treeRunner(planned.tree, otherwise);
}

class Tier {
  #calls = 0;
  readonly #clauses: readonly Clause[];
  readonly #otherwise: Handler;

  constructor(clauses: readonly Clause[], otherwise: Handler) {
    this.#clauses = clauses;
    this.#otherwise = otherwise;
  }

  /**
   * Tries the clauses one by one, until the compiled runner shadows this method. A property that
   * is added once is a constant to V8 and gets inlined; one that is reassigned is not.
   */
  run(value: unknown, self: unknown): unknown {
    if (++this.#calls === HOT_CALLS) this.#warmUp();
    for (const clause of this.#clauses) {
      const bindings = tryClause(clause, value);
      if (bindings) return clause.handler.call(self, value, bindings);
    }
    return this.#otherwise.call(self, value, NO_BINDINGS);
  }

  #warmUp(): void {
    const runner = unlessItFails(() => compile(this.#clauses, this.#otherwise));
    if (runner) this.run = runner;
  }
}

/** A function that runs the clauses, and compiles them once it has proved not to be a throwaway. */
export function dispatcher(
  clauses: readonly Clause[],
  otherwise: Handler,
): (this: unknown, value: unknown) => unknown {
  const tier = new Tier(clauses, otherwise);
  return function (value) {
    return tier.run(value, this);
  };
}

const yes = (): boolean => true;
const no = (): boolean => false;

/** The same for one pattern: a function that says whether a value matches. */
export const tester = (node: Node): ((value: unknown) => boolean) =>
  dispatcher([{ node, condition: undefined, handler: yes }], no) as (value: unknown) => boolean;
