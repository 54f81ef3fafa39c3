import { follow, has, notNil } from './access-nodes';
import type { Handler } from './capture';
import { Kind, type Node, type Step } from './node';

export type Path = readonly Step[];

export interface Clause {
  readonly node: Node;
  readonly handler: Handler;
}

/** A node, and where in the value it applies. It is safe on any value, in any order. */
export interface Test {
  readonly path: Path;
  readonly node: Node;
}

/** The end of a row: what is left to do once its tests have passed. */
export interface Leaf {
  readonly handler: Handler;
  /** Where each binding is found, if there are any. */
  readonly binds: readonly Test[] | undefined;
  readonly condition: Handler | undefined;
  /** Set when bindings have no fixed place. The clause is then run whole, to collect them. */
  readonly whole: Node | undefined;
}

type Row = [tests: Test[], leaf: Leaf];

/** A larger node is run as it is. This bounds the depth of the tree and the size of the source. */
export const MAX_OPENED_WEIGHT = 200;

export function readPath(value: unknown, path: Path): unknown {
  for (let index = 0; index < path.length; index++) value = follow(value, path[index]);
  return value;
}

/** Opens a node into the tests that must all pass, left to right. */
export function flatten(node: Node, path: Path): Test[] {
  const { kind, parts } = node;
  if (node.weight > MAX_OPENED_WEIGHT) return [{ path, node }];
  if (kind === Kind.All) return parts.flatMap(part => flatten(part, path));
  if (kind !== Kind.At && kind !== Kind.Slice) return [{ path, node }];

  const step = node.operand as Step;
  const tests = flatten(parts[0], [...path, step]);
  if (typeof step !== 'string') return tests;
  // An absent key reads as undefined. Most patterns refuse that anyway, and need no test for it.
  const first = tests[0] as Test | undefined;
  const refusesUndefined =
    first?.node.pure &&
    !first.node.names.length &&
    !first.node.run(readPath(undefined, first.path));
  return refusesUndefined
    ? tests
    : [{ path, node: parts[0].optional ? notNil : has(step) }, ...tests];
}

/** How many tests at the front may be reordered. */
export function countPure(tests: readonly Test[]): number {
  const firstEffect = tests.findIndex(test => !test.node.pure);
  return firstEffect < 0 ? tests.length : firstEffect;
}

/** One row for the clause, or one for each of its alternatives. */
export function toRows({ node, handler }: Clause): Row[] {
  if (node.kind === Kind.Any && !node.bare)
    return node.parts.flatMap(part => toRows({ node: part, handler }));

  const condition = node.kind === Kind.Where ? (node.operand as Handler) : undefined;
  const tests = flatten(condition ? node.parts[0] : node, []);
  const binds = tests.filter(test => test.node.names.length);
  const isFixed =
    !node.bare &&
    binds.length === node.names.length &&
    binds.every(test => test.node.kind === Kind.Bind);
  const shared = isFixed ? tests : tests.slice(0, countPure(tests));
  return [
    [
      shared.filter(test => !test.node.names.length),
      { handler, binds: binds[0] && binds, condition, whole: isFixed ? undefined : node },
    ],
  ];
}
