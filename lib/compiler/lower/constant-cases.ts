// The planner makes a `switch` only of values that it knows to differ. Constants of other modules may be equal,
// and a `switch` tries only the first of two equal cases. So they share one only where each case is sure to answer.

import { literalsOf } from '../../pattern/logic';
import type { Node } from '../../pattern/node';
import { LENGTH, type Place } from '../../plan/place';
import type { Leaf } from '../../plan/rows';
import type { Decision, Tree } from '../../plan/tree';
import { choicesOf } from '../read/rows';
import { meaningOf } from '../read/stand-ins';

export interface ConstantCase {
  readonly place: Place;
  /** Each is a constant, or some literals. */
  readonly choices: readonly Node[];
  readonly leaf: Leaf;
}

function caseOf(decision: Decision | undefined): ConstantCase | undefined {
  if (decision?.kind !== 'if' || decision.tests.length !== 1) return undefined;
  const [[test], [leaf]] = [decision.tests, decision.subtree];
  const choices = test.kind === 'node' && test.place.step !== LENGTH && choicesOf(test.node);
  const isPlain =
    choices && choices.length && !choices.some(each => literalsOf(each)?.includes(NaN));
  return isPlain && leaf.kind === 'leaf' ? { place: test.place, choices, leaf } : undefined;
}

const labelsOf = (choice: Node): readonly unknown[] => literalsOf(choice) ?? [meaningOf(choice)];

/** The decisions from `start` on that can be the cases of one `switch`. `answers` tells if a leaf always gives a result. */
export function constantCasesAt(
  tree: Tree,
  start: number,
  answers: (leaf: Leaf) => boolean,
): ConstantCase[] {
  const cases: ConstantCase[] = [];
  const seen = new Set<unknown>();
  for (let next = caseOf(tree[start]); next; next = caseOf(tree[start + cases.length])) {
    const labels = next.choices.flatMap(labelsOf);
    // Bundlers warn of a label that stands twice.
    const isRepeated = labels.some(label => seen.size === seen.add(label).size);
    if (isRepeated || !answers(next.leaf) || next.place !== (cases[0] ?? next).place) break;
    cases.push(next);
  }
  return cases;
}
