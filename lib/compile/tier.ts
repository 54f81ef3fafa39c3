import { capture, NO_BINDINGS, type Handler } from './capture';
import { toRunner } from './generate';
import type { Clause } from './rows';
import { plan } from './tree';

/** Calls before planning, so that a throwaway matcher never pays for it. */
const HOT_CALLS = 200;

class Tier {
  calls = 0;

  constructor(
    readonly clauses: readonly Clause[],
    readonly otherwise: Handler,
  ) {}

  /**
   * Tries the clauses one by one, until the compiled runner shadows this method. A property that
   * is added once is a constant to V8 and gets inlined; one that is reassigned is not.
   */
  run(value: unknown, self: unknown): unknown {
    if (++this.calls === HOT_CALLS) this.run = toRunner(plan(this.clauses), this.otherwise);
    for (const { node, handler } of this.clauses) {
      const bindings = capture(node, value);
      if (bindings) return handler.call(self, value, bindings);
    }
    return this.otherwise.call(self, value, NO_BINDINGS);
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
