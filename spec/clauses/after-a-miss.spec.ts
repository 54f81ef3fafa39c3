// caseOf passes over plain data once a clause has missed, and must still find the mistakes.

import { caseOf, gt, InvalidPatternError, rest } from 'qo-match';
import { nest } from '../helpers/ways';

const missing = part => () =>
  caseOf({ tag: 'a' }, m =>
    m
      .when({ tag: 'b', data: { n: 1, text: /a/ } }, () => 1)
      .when({ tag: 'c', part }, () => 2)
      .when(['d', part], () => 3)
      .else(() => 'none'),
  );

const circular = { n: 1 };
circular.self = circular;

test.each([
  ['a rest', { n: 1, deep: { rest: rest() } }],
  ['a builder', { n: 1, deep: { gt } }],
  ['a list', { n: 1, list: [rest(), rest()] }],
  ['a Map', { n: 1, map: new Map([[1, gt]]) }],
  ['a cycle', circular],
  ['too many levels', nest(256, a => ({ a }), 1)],
])('finds the mistake in %s', (_, part) => {
  expect(missing(part)).toThrow(InvalidPatternError);
});

test('and takes as many levels as are allowed', () => {
  expect(missing(nest(255, a => ({ a }), 1))()).toBe('none');
});
