import * as Qo from 'qo-match';
import * as old from 'qo-match-0.2.0';
import { heat } from '../helpers/ways';

describe.each([
  ['a matcher of 0.2.0 in this release', Qo, old],
  ['a matcher of this release in 0.2.0', old, Qo],
])('%s', (_, host, { anyOf, arrayOf, bind, guard, optional, range, rest }) => {
  function bindingsOf(pattern, value) {
    const build = m => m.when(pattern, (_, bindings) => bindings);
    const run = host.match(build).toFunction();
    const answers = [host.caseOf(value, build), run(value), heat(run, value)(value)];
    expect(answers).toEqual(Array(3).fill(answers[0]));
    return answers[0];
  }

  test('binds, and compares a name that both bind', () => {
    const pattern = {
      id: bind('id', Number),
      nick: optional(String),
      list: [host.bind('id'), rest(arrayOf(host.bind('tail')))],
    };
    expect(bindingsOf(pattern, { id: 1, list: [1, 2, 3] })).toEqual({ id: 1, tail: [2, 3] });
    expect(bindingsOf(pattern, { id: 2, list: [1] })).toBeUndefined();
  });

  test('leaves an inherited name unbound', () => {
    expect(bindingsOf([anyOf(1, bind('toString'))], [1]).toString).toBeUndefined();
  });

  test('prints, explains and is checked', () => {
    expect(String(host.and({ a: range(1, 2) }))).toBe('and({ a: range(1, 2) })');
    expect(host.explain({ a: arrayOf(1) }, { a: [2] })[0].path).toEqual(['a', 0]);
    expect(() => host.caseOf(1, m => m.when({ a: rest() }))).toThrow('outside a list at a');
  });

  test('is a guard', () => {
    expect(new host.PatternMatch([guard(1, () => 'one')]).call(1)).toBe('one');
  });
});
