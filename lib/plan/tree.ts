// Merges rows into a decision tree. Neighbours share their first test, so every read happens when
// the walk would make it. The one exception is a shortcut.

import type { Clause } from '../pattern/clause';
import type { Keyed } from '../support/kinds';
import { rootPlace, type Place } from './place';
import { toRows, type Leaf, type Row } from './rows';
import { casesOf, isPure, MAX_OPENED, type Test } from './tests';

/** Decisions are tried in order; one that ends in no handler falls through to the next. */
export type Tree = readonly Decision[];
export type Decision = Leaf | Condition | Switch | Shortcut;

export interface Condition {
  readonly kind: 'if';
  readonly tests: readonly Test[];
  readonly subtree: Tree;
}

export interface Switch {
  readonly kind: 'switch';
  readonly place: Place;
  readonly branches: readonly { readonly literals: readonly unknown[]; readonly subtree: Tree }[];
}

/**
 * A switch on a tag that its clauses write after other tests. It reads ahead of its turn, so if one
 * of `reads` throws, the same clauses are tried `inOrder`.
 */
export interface Shortcut {
  readonly kind: 'shortcut';
  /** The tag and, if they are few, the places that the skipped clauses would have read. */
  readonly reads: readonly Place[];
  readonly byTag: Switch;
  readonly inOrder: Tree;
}

export interface Plan {
  readonly root: Place;
  readonly tree: Tree;
}

/** Up to this many rows or reads are cheap enough to do one by one. */
const FEW = 8;

/** Rows that one `switch` can tell apart, grouped by their case. */
interface Group {
  readonly place: Place;
  readonly branches: readonly Branch[];
  readonly size: number;
}

interface Branch {
  readonly literals: readonly unknown[];
  readonly rows: Row[];
}

/** The index of a row's tag on a place, or -1. */
type TagFinder = (row: Row, place: Place) => number;

const isTagOn = (test: Test | undefined, place: Place): boolean =>
  test?.place === place && !!casesOf(test);

const firstTag: TagFinder = ({ tests }, place) => (isTagOn(tests[0], place) ? 0 : -1);

/** Finds a tag that comes after other tests. It may not be read before a test that calls the user's code. */
const laterTag: TagFinder = ({ tests }, place) => {
  const index = tests.findIndex(test => !isPure(test) || isTagOn(test, place));
  return isTagOn(tests[index], place) ? index : -1;
};

const without = ({ tests, leaf }: Row, index: number): Row => ({
  tests: tests.filter((_, other) => other !== index),
  leaf,
});

/** No row is copied into two branches, so a group ends where its tags begin to overlap. */
function groupFrom(rows: readonly Row[], start: number, place: Place, findTag: TagFinder): Group {
  const byLiteral = new Map<unknown, Branch>();
  const branches: Branch[] = [];
  let end = start;
  for (; end < rows.length; end++) {
    const index = findTag(rows[end], place);
    if (index < 0) break;
    const literals = [...new Set(casesOf(rows[end].tests[index]))];
    let branch = byLiteral.get(literals[0]);
    if (literals.some(literal => byLiteral.get(literal) !== branch)) break;
    if (branch && branch.literals.length !== literals.length) break;
    if (!branch) branches.push((branch = { literals, rows: [] }));
    for (const literal of literals) byLiteral.set(literal, branch);
    branch.rows.push(without(rows[end], index));
  }
  return { place, branches, size: end - start };
}

/** Two nodes are alike if their fields are the same values, as those of a type or a class are. */
export function isSameTest(first: Test, other: Test | undefined): boolean {
  if (first.kind !== other?.kind || first.place !== other.place || !isPure(first)) return false;
  if (first.kind !== 'node' || other.kind !== 'node') return true;
  const fields = other.node as unknown as Keyed;
  return Object.entries(first.node).every(([key, value]) => value === fields[key]);
}

function countSharing(rows: readonly Row[], start: number): number {
  let end = start + 1;
  while (end < rows.length && isSameTest(rows[start].tests[0], rows[end].tests[0])) end++;
  return end - start;
}

