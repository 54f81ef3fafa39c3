import { instanceOf, InvalidPatternError, satisfies } from 'qo-match';
import { testRows } from '../helpers/ways';

function Bare() {}

testRows([
  ['instanceOf a bare constructor', instanceOf(Bare), [new Bare()], [{}]],
  ['instanceOf String', instanceOf(String), [new String('a')], ['a']],
  ['instanceOf a bound class', instanceOf(Bare.bind(null)), [new Bare()], [{}]],
  ['satisfies', satisfies(Boolean), [1, 'a'], [0, false]],
]);

test('misuse', () => {
  expect(() => instanceOf(() => true)).toThrow(InvalidPatternError);
  expect(() => satisfies(1)).toThrow(InvalidPatternError);
});
