import * as Qo from 'qo-match';
import * as old from 'qo-match-0.1.0';
import { bindingsOf, heat, matches } from '../helpers/ways';

test('a matcher of 0.1.0 works in a pattern, bindings included', () => {
  const pattern = {
    id: old.bind('id', Number),
    nick: old.optional(String),
    list: [Qo.bind('id'), old.rest(old.arrayOf(Qo.bind('tail')))],
  };
  expect(bindingsOf(pattern, { id: 1, list: [1, 2, 3] })).toEqual({ id: 1, tail: [2, 3] });
  expect(matches(pattern, { id: 2, list: [1] })).toBe(false);
  expect(String(Qo.and(pattern))).toBe(String(old.and(pattern)));
  expect(Qo.explain({ a: old.range(1, 2) }, { a: 3 })[0].message).toBe(
    'a: expected range(1, 2), got 3',
  );
});

test('it is still checked', () => {
  expect(() => Qo.not(old.bind('x'))).toThrow('bind("x") can bind nothing inside not()');
  expect(() => Qo.and({ a: old.rest() })).toThrow('rest() stands outside a list at a');
  expect(() => old.and({ a: Qo.rest() })).toThrow('rest() stands outside a list at a');
});

test.each([
  ['its guards work in this engine', Qo, old],
  ['and these in its engine', old, Qo],
])('%s', (_, engine, { guard, bind, rest }) => {
  const run = new engine.PatternMatch([guard([1, rest(bind('x'))], (_, { x }) => x)]).toFunction();
  expect([run([1, 2]), heat(run, [1])([1, 2]), run([2])]).toEqual([[2], [2], undefined]);
  expect(engine.isMatcher(guard(1))).toBe(true);
});
