import type { Core } from './node';
import { isInOrder, isOfType } from './walk';

/** For the commonest leaves, their case of the walk as a function. A loop then finds it only once. */
export function leafTest(node: Core): ((value: unknown) => boolean) | undefined {
  if (node.kind === 'type') return value => isOfType(node.type, value);
  if (node.kind === 'order') return value => isInOrder(node, value);
  if (node.kind === 'class') return value => value instanceof node.type;
  return node.kind === 'check' ? node.test : undefined;
}
