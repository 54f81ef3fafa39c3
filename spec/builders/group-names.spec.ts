import { Any, anyOf, bind, dig, exact, groups, InvalidPatternError, not, optional } from 'qo-match';
import { matches } from '../helpers/ways';

test.each([
  [{ pth: Any }],
  [{ pth: optional(String) }],
  [anyOf({ path: 'a' }, { pth: 'b' })],
  [not({ pth: 'b' })],
  [exact({ pth: Any })],
  [dig('pth.length', 1)],
  [bind('all', { pth: Any })],
])('groups() refuses a name that its expression lacks: %s', pattern => {
  expect(() => groups(/(?<path>.*)/, pattern)).toThrow(InvalidPatternError);
  expect(() => groups(/(?<path>.*)/, pattern)).toThrow(
    'groups() tests "pth", but /(?<path>.*)/ has no group',
  );
});

test('what only looks like a group is none', () => {
  expect(() => groups(/\(?<a>[(?<a>)]/, { a: Any })).toThrow(InvalidPatternError);
});

test('every real group is accepted, also one that takes no part', () => {
  expect(matches(groups(/(?<a>x)|(?<b>y)/y, { a: undefined, b: { length: 1 } }), 'y')).toBe(true);
  expect(matches(groups(/(?<\u0061>x)/u, { [Symbol.for('a')]: 'x' }), 'x')).toBe(true);
});
