import { Kind, type Node } from './node';
import { countPure, toRows, type Clause, type Leaf, type Path, type Test } from './rows';

/**
 * Decisions are tried in order; one that ends in no handler falls through to the next. No row is
 * ever copied into two branches, so the tree is no larger than the clauses.
 */
export type Tree = Decision[];
export type Decision = Leaf | Switch;

export interface Branch {
  readonly literals: readonly unknown[];
  readonly subtree: Tree;
}

/** A switch on what is found at a path. */
export interface Switch {
  readonly path: Path;
  /** With a node, the switch is on its answer and has the one case `true`. */
  readonly node: Node | undefined;
  /** A branch stands under each of its literals. */
  readonly cases: Map<unknown, Branch>;
  readonly branches: Branch[];
  rowCount: number;
}

export const isLeaf = (decision: Decision): decision is Leaf => !!(decision as Leaf).handler;

const isLiteral = ({ node }: Test): boolean => node.kind === Kind.Literal;

const literalsOf = (test: Test): unknown[] =>
  isLiteral(test) ? [...new Set(test.node.operand as unknown[])] : [true];

/** Whether a decision already makes this test, or can take it as one more case. */
function accepts({ path, node, cases }: Partial<Switch> = {}, test: Test): boolean {
  if (path?.length !== test.path.length || path.some((step, index) => step !== test.path[index]))
    return false;
  if (node) {
    return (
      node.kind === test.node.kind &&
      (node.kind === Kind.Has ? node.operand === test.node.operand : node.run === test.node.run)
    );
  }
  const literals = literalsOf(test);
  const branch = cases!.get(literals[0]);
  return (
    isLiteral(test) &&
    literals.every(literal => cases!.get(literal) === branch) &&
    (!branch || branch.literals.length === literals.length)
  );
}

/** A row may only join the last decision of a level: that keeps the clauses in order. */
function insert(level: Tree, tests: Test[], leaf: Leaf): void {
  while (tests.length) {
    const movable = tests.slice(0, countPure(tests));
    let index = movable.findIndex(test => accepts(level.at(-1) as Switch, test));
    if (index < 0) {
      // A literal goes first, because later rows can join its switch whatever their value.
      index = Math.max(0, movable.findIndex(isLiteral));
      const { path, node } = tests[index];
      level.push({
        path,
        node: isLiteral(tests[index]) ? undefined : node,
        cases: new Map(),
        branches: [],
        rowCount: 0,
      });
    }
    const decision = level.at(-1) as Switch;
    const literals = literalsOf(tests.splice(index, 1)[0]);
    let branch = decision.cases.get(literals[0]);
    if (!branch) decision.branches.push((branch = { literals, subtree: [] }));
    for (const literal of literals) decision.cases.set(literal, branch);
    decision.rowCount++;
    level = branch.subtree;
  }
  level.push(leaf);
}

export function plan(clauses: readonly Clause[]): Tree {
  const tree: Tree = [];
  for (const [tests, leaf] of clauses.flatMap(toRows)) insert(tree, tests, leaf);
  return tree;
}
