import { anyOf, bind, capture, InvalidPatternError, rest } from 'qo-match';

test('it gives the bindings, or undefined on a miss', () => {
  expect(capture({ name: bind('name') }, { name: 'Rob', age: 22 })).toEqual({ name: 'Rob' });
  expect(capture([bind('head'), rest(bind('tail'))], [1, 2])).toEqual({ head: 1, tail: [2] });
  expect(capture(anyOf([bind('a'), 1], [2, bind('b')]), [2, 3])).toEqual({ b: 3 });
  expect(capture(undefined, undefined)).toEqual({});
  expect(capture({ name: bind('name') }, {})).toBeUndefined();
});

test('it needs a pattern and a value', () => {
  expect(() => capture(bind('a'))).toThrow(InvalidPatternError);
  expect(() => capture(1, 2, 3)).toThrow('capture() needs a pattern and a value');
});
