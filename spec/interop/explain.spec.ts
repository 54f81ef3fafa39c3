import {
  allOf,
  and,
  Any,
  anyOf,
  arrayOf,
  bind,
  dig,
  entries,
  exact,
  explain,
  lazy,
  mapOf,
  not,
  optional,
  range,
  recordOf,
  rest,
} from 'qo-match';
import { nest } from '../helpers/ways';

const messages = (pattern, value) => explain(pattern, value).map(mismatch => mismatch.message);
const shape = anyOf({ kind: 'circle', r: Number }, { kind: 'rect', w: Number, h: Number });

test('a mismatch is data', () => {
  expect(explain({ user: { tags: arrayOf(String) } }, { user: { tags: ['a', 2] } })).toEqual([
    {
      path: ['user', 'tags', 1],
      expected: 'String',
      actual: 2,
      message: 'user.tags[1]: expected String, got 2',
    },
  ]);
});

test.each([
  [range(1, 2), '1', ['expected range(1, 2), got "1"']],
  [{ b: 1, a: 2 }, { a: 0, b: 0 }, ['b: expected 1, got 0', 'a: expected 2, got 0']],
  [
    { a: Any, b: String },
    { b: undefined },
    ['a: expected Any, but the key is absent', 'b: expected String, got undefined'],
  ],
  [{ a: { b: 1, c: 2 } }, { a: null }, ['a: expected { b: 1, c: 2 }, got null']],
  [{ 'a b': [1, 2] }, { 'a b': [1] }, ['["a b"]: expected [1, 2], got [1]']],
  [
    [1, rest(arrayOf(String)), 3],
    [1, 'a', 2, 4],
    ['[2]: expected String, got 2', '[3]: expected 3, got 4'],
  ],
  [[1, rest([2, rest(), 3])], [1, 2, 0, 4], ['[3]: expected 3, got 4']],
  [and(String, 22), ['a', 1], ['[1]: expected 22, got 1']],
  [allOf(String, /a/), 1, ['expected String, got 1']],
  [allOf({ a: 1 }, { b: 1 }), { a: 0, b: 0 }, ['a: expected 1, got 0', 'b: expected 1, got 0']],
  [anyOf(String, Number), null, ['expected anyOf(String, Number), got null']],
  [
    shape,
    { kind: 'rect', r: 1, w: '1' },
    ['w: expected Number, got "1"', 'h: expected Number, but the key is absent'],
  ],
  [
    anyOf(String, { a: Number, b: Number }, { c: Number }),
    { c: '' },
    ['c: expected Number, got ""'],
  ],
  [{ a: optional({ b: 1 }) }, { a: { b: 2 } }, ['a.b: expected 1, got 2']],
  [anyOf(String, { a: 1 }), 5, ['expected anyOf(String, { a: 1 }), got 5']],
  [not(1), 1, ['expected not(1), got 1']],
  [exact({ a: 1 }), { a: 1, b: 2 }, ['b: expected no such key, got 2']],
  [
    recordOf(/^[a-z]$/, Number),
    { a: '', B: 1 },
    ['a: expected Number, got ""', 'B: expected /^[a-z]$/, got "B"'],
  ],
  [mapOf(Any, Number), new Map([[1, '']]), ['[1]: expected Number, got ""']],
  [
    entries({ a: 1, b: 1 }),
    new Map([['a', 2]]),
    ['a: expected 1, got 2', 'b: expected 1, but the key is absent'],
  ],
  [dig('a.0', 1), { a: [2] }, ['a[0]: expected 1, got 2']],
  [[bind('x'), bind('x')], [1, 2], ['[1]: expected bind("x"), got 2']],
])('%s on %p', (pattern, value, expected) => {
  expect(messages(pattern, value)).toEqual(expected);
});

test('after a mismatch no predicate runs, and the other tests go on', () => {
  expect(messages({ a: String, b: text => text.trim(), c: 1 }, { a: 1, b: 1, c: 2 })).toEqual([
    'a: expected String, got 1',
    'c: expected 1, got 2',
  ]);
});

test('it stops at 100', () => {
  expect(explain(arrayOf(String), new Array(100_000).fill(1))).toHaveLength(100);
});

test('recursive alternatives do not take exponential time', () => {
  const visits = jest.fn(() => 'b');
  const term = anyOf(0, { tag: 'a', next: lazy(() => term) }, { tag: 'b', next: lazy(() => term) });
  const value = nest(100, next => Object.defineProperty({ next }, 'tag', { get: visits }), 1);
  expect(explain(term, value).map(({ path }) => path.length)).toEqual([100]);
  expect(visits.mock.calls.length).toBeLessThan(2000);
});
