import { allOf, anyOf, gt, Integer, InvalidPatternError, nand, noneOf, xor } from 'qo-match';
import { testRows } from '../helpers/ways';

testRows([
  ['allOf', allOf(Array, { length: 2 }), [[1, 2]], [[1], 'ab']],
  ['anyOf', anyOf(String, Array), ['a', [], [1, 2]], [1]],
  ['anyOf literals', anyOf(1, NaN, anyOf('a', null)), [1, NaN, 'a', null], ['1', undefined]],
  [
    'keys after a literal that may be null',
    allOf(anyOf(null, 'ab'), { length: 2 }),
    ['ab'],
    [null],
  ],
  ['noneOf', noneOf(1, String), [2], [1, 'a']],
  ['nand', nand(Integer, gt(0)), [-1, 0.5], [1]],
  ['xor', xor(Integer, gt(0)), [-1, 0.5], [1, -0.5]],
  ['an empty allOf', allOf(), [undefined], []],
  ['an empty anyOf', anyOf(), [], [undefined]],
  ['an empty noneOf', noneOf(), [undefined], []],
  ['an empty nand', nand(), [], [undefined]],
]);

test('xor takes two patterns', () => {
  expect(() => xor(1, 2, 3)).toThrow(InvalidPatternError);
});
