import { countPure, toRows, type Clause, type Leaf, type Path, type Row, type Test } from './rows';

/**
 * Decisions are tried in order; one that ends in no handler falls through to the next. No row is
 * ever copied into two branches, so the tree is no larger than the clauses.
 */
export type Tree = Decision[];
export type Decision = Leaf | Branch | Switch;

export interface Branch extends Test {
  readonly kind: 'branch';
  readonly next: Tree;
}

export interface Case {
  readonly values: readonly unknown[];
  readonly next: Tree;
}

export interface Switch {
  readonly kind: 'switch';
  readonly path: Path;
  /** A case stands under each of its values. */
  readonly cases: Map<unknown, Case>;
  rowCount: number;
}

const valuesOf = (test: Test): unknown[] => [...new Set(test.node.operand as unknown[])];

/** Whether a decision already makes this test, or can take it as one more case. */
function accepts(decision: Branch | Switch, test: Test): boolean {
  const { path, node } = test;
  if (
    path.length !== decision.path.length ||
    path.some((step, index) => step !== decision.path[index])
  ) {
    return false;
  }
  if (decision.kind === 'branch') {
    const other = decision.node;
    return (
      other.run === node.run ||
      (node.kind === 'has' && other.kind === 'has' && other.operand === node.operand)
    );
  }
  if (node.kind !== 'literal') return false;
  const values = valuesOf(test);
  const existing = decision.cases.get(values[0]);
  return (
    values.every(value => decision.cases.get(value) === existing) &&
    (!existing || existing.values.length === values.length)
  );
}

function enterCase(decision: Switch, test: Test): Tree {
  const values = valuesOf(test);
  const chosen = decision.cases.get(values[0]) ?? { values, next: [] };
  for (const value of values) decision.cases.set(value, chosen);
  decision.rowCount++;
  return chosen.next;
}

/** A row may only join the last decision of a level: that keeps the clauses in order. */
function insert(level: Tree, { tests, leaf }: Row): void {
  while (tests.length) {
    const movable = tests.slice(0, countPure(tests));
    const last = level.at(-1);
    let index = last && last.kind !== 'leaf' ? movable.findIndex(test => accepts(last, test)) : -1;
    if (index < 0) {
      // A literal goes first, because later rows can join a switch whatever their value.
      index = Math.max(
        0,
        movable.findIndex(test => test.node.kind === 'literal'),
      );
      const { path, node } = tests[index];
      level.push(
        node.kind === 'literal'
          ? { kind: 'switch', path, cases: new Map(), rowCount: 0 }
          : { kind: 'branch', path, node, next: [] },
      );
    }
    const [test] = tests.splice(index, 1);
    const decision = level.at(-1) as Branch | Switch;
    level = decision.kind === 'branch' ? decision.next : enterCase(decision, test);
  }
  level.push(leaf);
}

export function plan(clauses: readonly Clause[]): Tree {
  const tree: Tree = [];
  for (const clause of clauses) for (const row of toRows(clause)) insert(tree, row);
  return tree;
}
