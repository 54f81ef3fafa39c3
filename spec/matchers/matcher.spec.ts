import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as Qo from 'qo-match';
import {
  and,
  anyOf,
  arrayOf,
  AsyncPatternError,
  bind,
  HashMatcher,
  isMatcher,
  Matcher,
  not,
} from 'qo-match';
import {
  bindingsOf,
  deepFreeze,
  heat,
  matches,
  watchingCodegen,
  canGenerate,
} from '../helpers/ways';

class Even extends Matcher {
  match(value) {
    return value % 2 === 0;
  }
}

test('a subclass implements match alone', () => {
  const even = new Even();
  expect([even.call(2), even.capture(2), even.capture(1), String(even)]).toEqual([
    true,
    {},
    undefined,
    'new Even()',
  ]);
  expect([1, 2].filter(even.toFunction())).toEqual([2]);
  expect(
    bindingsOf({ list: arrayOf(bind('n', even)), other: not(even) }, { list: [2], other: 1 }),
  ).toEqual({ n: [2] });
});

test('a subclass may not answer with a promise', () => {
  const late = new (class extends Matcher {
    async match() {}
  })();
  expect(() => matches(late, 1)).toThrow(AsyncPatternError);
  expect(() => late.call(1)).toThrow(AsyncPatternError);
});

test('an override of a built-in match counts everywhere', () => {
  const inverted = new (class extends HashMatcher {
    match(value) {
      return !super.match(value);
    }
  })('and', { a: 1 });
  expect([matches([inverted], [{}]), inverted.call({}), inverted.toFunction()({})]).toEqual([
    true,
    true,
    true,
  ]);
});

test('match and call get the generated code too, once hot', () => {
  const matcher = and({ a: 1 });
  const watch = watchingCodegen(({ sources }) => {
    matcher.match({});
    expect(sources).toEqual([]);
    heat(value => matcher.call(value), {});
  });
  expect(watch.runs > 0).toBe(canGenerate);
});

test.each([
  ['frozen', deepFreeze],
  ['behind a proxy', matcher => new Proxy(matcher, {})],
])('a matcher works when %s', (_, wrap) => {
  const matcher = wrap(and({ a: /x/g }));
  expect(heat(value => matcher.match(value), { a: 'x' })({ a: 'x' })).toBe(true);
});

test.each([
  'anyOf(allOf(Number, range(20, 50)), Integer)',
  'and({ name: /^Rob/i, ["a b"]: [1n, -0, rest(bind("tail"))], [Symbol.for("id")]: optional(Nil) })',
  'or({ a: { b: new Set([1]) } })',
  'not(new Date("1970-01-01T00:00:00.000Z"), NaN)',
  'and(new Map([["a", Any]]))',
  'new ArrayMatcher("or", [1])',
  'and({ age: n => n > 1 })',
  'xor(eq({ a: [1] }), same("a"))',
  'nand(range("a", "b", { exclusive: true }), gt(1), startsWith("a"))',
  'noneOf(can("a", "b"), send("every", Finite), dig("a.b", Never), dig(["a", 0], 1))',
  'recordOf(String, mapOf(Symbol, setOf(contains(exact({})))))',
  'rescue(SyntaxError, quiet(satisfies(Boolean), instanceOf(String)))',
  'guard(via(Number, groups(/a/, {})), String)',
])('prints as %s', source => {
  const matcher = runInNewContext(source, { ...Qo });
  expect(String(matcher)).toBe(source);
  expect(inspect([matcher])).toContain(source);
});

test('stands on the right of instanceof', () => {
  expect([1 instanceof anyOf(1, 2), 3 instanceof anyOf(1, 2), 2 instanceof new Even()]).toEqual([
    true,
    false,
    true,
  ]);
});

test('isMatcher', () => {
  expect([Qo.Any, new Even(), Qo.guard(1)].map(isMatcher)).toEqual([true, true, true]);
  expect([null, 1, {}, { match() {} }, Matcher, Qo.match(m => m)].some(isMatcher)).toBe(false);
});

test('works inside toEqual and toHaveBeenCalledWith', () => {
  const spy = jest.fn();
  spy({ id: 2 });
  expect(spy).toHaveBeenCalledWith({ id: new Even() });
  expect({ tags: ['a'] }).toEqual({ tags: arrayOf(String) });
  expect(() => expect({ tags: [1] }).toEqual({ tags: arrayOf(String) })).toThrow('arrayOf(String)');
  expect(() => expect(spy).toHaveBeenCalledWith({ id: anyOf(1, 3) })).toThrow('anyOf(1, 3)');
});
