import { isInstance, isOfType } from './functions';
import type { Core, Test } from './node';
import { isInOrder } from './walk';

/** For the commonest leaves, their case of the walk as a function. A loop then finds it only once. */
export function leafTest(node: Core): Test | undefined {
  if (node.kind === 'type') return value => isOfType(node.type, value);
  if (node.kind === 'order') return value => isInOrder(node, value);
  if (node.kind === 'class') return value => isInstance(node, value);
  return node.kind === 'check' ? node.test : undefined;
}
