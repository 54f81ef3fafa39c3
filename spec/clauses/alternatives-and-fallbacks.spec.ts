import {
  Any,
  bind,
  caseOf,
  func,
  InvalidPatternError,
  match,
  MultipleElseClausesError,
  NoMatchersProvidedError,
  rest,
} from 'qo-match';
import { resultOf } from '../helpers/ways';

describe('whenAny', () => {
  const day = m => m.whenAny('sat', 'sun', name => `${name} off`).else(() => 'work');

  test('matches any one of its patterns', () => {
    expect(['sat', 'sun', 'mon'].map(name => resultOf(day, name))).toEqual([
      'sat off',
      'sun off',
      'work',
    ]);
  });

  test('does not read an array by position', () => {
    expect(resultOf(day, ['sat', 'sun'])).toBe('work');
  });

  test('takes the bindings of the first pattern that matches, and of no other', () => {
    const build = m =>
      m.whenAny({ a: bind('a'), b: 0 }, { b: bind('b') }, bind('c'), (_, bound) => bound);
    expect(resultOf(build, { a: 1, b: 2 })).toEqual({ b: 2 });
  });

  test('calls no predicate after a match, and the handler once', () => {
    const later = jest.fn(() => true);
    const handler = jest.fn();
    caseOf(1, m => m.whenAny(1, Number, later, handler));
    expect([later.mock.calls.length, handler.mock.calls.length]).toEqual([0, 1]);
  });

  test('matches nothing with an empty list', () => {
    const none = [];
    expect(resultOf(m => m.whenAny(...none, () => 'hit').else(() => 'miss'), 1)).toBe('miss');
  });

  test.each([
    ['no arguments', m => m.whenAny(), NoMatchersProvidedError],
    ['no handler', m => m.whenAny('a', 'b'), InvalidPatternError],
    ['rest() as an alternative', m => m.whenAny(2, rest(), () => 1), InvalidPatternError],
  ])('refuses %s', (_, build, error) => {
    expect(() => resultOf(build, 1)).toThrow(error);
  });
});

describe('exhaustive with a fallback', () => {
  const build = m => m.when('a', () => 1).exhaustive(value => ['unforeseen', value]);

  test('gives it only the values that no clause takes', () => {
    expect([resultOf(build, 'a'), resultOf(build, 'b')]).toEqual([1, ['unforeseen', 'b']]);
  });

  test('counts as the ending', () => {
    expect(() => match(m => build(m).else())).toThrow(MultipleElseClausesError);
  });

  test('refuses one that is no function', () => {
    expect(() => resultOf(m => m.when(Any).exhaustive('other'), 1)).toThrow(InvalidPatternError);
  });
});

test('returns changes no result', () => {
  expect(resultOf(m => m.returns().when(1, () => 'one'), 1)).toBe('one');
  expect(func(m => m.returns().else(args => args))(1, 2)).toEqual([1, 2]);
});
