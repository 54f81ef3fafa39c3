import { bind, caseOf, gt, InvalidPatternError, matches, rest } from 'qo-match';
import { HEAT } from '../helpers/ways';

const users = [{ role: 'admin', age: 40 }, { role: 'guest', age: 9 }, null];

test('with a pattern, it makes a test that ignores an array method’s other arguments', () => {
  expect(users.filter(matches({ role: 'admin' }))).toEqual([users[0]]);
  expect(users.map(matches({ age: gt(10) }))).toEqual([true, false, false]);
});

test('the test answers the same once it is hot', () => {
  const isPair = matches([bind('x'), bind('x')]);
  const answers = Array.from({ length: HEAT }, () => `${isPair([1, 1])} ${isPair([1, 2])}`);
  expect(new Set(answers)).toEqual(new Set(['true false']));
});

test('the test keeps a copy of its pattern', () => {
  const pattern = { role: 'admin' };
  const isAdmin = matches(pattern);
  pattern.role = 'guest';
  expect(users.map(isAdmin)).toEqual([true, false, false]);
});

test('with a value, it answers at once, also for undefined', () => {
  expect(users.map(user => matches({ role: 'guest' }, user))).toEqual([false, true, false]);
  expect([matches(undefined, undefined), matches(1, undefined)]).toEqual([true, false]);
});

test.each([
  ['no arguments', () => matches()],
  ['a third argument', () => matches(1, 2, 3)],
  ['being handed to filter', () => [1].filter(matches)],
  ['being a pattern itself', () => caseOf(1, m => m.when(matches))],
  ['an invalid pattern', () => matches(rest())],
  ['an invalid pattern and a value', () => matches(rest(), 1)],
])('it refuses %s', (_, misuse) => expect(misuse).toThrow(InvalidPatternError));
