import {
  bind,
  guard,
  GuardBlockMatcher,
  InvalidPatternError,
  Matcher,
  NoMatchersProvidedError,
} from 'qo-match';
import { heat, matches } from '../helpers/ways';

test('a falsy result is not a miss', () => {
  const run = guard(Number, n => n && undefined).toFunction();
  const expected = [
    [true, 0],
    [true, undefined],
    [false, false],
  ];
  expect([0, 1, 'a'].map(run)).toEqual(expected);
  expect([0, 1, 'a'].map(heat(run, 1))).toEqual(expected);
});

test('only call and toFunction run the handler', () => {
  const handler = jest.fn(() => 'ran');
  const matcher = guard(bind('x', 1), 2, handler);
  expect([
    matcher.match([1, 2]),
    matches({ a: matcher }, { a: 3 }),
    matcher.capture([1, 2]),
  ]).toEqual([true, false, { x: 1 }]);
  expect(handler).not.toHaveBeenCalled();
  expect(matcher.call([1, 2])).toEqual([true, 'ran']);
  expect(handler).toHaveBeenCalledWith([1, 2], { x: 1 });
});

test('without a handler the result is the value', () => {
  expect(guard(String).call('a')).toEqual([true, 'a']);
});

test('it is a Matcher', () => {
  expect(guard(1)).toBeInstanceOf(GuardBlockMatcher);
  expect(new GuardBlockMatcher(1, () => 1)).toBeInstanceOf(Matcher);
});

test('misuse', () => {
  expect(() => guard()).toThrow(NoMatchersProvidedError);
  expect(() => guard(1, 2)).toThrow(InvalidPatternError);
});
