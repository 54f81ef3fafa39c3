import { AsyncPatternError, can, Integer, InvalidPatternError, send } from 'qo-match';
import { matches, testRows } from '../helpers/ways';

testRows([
  ['can', can('slice', Symbol.iterator), ['a', []], [{ slice: 1 }, new Set(), null]],
  ['can ignores Object.prototype', can('toString'), [1], [{}]],
  ['send a method', send('trim'), ['a'], [' ', 1, null]],
  ['send a property', send('size'), [new Set([1])], [new Set(), {}]],
  ['send with a pattern', send('every', Integer), [[1, 2], []], [[1, 'a'], { every: true }, 1]],
  ['send with undefined as the pattern', send('some', undefined), [[undefined]], [[1]]],
]);

test('misuse', () => {
  expect(() => matches(send('check'), { check: async () => false })).toThrow(AsyncPatternError);
  expect(() => can(['a'])).toThrow(InvalidPatternError);
  expect(() => send('some', 1, 2)).toThrow(InvalidPatternError);
  expect(() => send()).toThrow(InvalidPatternError);
});
