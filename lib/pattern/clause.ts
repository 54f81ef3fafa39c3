import type { Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import type { Node } from './node';
import { bindingsOn, trailFor } from './trail';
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
