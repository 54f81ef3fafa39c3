import type { Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import type { Node } from './node';
import { bindingsOn, NO_BINDINGS, trailFor } from './trail';
import { testPart } from './walk';

export type Handler = (this: unknown, value: unknown, bindings: Keyed) => unknown;

export interface Clause {
  readonly node: Node;
  /** The condition of `whenIf`. */
  readonly condition: Handler | undefined;
  readonly handler: Handler;
}

export const holds = (condition: Handler, value: unknown, bindings: Keyed): boolean =>
  verdict(condition(value, bindings), condition);

/** The bindings for a clause's handler, or `undefined` on a miss. The condition gets its own. */
export function tryClause({ node, condition }: Clause, value: unknown): Keyed | undefined {
  const trail = trailFor(node.facts);
  const isMatch =
    testPart(node, value, trail) &&
    (!condition || holds(condition, value, bindingsOn(trail, node.facts)));
  return isMatch ? bindingsOn(trail, node.facts) : undefined;
}

/** Runs the handler of the first clause that matches, with `self` as its `this`. */
export function runInOrder(
  clauses: readonly Clause[],
  otherwise: Handler,
  value: unknown,
  self: unknown,
): unknown {
  for (const clause of clauses) {
    const bindings = tryClause(clause, value);
    if (bindings) return clause.handler.call(self, value, bindings);
  }
  return otherwise.call(self, value, NO_BINDINGS);
}
