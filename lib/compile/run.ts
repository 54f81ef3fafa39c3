import type { Keyed } from '../support/kinds';
import { capture, holds, NO_BINDINGS, type Handler } from './capture';
import { readPath, type Leaf } from './rows';
import type { Switch, Tree } from './tree';

export type Runner = (value: unknown, self: unknown) => unknown;

/**
 * A decision that points straight to the next, so that running needs no stack. Leaves and switches
 * have one shape here, which keeps the loop fast.
 */
interface Link extends Partial<Leaf>, Partial<Pick<Switch, 'path' | 'node'>> {
  readonly cases: Map<unknown, Link | undefined> | undefined;
  /** A switch with one case needs no lookup: these are its literal, and where that leads. */
  readonly onlyLiteral: unknown;
  readonly onMatch: Link | undefined;
  readonly fallback: Link | undefined;
}

const link = (tree: Tree, afterAll?: Link): Link | undefined =>
  (tree as Partial<Leaf & Switch>[]).reduceRight(
    (fallback, { path, node, branches = [], handler, binds, condition, whole }): Link => {
      const cases = new Map<unknown, Link | undefined>();
      let onlyLiteral: unknown;
      let onMatch: Link | undefined;
      for (const { literals, subtree } of branches) {
        onMatch = link(subtree, fallback);
        for (onlyLiteral of literals) cases.set(onlyLiteral, onMatch);
      }
      return {
        handler,
        binds,
        condition,
        whole,
        path,
        node,
        cases: cases.size > 1 ? cases : undefined,
        onlyLiteral,
        onMatch,
        fallback,
      };
    },
    afterAll,
  );

function bindingsAt({ binds }: Link, value: unknown): Keyed {
  if (!binds) return NO_BINDINGS;
  const bindings: Keyed = {};
  for (const { node, path } of binds) bindings[node.operand as string] = readPath(value, path);
  return bindings;
}

/** Runs a tree without generating code. */
export function treeRunner(tree: Tree, otherwise: Handler): Runner {
  const first = link(tree);
  return (value, self) => {
    for (let at = first; at;) {
      const { handler, whole, condition, node, cases } = at;
      let taken: Link | false | undefined;
      if (handler) {
        const bindings = whole
          ? capture(whole, value)
          : (!condition || holds(condition, value, bindingsAt(at, value))) && bindingsAt(at, value);
        if (bindings) return handler.call(self, value, bindings);
      } else {
        const found = readPath(value, at.path!);
        taken = cases
          ? cases.get(found)
          : (node ? node.run(found) : found === at.onlyLiteral) && at.onMatch;
      }
      at = taken || at.fallback;
    }
    return otherwise.call(self, value, NO_BINDINGS);
  };
}
