import { Any, arrayOf, bind, caseOf, InvalidPatternError, optional, rest } from 'qo-match';
import { bindingsOf, testRows } from '../helpers/ways';

testRows([
  ['last', [1, rest()], [[1], [1, 2, 3]], [[], [2], '1']],
  ['first', [rest(), 1], [[1], [3, 2, 1]], [[], [1, 2]]],
  [
    'between',
    [1, rest(arrayOf(String)), 1],
    [
      [1, 1],
      [1, 'a', 1],
    ],
    [[1], [1, 2, 1]],
  ],
  ['alone', [rest()], [[]], ['', null]],
  ['on the slice', [Any, rest([2])], [[1, 2]], [[1], [1, 2, 2]]],
  ['undefined is a pattern too', [rest(undefined)], [], [[]]],
]);

test('binds the slice', () => {
  expect(bindingsOf([bind('a'), rest(bind('b')), bind('c')], [1, 2, 3, 4])).toEqual({
    a: 1,
    b: [2, 3],
    c: 4,
  });
});

test('takes one pattern at most', () => {
  expect(() => rest(1, 2)).toThrow(InvalidPatternError);
});

test('is refused outside a list', () => {
  for (const misuse of [
    () => rest().match([]),
    () => optional(rest()),
    () => rest(rest()),
    () => caseOf(1, m => m.success(rest(), String)),
  ]) {
    expect(misuse).toThrow(InvalidPatternError);
  }
});
