// Turns a clause into rows. A row is a list of tests that must all pass, and what to do when they have.

import type { Clause } from '../pattern/clause';
import { coreOf, type Node } from '../pattern/node';
import type { Place } from './place';
import { isCapture, isPure, MAX_OPENED, open, type Capture, type Test } from './tests';

export interface Leaf {
  readonly kind: 'leaf';
  readonly clause: Clause;
  /** Where each name is found. Without these, the walk runs the whole clause to collect them. */
  readonly captures: readonly Capture[] | undefined;
}

export interface Row {
  readonly tests: readonly Test[];
  readonly leaf: Leaf;
}

const namesOf = (test: Test): readonly string[] =>
  test.kind === 'node' ? test.node.facts.names : isCapture(test) ? [test.name] : [];

/** The alternatives of a pattern. Shared nodes could multiply them, so heavy ones stay whole. */
function alternativesOf(given: Node): readonly Node[] {
  const node = coreOf(given);
  if (node.kind !== 'any') return [node];
  return node.parts.flatMap(part => (part.facts.weight > MAX_OPENED ? part : alternativesOf(part)));
}

/** The leaf reads the bound values itself, so reads at the end of the tests can be dropped. */
function beforeLastCaptures(tests: readonly Test[]): readonly Test[] {
  let end = tests.length;
  while (tests[end - 1]?.kind === 'capture') end -= tests[end - 2]?.kind === 'read' ? 2 : 1;
  return tests.slice(0, end);
}

/** The tests that can be made twice: those before the user's code runs, or a name is compared. */
function beforeFirstEffect(tests: readonly Test[]): readonly Test[] {
  const seen = new Set<string>();
  const isRepeat = (name: string): boolean => seen.size === seen.add(name).size;
  const end = tests.findIndex(test => !isPure(test) || namesOf(test).some(isRepeat));
  return end < 0 ? tests : tests.slice(0, end);
}

function toRow({ node, condition, handler }: Clause, alternative: Node, root: Place): Row {
  const tests = open(alternative, root);
  const captures = tests.filter(isCapture);
  const hasFixedPlaces =
    !node.facts.hasInheritedName &&
    captures.length === alternative.facts.names.length &&
    captures.length === tests.flatMap(namesOf).length;
  // The alternative keeps the whole pattern's facts, so that its bindings object is of the same kind.
  const alone: Node = { kind: 'all', facts: node.facts, parts: [alternative] };
  const clause = { node: alone, condition, handler };
  const needed = hasFixedPlaces ? beforeLastCaptures(tests) : beforeFirstEffect(tests);
  return {
    tests: needed.filter(test => !isCapture(test)),
    leaf: { kind: 'leaf', clause, captures: hasFixedPlaces ? captures : undefined },
  };
}

/** One row for each alternative. A condition is asked once, so with one the clause stays whole. */
export const toRows = (clause: Clause, root: Place): Row[] =>
  (clause.condition ? [clause.node] : alternativesOf(clause.node)).map(node =>
    toRow(clause, node, root),
  );
