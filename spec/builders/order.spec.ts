import { gt, gte, InvalidPatternError, lt, lte, range } from 'qo-match';
import { testRows } from '../helpers/ways';

testRows([
  ['numbers', range(0, 9), [0, 4.5, 9], [-1, 10, '5', null, [5], NaN, 5n, new Date(5), true]],
  ['exclusive', range(0, 9, { exclusive: true }), [0, 8.9], [9]],
  ['without an end', range(0, Infinity), [Infinity], [-1]],
  ['bigints', range(1n, 2n), [2n], [1, 3n]],
  ['strings', range('a', 'c'), ['b', 'bz'], ['d', ['b']]],
  ['dates', range(new Date(1), new Date(3)), [new Date(3)], [2, new Date(4), new Date(NaN)]],
  ['gt', gt(1), [2], [1, '2']],
  ['gte', gte(1), [1], [0, true]],
  ['lt', lt(1), [0], [1, null]],
  ['lte', lte('b'), ['b'], ['c', 0]],
]);

test.each(
  [
    [9, 1],
    [1, '9'],
    [1, 9n],
    [NaN, 1],
    [1],
    [null, 1],
    [new Date(NaN), new Date(1)],
    [1, 2, { exclusiv: true }],
    [1, 2, true],
  ].map(args => [args]),
)('range refuses %p', args => expect(() => range(...args)).toThrow(InvalidPatternError));

test('a bound is checked and copied', () => {
  const date = new Date(1);
  const later = gt(date);
  date.setTime(5);
  expect(later.match(new Date(2))).toBe(true);
  expect(() => lt({})).toThrow('lt() needs a number, bigint, string or valid date, but got {}.');
});
