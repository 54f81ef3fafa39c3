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

test('groups sees the groups that a subclass adds, as Babel does for older engines', () => {
  class Named extends RegExp {
    exec(text) {
      const found = super.exec(text);
      return found && Object.assign(found, { groups: { major: found[1] } });
    }
  }
  const isNew = groups(new Named('v(\\d)', 'g'), { major: '2' });
  expect(['v2', 'v2', 'v1'].map(isNew.toFunction())).toEqual([true, true, false]);
});
