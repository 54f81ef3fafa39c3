import { isInstance, isOfType } from './functions';
import type { Core, Test } from './node';
import { isInOrder } from './walk';

/** The test of a common simple node as a function of its own, so that a loop need not look at the node again. */
export function leafTest(node: Core): Test | undefined {
  if (node.kind === 'type') return value => isOfType(node.type, value);
  if (node.kind === 'order') return value => isInOrder(node, value);
  if (node.kind === 'class') return value => isInstance(node, value);
  return node.kind === 'check' ? node.test : undefined;
}
