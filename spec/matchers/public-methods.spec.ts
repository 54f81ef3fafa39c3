import * as Qo from 'qo-match';
import { and, Any, arrayOf, bind, guard, InvalidPatternError, match, Matcher } from 'qo-match';

test.each([and({ a: bind('x') }), and({ a: arrayOf(bind('x')) }), guard({ a: bind('x') }, String)])(
  '%s binds inside toEqual and on the right of instanceof',
  matcher => {
    expect({ a: [1] }).toEqual(matcher);
    expect({}).not.toEqual(matcher);
    expect([{ a: [1] } instanceof matcher, {} instanceof matcher]).toEqual([true, false]);
  },
);

class Even extends Matcher {
  match(value) {
    return value % 2 === 0;
  }
}

test.each([
  ...[and({ a: 1 }), Any, guard(1)].flatMap(owner =>
    ['match', 'call', 'capture'].map(name => [name, owner]),
  ),
  ['call', new Even()],
  ['asymmetricMatch', Any],
  ['toFunction', Any],
  ['call', match(m => m.else())],
  ['toFunction', match(m => m.else())],
])('%s, taken off %s, names toFunction()', (name, owner) => {
  for (const misuse of [() => [1].map(owner[name]), () => [1].map(owner[name], {})]) {
    expect(misuse).toThrow(InvalidPatternError);
    expect(misuse).toThrow(`${name}() was called without its object. Pass toFunction() instead.`);
  }
});

test('a subclass may be made without its constructor, as old-style ones are', () => {
  expect({ n: 2 }).toEqual({ n: Object.create(Even.prototype) });
});

test('the classes have their names, and can be extended', () => {
  const made = [and(1, 2), and({}), guard(1), match(m => m)];
  expect(made.map(each => each.constructor.name)).toEqual([
    'ArrayMatcher',
    'HashMatcher',
    'GuardBlockMatcher',
    'PatternMatch',
  ]);
  class Loud extends Qo.PatternMatch {
    call(value) {
      return `${super.call(value)}!`;
    }
  }
  expect(new Loud([guard(String)]).call('a')).toBe('a!');
});
