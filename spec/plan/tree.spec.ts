import { and, Any, anyOf, bind, gt, rest } from 'qo-match';
import { toNode } from '../../lib/pattern/to-node';
import { plan } from '../../lib/plan/tree';
import { resultOf } from '../helpers/ways';

const nameOf = ({ parent, step }) =>
  step ? `${nameOf(parent)}.${String(step.key ?? step.index ?? step.kind)}` : 'v';

/** A leaf is its clause's number. A switch is its place, and a subtree for each case. */
const outline = tree =>
  tree.map(decision => {
    if (decision.kind === 'leaf') return decision.clause.handler();
    if (decision.kind === 'shortcut')
      return { ahead: decision.reads.map(nameOf), cases: decision.byTag.branches.length };
    if (decision.kind === 'if') {
      const tests = decision.tests.map(test => `${nameOf(test.place)} ${(test.node ?? test).kind}`);
      return { [tests.join(', ')]: outline(decision.subtree) };
    }
    const cases = decision.branches.map(({ literals, subtree }) => [
      literals.join('|'),
      outline(subtree),
    ]);
    return { [nameOf(decision.place)]: Object.fromEntries(cases) };
  });

const planOf = patterns =>
  outline(
    plan(patterns.map((pattern, index) => ({ node: toNode(pattern), handler: () => index }))).tree,
  );

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('clauses share a switch on their first test', () => {
  expect(
    planOf([{ a: 1, b: 1 }, { a: 2 }, { a: 1, b: 2 }, { a: anyOf(3, 4), size: gt(1) }]),
  ).toEqual([
    { 'v.a': { 1: [{ 'v.b': { 1: [0], 2: [2] } }], 2: [1], '3|4': [{ 'v.size order': [3] }] } },
  ]);
});

test('on a symbol key too', () => {
  const tag = Symbol('tag');
  expect(planOf([{ [tag]: 1 }, { [tag]: 2 }])).toEqual([{ 'v.Symbol(tag)': { 1: [0], 2: [1] } }]);
});

test('a general clause keeps its place between tagged ones', () => {
  expect(planOf([{ a: 1 }, { b: String }, { b: String, c: Any }, { a: 2 }])).toEqual([
    { 'v.a literal': [0] },
    { 'v.b type': [1, { 'v.c present': [2] }] },
    { 'v.a literal': [3] },
  ]);
});

test('nothing moves past a predicate, and a predicate is not shared', () => {
  const big = n => n > 1;
  expect(planOf(many(9, index => [big, index]))).toEqual([
    { 'v.length': { 2: many(9, index => ({ 'v.0 predicate, v.1 literal': [index] })) } },
  ]);
});

test('both readings of a query hang on one switch', () => {
  const [root, ...others] = planOf([and({ a: 1 }, { b: 1 }), and({ a: 2 }, { b: 1 })]);
  expect([Object.keys(root['v.length']), others]).toEqual([['2', '-1'], []]);
});

test('a head and a tail cost one test', () => {
  expect(planOf([[bind('head'), rest(bind('tail'))]])).toEqual([{ 'v.length order': [0] }]);
});

test('a tag before a large pattern is still switched on', () => {
  const large = many(500, () => String);
  expect(planOf([1, 2].map(tag => ({ tag, large })))).toEqual([
    {
      'v.tag': Object.fromEntries(
        [1, 2].map(tag => [tag, [{ 'v.large present, v.large list': [tag - 1] }]]),
      ),
    },
  ]);
});

describe('a tag that is written last', () => {
  test('waits its turn in a few clauses', () => {
    expect(planOf(many(8, tag => ({ size: gt(tag), tag })))).toHaveLength(8);
  });

  test('is switched on in many, with the reads before it if they are few', () => {
    expect(planOf(many(9, tag => ({ size: gt(tag), tag })))).toEqual([
      { ahead: ['v.size', 'v.tag'], cases: 9 },
    ]);
    expect(planOf(many(99, tag => ({ [`k${tag}`]: 1, tag })))).toEqual([
      { ahead: ['v.tag'], cases: 99 },
    ]);
  });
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
