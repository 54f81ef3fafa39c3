import { Kind, type Node } from './node';
import { countPure, toRows, type Clause, type Leaf, type Path, type Test } from './rows';

/**
 * Decisions are tried in order; one that ends in no handler falls through to the next. No row is
 * ever copied into two branches, so the tree is no larger than the clauses.
 */
export type Tree = Decision[];

export interface Branch {
  readonly literals: readonly unknown[];
  readonly subtree: Tree;
}

/** A leaf, or a switch. All have one shape, which keeps the runner fast. */
export interface Decision {
  readonly leaf: Leaf | undefined;
  readonly path: Path;
  /** With a node, the switch is on its answer and has the one case `true`. */
  readonly node: Node | undefined;
  /** A branch stands under each of its literals. */
  readonly cases: Map<unknown, Branch>;
  readonly branches: Branch[];
  rowCount: number;
  /** Where a miss leads. The runner fills this in. */
  fallback: Decision | undefined;
}

const decide = (path: Path, node?: Node, leaf?: Leaf): Decision => ({
  leaf,
  path,
  node,
  cases: new Map(),
  branches: [],
  rowCount: 0,
  fallback: undefined,
});

const isLiteral = ({ node }: Test): boolean => node.kind === Kind.Literal;

const literalsOf = (test: Test): unknown[] =>
  isLiteral(test) ? [...new Set(test.node.operand as unknown[])] : [true];

/** Whether a decision already makes this test, or can take it as one more case. */
function accepts({ leaf, path, node, cases }: Decision, test: Test): boolean {
  if (
    leaf ||
    path.length !== test.path.length ||
    path.some((step, index) => step !== test.path[index])
  )
    return false;
  if (node) {
    return (
      node.kind === test.node.kind &&
      (node.kind === Kind.Has ? node.operand === test.node.operand : node.run === test.node.run)
    );
  }
  const literals = literalsOf(test);
  const branch = cases.get(literals[0]);
  return (
    isLiteral(test) &&
    literals.every(literal => cases.get(literal) === branch) &&
    (!branch || branch.literals.length === literals.length)
  );
}

/** A row may only join the last decision of a level: that keeps the clauses in order. */
function insert(level: Tree, tests: Test[], leaf: Leaf): void {
  while (tests.length) {
    const movable = tests.slice(0, countPure(tests));
    let index = movable.findIndex(test => level.length && accepts(level.at(-1)!, test));
    if (index < 0) {
      // A literal goes first, because later rows can join its switch whatever their value.
      index = Math.max(0, movable.findIndex(isLiteral));
      level.push(
        decide(tests[index].path, isLiteral(tests[index]) ? undefined : tests[index].node),
      );
    }
    const decision = level.at(-1)!;
    const literals = literalsOf(tests.splice(index, 1)[0]);
    let branch = decision.cases.get(literals[0]);
    if (!branch) decision.branches.push((branch = { literals, subtree: [] }));
    for (const literal of literals) decision.cases.set(literal, branch);
    decision.rowCount++;
    level = branch.subtree;
  }
  level.push(decide([], undefined, leaf));
}

export function plan(clauses: readonly Clause[]): Tree {
  const tree: Tree = [];
  for (const [tests, leaf] of clauses.flatMap(toRows)) insert(tree, tests, leaf);
  return tree;
}
