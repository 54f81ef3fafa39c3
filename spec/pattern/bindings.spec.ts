import { allOf, Any, anyOf, arrayOf, bind, caseOf, optional, rest } from 'qo-match';
import { bindingsOf, resultOf, testRows, waysOf } from '../helpers/ways';

const [x, y] = [bind('x'), bind('y')];

describe('a name needs its key', () =>
  testRows([
    ['inside a name', { a: bind('x', y) }, [{ a: undefined }], [{}]],
    ['inside allOf', { a: allOf(x) }, [{ a: undefined }], [{}]],
    ['beside another', { a: allOf(x, y) }, [{ a: undefined }], [{}]],
    ['beside optional', { a: allOf(optional(1), x) }, [{ a: undefined }], [{}]],
    ['in anyOf', { a: anyOf(1, allOf(x)) }, [{ a: undefined }], [{}]],
    ['as Any does', { a: bind('x', Any) }, [{ a: undefined }], [{}]],
    ['unless it holds an optional', { a: bind('x', bind('y', optional(1))) }, [{}], [{ a: 2 }]],
  ]));

test.each([
  ['an alternative', anyOf({ a: x }, { b: 1 })],
  ['an optional', { a: optional(x) }],
])('when %s binds nothing, each call still gets an object of its own', (_, pattern) => {
  for (const run of Object.values(waysOf(m => m.when(pattern, (_, bound) => bound), { b: 1 }))) {
    const [first, second] = [run({ b: 1 }), run({ b: 1 })];
    expect([first, first === second, Object.isFrozen(first)]).toEqual([{}, false, false]);
  }
});

test('a clause that changes its slice leaves the next one alone', () => {
  const list = [rest(bind('items'))];
  const build = m =>
    m.whenIf(list, (_, { items }) => !items.pop(), String).when(list, (_, { items }) => items);
  expect(resultOf(build, [1, 2])).toEqual([1, 2]);
});

test('a predicate and a name get the same slice', () => {
  expect(bindingsOf([rest(bind('x', items => items.reverse()))], [1, 2])).toEqual({ x: [2, 1] });
});

test('a long list of records means what a short one does', () => {
  const pattern = arrayOf({ id: Number, note: optional(String), any: Any });
  const good = { id: 1, any: undefined };
  const endings = [good, { ...good, note: 'a' }, { ...good, note: 1 }, { id: 1 }, { any: 1 }, null];
  for (const length of [0, 50]) {
    const isMatch = last =>
      caseOf([...new Array(length).fill(good), last], m =>
        m.when(pattern, () => true).else(() => false),
      );
    expect(endings.map(isMatch)).toEqual([true, true, false, false, false, false]);
  }
});

test('on more keys than have a read site of their own', () => {
  const record = value =>
    Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`k${index}`, value(index)]));
  const rows = new Array(9).fill(record(index => index));
  expect(arrayOf(record(index => index)).match(rows)).toBe(true);
  expect(arrayOf(record(index => index % 39)).match(rows)).toBe(false);
});
