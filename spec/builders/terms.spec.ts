import { bind, err, InvalidPatternError, ok, terms } from 'qo-match';
import { bindingsOf } from '../helpers/ways';

test('terms serve as data and as patterns', () => {
  const { plus, mul } = terms('plus', 'mul');
  expect([plus(1, 2), ok(1), err('no')]).toEqual([
    ['plus', 1, 2],
    ['ok', 1],
    ['err', 'no'],
  ]);
  expect([plus(), ok(1), err(1)].every(Object.isFrozen)).toBe(true);
  expect(bindingsOf(mul(1, plus(bind('x'), 0)), mul(1, plus(5, 0)))).toEqual({ x: 5 });
});

test('any string is a name, and nothing else', () => {
  expect(terms('__proto__')['__proto__'](1)).toEqual(['__proto__', 1]);
  expect(() => terms(1)).toThrow(InvalidPatternError);
});
