// Runs a decision tree without generating code.

import { holds, tryClause, type Handler } from '../pattern/clause';
import { type Runner } from '../pattern/if-bundled';
import { NO_BINDINGS } from '../pattern/trail';
import type { Keyed } from '../support/kinds';
import { link, makeLink } from './link';
import { follow, readPlace, type Place } from './place';
import type { Leaf } from './rows';
import type { Capture } from './tests';
import type { Tree } from './tree';

function readCaptures(captures: readonly Capture[], value: unknown): Keyed {
  const bindings: Keyed = {};
  let parent: Place | undefined;
  let holder: unknown;
  for (const { name, place } of captures) {
    if (place.parent && place.parent !== parent) holder = readPlace(value, (parent = place.parent));
    bindings[name] = place.step ? follow(holder, place.step) : value;
  }
  return bindings;
}

function bindingsAt({ clause, captures }: Leaf, value: unknown): Keyed | undefined {
  if (!captures) return tryClause(clause, value);
  const { node, condition } = clause;
  // A clause without names gets here only if it has a condition.
  if (!node.facts.names.length)
    return holds(condition!, value, NO_BINDINGS) ? NO_BINDINGS : undefined;
  const bindings = readCaptures(captures, value);
  return !condition || holds(condition, value, { ...bindings }) ? bindings : undefined;
}

export function treeRunner(tree: Tree, otherwise: Handler): Runner {
  const first = link(tree, makeLink({ handler: otherwise }));
  return (value, self) => {
    // The last place that was read and its parent are kept, since the next is seldom far from them.
    let place: Place | undefined;
    let found: unknown;
    let parent: Place | undefined;
    let holder: unknown;
    for (let at = first; ;) {
      const { handler, leaf, cases, check } = at;
      if (handler !== undefined) {
        const bindings = leaf === undefined ? NO_BINDINGS : bindingsAt(leaf, value);
        if (bindings !== undefined) return handler.call(self, value, bindings);
        at = at.onMiss!;
        continue;
      }
      if (at.place !== place) {
        if (at.parent === undefined) holder = value;
        else if (at.parent !== parent)
          holder = at.parent === place ? found : readPlace(value, at.parent);
        ({ place, parent } = at);
        if (at.key !== undefined) found = (holder as Keyed | undefined)?.[at.key];
        else if (at.index !== undefined) found = (holder as Keyed | undefined)?.[at.index];
        else found = place.step === undefined ? value : follow(holder, place.step);
      }
      if (cases !== undefined) at = cases.get(found) ?? at.onMiss!;
      else if (check === undefined ? found === at.literal : check(found, holder)) at = at.onMatch!;
      else at = at.onMiss!;
    }
  };
}
