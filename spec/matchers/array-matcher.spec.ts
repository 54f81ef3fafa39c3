import {
  and,
  Any,
  ArrayMatcher,
  bind,
  Integer,
  InvalidPatternError,
  Matcher,
  NoMatchersProvidedError,
  not,
  or,
  range,
  rest,
} from 'qo-match';
import { bindingsOf, resultOf, testRows } from '../helpers/ways';

testRows([
  [
    'and, by position',
    and(/Rob/, 22),
    [['Robert', 22]],
    [['Robert', 23], ['Robert', 22, 1], 'Robert'],
  ],
  ['and, each on the value', and(Integer, range(15, 25)), [20, [1, 20]], [20.5, 30, [20]]],
  [
    'and, a class and keys',
    and(Response, { ok: true }),
    [new Response()],
    [{ ok: true }, Response.error()],
  ],
  ['and with rest needs an array', and(1, rest()), [[1], [1, 2, 3]], [1, [2]]],
  ['or', or('a', 'b'), ['a', 'b', ['a', 1], [1, 'b']], ['c', ['b', 'a'], ['a'], ['a', 'b', 'c']]],
  ['not', not('a', 'b'), ['c', ['b', 'a'], ['a']], ['a', [1, 'b']]],
  ['one pattern tests the whole value', and(Any), [[1, 2]], []],
  ['but not in a list of one', new ArrayMatcher('and', [1]), [1, [1]], [[1, 1]]],
]);

test('several patterns make an ArrayMatcher', () => {
  expect(and(1, 2)).toBeInstanceOf(ArrayMatcher);
  expect(and(1, 2)).toBeInstanceOf(Matcher);
});

test('or keeps the bindings of the first position that matches', () => {
  expect(bindingsOf(or(bind('x', 0), bind('y'), bind('z')), [1, 2, 3])).toEqual({ y: 2 });
});

test('nested queries do not multiply the generated code', () => {
  const nested = Array.from({ length: 40 }).reduce(inner => and(inner, Integer), 1);
  expect(resultOf(m => m.when(nested, () => 'yes'), 1)).toBe('yes');
});

test('misuse', () => {
  for (const query of [and, or, not]) expect(() => query()).toThrow(NoMatchersProvidedError);
  expect(() => new ArrayMatcher('xor', [1])).toThrow(/"and", "or" or "not", but got "xor"/);
  expect(() => new ArrayMatcher('and', 'ab')).toThrow(InvalidPatternError);
  expect(() => or(1, rest())).toThrow(InvalidPatternError);
});
