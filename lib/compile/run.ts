import type { Keyed } from '../support/kinds';
import { capture, holds, NO_BINDINGS, type Handler } from './capture';
import { readPath, type Leaf } from './rows';
import type { Branch, Decision, Tree } from './tree';

export type Runner = (value: unknown, self: unknown) => unknown;

/** Points each decision to the one that a miss leads to, so that running needs no stack. */
function link(tree: Tree, afterAll?: Decision): void {
  tree.forEach((decision, index) => {
    decision.fallback = tree[index + 1] ?? afterAll;
    for (const branch of decision.branches) link(branch.subtree, decision.fallback);
  });
}

function bindingsAt({ binds }: Leaf, value: unknown): Keyed {
  if (!binds.length) return NO_BINDINGS;
  const bindings: Keyed = {};
  for (const { node, path } of binds) bindings[node.operand as string] = readPath(value, path);
  return bindings;
}

/** Runs a tree without generating code. */
export function treeRunner(tree: Tree, otherwise: Handler): Runner {
  link(tree);
  return (value, self) => {
    let decision: Decision | undefined = tree[0];
    while (decision) {
      const { leaf, node, cases, branches }: Decision = decision;
      let branch: Branch | false | undefined;
      if (leaf) {
        const { whole, condition } = leaf;
        const bindings = whole
          ? capture(whole, value)
          : (!condition || holds(condition, value, bindingsAt(leaf, value))) &&
            bindingsAt(leaf, value);
        if (bindings) return leaf.handler.call(self, value, bindings);
      } else {
        const found = readPath(value, decision.path);
        branch =
          node || cases.size === 1
            ? (node ? node.run(found) : found === branches[0].literals[0]) && branches[0]
            : cases.get(found);
      }
      decision = branch ? branch.subtree[0] : decision.fallback;
    }
    return otherwise.call(self, value, NO_BINDINGS);
  };
}
