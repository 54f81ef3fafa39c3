import { unbound } from '../pattern/invalid';
import { negation } from '../pattern/logic';
import type { Node } from '../pattern/node';
import { refuse } from '../support/arguments';
import * as messages from '../support/messages/library';
import type { Mode } from '../types/rule';

/** Finishes a query. `not` is given the node of `or`, so it is always its exact opposite. */
export function inMode(mode: Mode, node: Node): Node {
  if (mode === 'and' || mode === 'or') return node;
  return mode === 'not' ? negation(unbound(mode, node)) : refuse(messages.NEEDS_MODE, mode);
}
