import type { Keyed } from '../support/kinds';
import { capture, holds, NO_BINDINGS } from './capture';
import { readPath, type Leaf } from './rows';
import type { Tree } from './tree';

/** No handler can return this, so any result is told from a miss. */
export const MISS = {};

function bindingsAt({ binds }: Leaf, value: unknown): Keyed {
  if (!binds.length) return NO_BINDINGS;
  const bindings: Keyed = {};
  for (const { node, path } of binds) bindings[node.operand as string] = readPath(value, path);
  return bindings;
}

/** Walks the tree without generating code. Gives the winning handler's result, or `MISS`. */
export function runTree(tree: Tree, value: unknown, self: unknown): unknown {
  for (let index = 0; index < tree.length; index++) {
    const decision = tree[index];
    if (decision.kind === 'leaf') {
      const { whole, condition } = decision;
      const bindings = whole
        ? capture(whole, value)
        : (!condition || holds(condition, value, bindingsAt(decision, value))) &&
          bindingsAt(decision, value);
      if (bindings) return decision.handler.call(self, value, bindings);
    } else {
      const found = readPath(value, decision.path);
      const taken =
        decision.kind === 'switch'
          ? decision.cases.get(found)
          : decision.node.run(found) && decision;
      const result = taken ? runTree(taken.next, value, self) : MISS;
      if (result !== MISS) return result;
    }
  }
  return MISS;
}
