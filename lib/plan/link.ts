// A decision tree as links that point straight to the next, so that running it needs no stack.

import type { Handler } from '../pattern/clause';
import { leafTest } from '../pattern/leaf-test';
import { ANYTHING } from '../pattern/logic';
import { coreOf, type KeyStep } from '../pattern/node';
import { matches, readField } from '../pattern/walk';
import { ABSENT } from '../support/keys';
import { readPlace, rootPlace, type Place } from './place';
import type { Leaf } from './rows';
import type { Test } from './tests';
import type { Decision, Tree } from './tree';

/** Tests what was found at a place. `holder` is what stands at its parent. */
type Check = (found: unknown, holder: unknown) => boolean;

/** One step of a plan. It runs `handler`, or looks up `cases`, or calls `check`, or compares with `literal`. */
export interface Link {
  readonly place: Place;
  /** The place's parent, unless that is the value itself. */
  readonly parent?: Place;
  /** The place's key or index, if a plain read is all that it takes. */
  readonly key?: string;
  readonly index?: number;
  readonly handler?: Handler;
  /** With a handler, set if the clause has names or a condition. */
  readonly leaf?: Leaf;
  readonly cases?: ReadonlyMap<unknown, Link>;
  readonly check?: Check;
  readonly literal?: unknown;
  readonly onMatch?: Link;
  readonly onMiss?: Link;
}

/** Up to this many cases, comparing them one by one beats a hash lookup. */
const FEW_CASES = 4;

const VALUE = /* @__PURE__ */ rootPlace();

/** All links get all fields, so that an engine reads them without a lookup. */
export function makeLink(given: Partial<Link>): Link {
  const { place = VALUE, handler, leaf, cases, check, literal, onMatch, onMiss } = given;
  const { step } = place;
  const parent = place.parent?.step && place.parent;
  const key = step?.kind === 'property' ? step.key : undefined;
  const index = step?.kind === 'index' && step.index >= 0 ? step.index : undefined;
  return { place, parent, key, index, handler, leaf, cases, check, literal, onMatch, onMiss };
}

function linkTest(test: Test, onMatch: Link, onMiss: Link): Link {
  const { place } = test;
  if (test.kind === 'present') {
    // Any value but `undefined` proves that the key is there.
    const check: Check = (_, holder) => readField(holder, place.step as KeyStep) !== ABSENT;
    const inDoubt = makeLink({ place, check, onMatch, onMiss });
    return makeLink({ place, literal: undefined, onMatch: inDoubt, onMiss: onMatch });
  }
  const node = test.kind === 'node' ? test.node : coreOf(ANYTHING);
  if (node.kind === 'literal') return makeLink({ place, literal: node.value, onMatch, onMiss });
  const check = leafTest(node) ?? (found => matches(node, found));
  return makeLink({ place, check, onMatch, onMiss });
}

function canRead(places: readonly Place[], value: unknown): boolean {
  try {
    for (const place of places) readPlace(value, place);
    return true;
  } catch {
    return false;
  }
}

function linkDecision(onMiss: Link, decision: Decision): Link {
  switch (decision.kind) {
    case 'leaf': {
      const { node, condition, handler } = decision.clause;
      const leaf = condition || node.facts.names.length ? decision : undefined;
      return makeLink({ handler, leaf, onMiss });
    }
    case 'if':
      return decision.tests.reduceRight(
        (onMatch, test) => linkTest(test, onMatch, onMiss),
        link(decision.subtree, onMiss),
      );
    case 'switch': {
      const { place, branches } = decision;
      const cases = new Map<unknown, Link>();
      for (const { literals, subtree } of branches) {
        const first = link(subtree, onMiss);
        for (const literal of literals) cases.set(literal, first);
      }
      if (cases.size > FEW_CASES) return makeLink({ place, cases, onMiss });
      return [...cases].reduceRight(
        (next, [literal, onMatch]) => makeLink({ place, literal, onMatch, onMiss: next }),
        onMiss,
      );
    }
    case 'shortcut':
      return makeLink({
        check: value => canRead(decision.reads, value),
        onMatch: linkDecision(onMiss, decision.byTag),
        onMiss: link(decision.inOrder, onMiss),
      });
  }
}

/** The first link of a tree. `next` is where it leads if no clause matches. */
export const link = (tree: Tree, next: Link): Link => tree.reduceRight(linkDecision, next);
