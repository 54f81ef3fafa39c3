import { match as arkMatch } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match, P } from 'ts-pattern';
import { libraryFor } from '../library.mjs';
import { randomSource } from '../random.mjs';

const { bind } = libraryFor(import.meta.url);
const { below, pick, many } = randomSource(6);

const node = (color, left, value, right) => ({ color, left, value, right });
// Not through `node`: the engine would take all that is made there for long-lived.
const tree = depth =>
  depth
    ? { color: pick(['R', 'B']), left: tree(depth - 1), value: below(99), right: tree(depth - 1) }
    : null;
const balanced = (a, x, b, y, c, z, d) => node('R', node('B', a, x, b), y, node('B', c, z, d));
const fromBindings = ({ a, x, b, y, c, z, d }) => balanced(a, x, b, y, c, z, d);

/** The four ways in which two red nodes can follow each other under a black one. */
function shapes(select) {
  const [a, x, b, y, c, z, d] = ['a', 'x', 'b', 'y', 'c', 'z', 'd'].map(name => select(name));
  return [
    node('B', node('R', node('R', a, x, b), y, c), z, d),
    node('B', node('R', a, x, node('R', b, y, c)), z, d),
    node('B', a, x, node('R', node('R', b, y, c), z, d)),
    node('B', a, x, node('R', b, y, node('R', c, z, d))),
  ];
}

// The libraries without several bindings test the colors, and their handlers read the nodes.
const colors = (red, black) => [
  { color: black, left: { color: red, left: { color: red } } },
  { color: black, left: { color: red, right: { color: red } } },
  { color: black, right: { color: red, left: { color: red } } },
  { color: black, right: { color: red, right: { color: red } } },
];
const ROTATIONS = [
  ({ left, value, right }) =>
    balanced(
      left.left.left,
      left.left.value,
      left.left.right,
      left.value,
      left.right,
      value,
      right,
    ),
  ({ left, value, right }) =>
    balanced(
      left.left,
      left.value,
      left.right.left,
      left.right.value,
      left.right.right,
      value,
      right,
    ),
  ({ left, value, right }) =>
    balanced(
      left,
      value,
      right.left.left,
      right.left.value,
      right.left.right,
      right.value,
      right.right,
    ),
  ({ left, value, right }) =>
    balanced(
      left,
      value,
      right.left,
      right.value,
      right.right.left,
      right.right.value,
      right.right.right,
    ),
];
const [leftLeft, leftRight, rightLeft, rightRight] = ROTATIONS;
const rotating = when => colors('R', 'B').map((pattern, index) => when(pattern, ROTATIONS[index]));

export default {
  name: 'Red-black rebalancing',
  inputs: many(500, () => tree(2 + below(2))),
  byHand(root) {
    if (root.color !== 'B') return root;
    const { left, right } = root;
    if (left?.color === 'R') {
      if (left.left?.color === 'R') return leftLeft(root);
      if (left.right?.color === 'R') return leftRight(root);
    }
    if (right?.color === 'R') {
      if (right.left?.color === 'R') return rightLeft(root);
      if (right.right?.color === 'R') return rightRight(root);
    }
    return root;
  },
  clauses(m) {
    for (const shape of shapes(bind)) m.when(shape, (_, bindings) => fromBindings(bindings));
    m.else();
  },
  arkType: colors("'R'", "'B'")
    .reduce((cases, pattern, index) => cases.case(pattern, ROTATIONS[index]), arkMatch)
    .default(root => root),
  effect: () => [...rotating(Match.when), Match.orElse(root => root)],
  tsPattern: root =>
    shapes(P.select)
      .reduce((cases, shape) => cases.with(shape, fromBindings), match(root))
      .otherwise(() => root),
  matchIz: () => [...rotating(iz.when), iz.otherwise(root => root)],
};