/** The rows from `start` that one later tag tells apart, if they are more than `least`. */
function findShortcut(rows: readonly Row[], start: number, least: number): Group | undefined {
  const last = rows[start + least] as Row | undefined;
  for (const { place } of last ? rows[start].tests.slice(1) : []) {
    if (laterTag(last!, place) < 0) continue;
    const group = groupFrom(rows, start, place, laterTag);
    if (group.size > least && group.branches.length > 1) return group;
  }
  return undefined;
}

const toSwitch = ({ place, branches }: Group, mayReadAhead: boolean): Switch => ({
  kind: 'switch',
  place,
  branches: branches.map(({ literals, rows }) => ({
    literals,
    subtree: merge(rows, mayReadAhead),
  })),
});

function toShortcut(group: Group, rows: readonly Row[]): Shortcut {
  const skipped = rows.flatMap(row => row.tests.slice(0, laterTag(row, group.place)));
  const places = [...new Set(skipped.map(test => test.place))].filter(place => !place.isSliced);
  return {
    kind: 'shortcut',
    reads: places.length > FEW ? [group.place] : [...places, group.place],
    byTag: toSwitch(group, true),
    inOrder: merge(rows, false),
  };
}

/** The decision that begins at a row, and how many rows it takes. */
function decide(rows: readonly Row[], start: number, mayReadAhead: boolean): [Decision, number] {
  const { tests, leaf } = rows[start];
  if (!tests.length) return [leaf, 1];

  const group = groupFrom(rows, start, tests[0].place, firstTag);
  const size = group.size || countSharing(rows, start);
  const ahead = mayReadAhead && findShortcut(rows, start, Math.max(size, FEW));
  if (ahead) return [toShortcut(ahead, rows.slice(start, start + ahead.size)), ahead.size];
  if (size === 1) return [{ kind: 'if', tests, subtree: [leaf] }, 1];
  if (group.size) return [toSwitch(group, mayReadAhead), size];
  const remainders = rows.slice(start, start + size).map(row => without(row, 0));
  return [{ kind: 'if', tests: [tests[0]], subtree: merge(remainders, mayReadAhead) }, size];
}

export function merge(rows: readonly Row[], mayReadAhead: boolean): Tree {
  const tree = [];
  for (let start = 0; start < rows.length;) {
    const [decision, size] = decide(rows, start, mayReadAhead);
    tree.push(decision);
    start += size;
  }
  return tree;
}

export function plan(clauses: readonly Clause[]): Plan {
  const root = rootPlace();
  const rows = clauses.flatMap(clause => toRows(clause, root));
  return { root, tree: merge(rows, true) };
}

const sum = <Item>(items: readonly Item[], weigh: (item: Item) => number): number =>
  items.reduce((total, item) => total + weigh(item), 0);

function weighTest(test: Test): number {
  let weight = test.kind === 'node' ? Math.min(test.node.facts.weight, MAX_OPENED) : 1;
  for (let place = test.place.parent; place; place = place.parent) weight++;
  return weight;
}

/** About how much code a decision takes. */
export function weigh(decision: Decision): number {
  switch (decision.kind) {
    case 'leaf':
      return 1;
    case 'if':
      return sum(decision.tests, weighTest) + sum(decision.subtree, weigh);
    case 'switch':
      return sum(
        decision.branches,
        ({ literals, subtree }) => literals.length + sum(subtree, weigh),
      );
    case 'shortcut':
      return weigh(decision.byTag) + sum(decision.inOrder, weigh);
  }
}

export const MAX_CASES = 48;
export const MAX_WEIGHT = 1500;

/**
 * Whether a decision is better left to the tree's runner, which looks its cases up in a Map. A generated
 * `switch` compares them one by one, and engines do not optimise huge functions.
 */
export const isTooLarge = (decision: Decision): boolean =>
  (decision.kind === 'switch' && decision.branches.length > MAX_CASES) ||
  weigh(decision) > MAX_WEIGHT;
