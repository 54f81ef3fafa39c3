import { and, Any, anyOf, gt } from 'qo-match';
import { emit } from '../../lib/compile/emit';
import { plan } from '../../lib/compile/tree';
import { toNode } from '../../lib/matchers/to-node';
import { resultOf } from '../helpers/ways';

const planOf = patterns =>
  plan(patterns.map((pattern, index) => ({ node: toNode(pattern), handler: () => index })));

/** A leaf is its clause's number. A switch is its path, and a subtree for each case. */
const outline = tree =>
  tree.map(({ handler, path, node, branches }) => {
    if (handler) return handler();
    const place = path.map(step => step.name ?? step).join('.');
    if (node) return { [`${place} is ${node.text?.() ?? 'there'}`]: outline(branches[0].subtree) };
    return {
      [place]: Object.fromEntries(
        branches.map(({ literals, subtree }) => [literals.join('|'), outline(subtree)]),
      ),
    };
  });

test('clauses share a switch, whatever the order of their keys', () => {
  expect(
    outline(planOf([{ a: 1, b: 1 }, { a: 2 }, { b: 2, a: 1 }, { size: gt(1), a: anyOf(3, 4) }])),
  ).toEqual([{ a: { 1: [{ b: { 1: [0], 2: [2] } }], 2: [1], '3|4': [{ 'size is gt(1)': [3] }] } }]);
});

test('a general clause keeps its place between tagged ones', () => {
  expect(outline(planOf([{ a: 1 }, { b: String }, { b: String, c: Any }, { a: 2 }]))).toEqual([
    { a: { 1: [0] } },
    { 'b is String': [1, { ' is there': [2] }] },
    { a: { 2: [3] } },
  ]);
});

test('nothing moves past a predicate, and a predicate is not shared', () => {
  const big = n => n > 1;
  expect(
    outline(
      planOf([
        [big, 1],
        [big, 2],
      ]),
    ),
  ).toEqual([
    { lengthOf: { 2: [{ '0 is big': [{ 1: { 1: [0] } }] }, { '0 is big': [{ 1: { 2: [1] } }] }] } },
  ]);
});

test('both readings of a query hang on one switch', () => {
  const [root, ...others] = planOf([and({ a: 1 }, { b: 1 }), and({ a: 2 }, { b: 1 })]);
  expect([[...root.cases.keys()], others]).toEqual([[2, -1], []]);
});

test('overlapping clauses grow the source no faster than their number', () => {
  const sourceSize = count => {
    const patterns = Array.from({ length: count }, (_, index) => ({
      [`k${index % 7}`]: anyOf(index % 3, 9),
      [`j${index % 5}`]: index % 4,
    }));
    return emit(planOf(patterns), () => -1)[0].length;
  };
  expect(sourceSize(400) / sourceSize(100)).toBeLessThan(4.5);
});

test('a wide switch falls through to later clauses', () => {
  const build = m => {
    for (let tag = 0; tag < 2000; tag++) m.when({ tag, ok: true }, () => tag);
    m.when({ ok: false }, () => 'not ok');
  };
  expect(
    [{ tag: 0, ok: true }, { tag: 7, ok: false }, { tag: -1 }].map(value => resultOf(build, value)),
  ).toEqual([0, 'not ok', undefined]);
});
