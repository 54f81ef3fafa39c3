import { bind, endsWith, groups, includes, InvalidPatternError, startsWith } from 'qo-match';
import { bindingsOf, testRows } from '../helpers/ways';

testRows([
  ['startsWith', startsWith('1'), ['12'], ['21', 12, ['1']]],
  ['endsWith', endsWith('1'), ['21'], ['12', 21]],
  ['includes', includes('.'), ['a.b'], ['ab', ['.']]],
  ['groups', groups(/(?<a>\d)(?<b>x)?/g, { a: '1', b: undefined }), ['1', '1'], ['1x', '2', 1, '']],
  ['groups without any', groups(/a/, {}), ['a'], ['b']],
]);

test('groups binds', () => {
  expect(bindingsOf(groups(/(?<year>\d+)/, { year: bind('year') }), 'in 2020')).toEqual({
    year: '2020',
  });
});

test('misuse', () => {
  expect(() => startsWith(/a/)).toThrow(InvalidPatternError);
  expect(() => groups('a', {})).toThrow(InvalidPatternError);
});
