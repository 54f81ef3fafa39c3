import {
  allOf,
  anyOf,
  arrayOf,
  DepthLimitError,
  dig,
  exact,
  explain,
  InvalidPatternError,
  lazy,
  optional,
  via,
} from 'qo-match';
import { nest, testRows } from '../helpers/ways';

const tree = anyOf(Number, arrayOf(lazy(() => tree)));
const id = Symbol('id');

testRows([
  ['optional', { a: optional(String) }, [{}, { a: undefined }, { a: 'a' }, 1], [{ a: null }, null]],
  ['optional in anyOf', { a: anyOf(1, optional(2)) }, [{}, { a: 1 }], [{ a: 3 }]],
  ['optional in allOf', { a: allOf(optional(Number), optional(1)) }, [{}, { a: 1 }], [{ a: 2 }]],
  ['optional keeps a length', [optional(1)], [[undefined]], [[]]],
  [
    'exact',
    exact({ a: 1, b: optional(2) }),
    [{ a: 1 }, { a: 1, b: 2 }],
    [
      { a: 1, c: undefined },
      { a: 1, [id]: 1 },
    ],
  ],
  ['exact is for objects', exact({}), [{}], [[], '', 1, null]],
  ['exact with the fallback', exact({ [id]: 1 }), [{ id: 1 }, { [id]: 1 }], [{ id: 1, [id]: 1 }]],
  [
    'dig',
    dig('a.b.0.c', undefined),
    [{ a: { b: [{ c: undefined }] } }],
    [{ a: { b: [{}] } }, { a: null }, null],
  ],
  ['dig by keys', dig(['a.b', 0, id], 1), [{ 'a.b': [{ id: 1 }] }], [{ a: { b: [{ id: 1 }] } }]],
  ['via', via(String, '1'), [1, [1]], [2]],
  ['lazy', tree, [1, [1, [[2]]]], [[1, ['a']]]],
]);

describe('the depth limit', () => {
  const circular = [];
  circular.push(circular);

  test('allows 1,000 levels, also after it was hit', () => {
    expect(() => tree.match(circular)).toThrow(DepthLimitError);
    expect(() => tree.match(nest(1001, inner => [inner], 1))).toThrow(DepthLimitError);
    expect(tree.match(nest(1000, inner => [inner], 1))).toBe(true);
  });

  test('holds for explain', () => {
    expect(() => explain(tree, circular)).toThrow(DepthLimitError);
    expect(
      explain(
        tree,
        nest(1000, inner => [inner], 1),
      ),
    ).toEqual([]);
  });

  test('takes the place of a stack overflow', () => {
    const heavy = nest(200, inner => allOf(Array, inner), arrayOf(lazy(() => heavy)));
    expect(() => heavy.match(circular)).toThrow(DepthLimitError);
  });
});

test('misuse', () => {
  for (const misuse of [
    () => exact([]),
    () => dig('', 1),
    () => dig('a..b', 1),
    () => dig([], 1),
    () => dig([{}], 1),
    () => via(1, 1),
    () => lazy(1),
  ]) {
    expect(misuse).toThrow(InvalidPatternError);
  }
});
