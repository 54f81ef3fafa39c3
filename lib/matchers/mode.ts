import { negation } from '../compile/logic-nodes';
import type { Node } from '../compile/node';
import { refuse } from '../support/arguments';
import type { Mode } from '../types/rule';
import { unbound } from './to-node';

/** Finishes a query. `not` is given the node of `or`, so it is always its exact opposite. */
export function inMode(mode: Mode, node: Node): Node {
  if (!['and', 'or', 'not'].includes(mode)) refuse('A query', '"and", "or" or "not"', mode);
  return mode === 'not' ? negation(unbound(mode, node)) : node;
}
