import fc from 'fast-check';
import * as Qo from 'qo-match';
import {
  and,
  anyOf,
  arrayOf,
  AsyncPatternError,
  bind,
  contains,
  exact,
  explain,
  InvalidPatternError,
  lazy,
  noneOf,
  optional,
  recordOf,
  toSchema,
  via,
} from 'qo-match';
import { runs } from '../helpers/runs';
import { cook, fates, observer, recipe, valueFor } from '../helpers/hard-cases';
import { nest } from '../helpers/ways';

const issuesOf = (pattern, value) => toSchema(pattern)['~standard'].validate(value).issues;
const issue = (path, message) => [{ path, message }];

test.each([
  [
    { password: /.{12}/ },
    { password: 'hunter2' },
    issue(['password'], 'expected /.{12}/, got a string'),
  ],
  [
    { user: String },
    { user: { password: 'hunter2' } },
    issue(['user'], 'expected String, got an object'),
  ],
  [[String], ['a', 'hunter2'], issue([], 'expected [String], got an array')],
  [{ a: 1 }, { a: null }, issue(['a'], 'expected 1, got null')],
  [{ a: 1 }, {}, issue(['a'], 'expected 1, but the key is absent')],
  [exact({}), { pin: 1234 }, issue(['pin'], 'expected no such key, got a number')],
  [recordOf(/^a/, 1), { b: 1 }, issue(['b'], 'expected /^a/, got a string')],
])('a message holds neither path nor value: %p', (pattern, value, expected) => {
  expect(issuesOf(pattern, value)).toEqual(expected);
});

describe('bad data never throws', () => {
  const tree = anyOf(Number, arrayOf(lazy(() => tree)));
  const circular = [];
  circular.push(circular);

  test.each([
    ['deep', tree, nest(3000, inner => [inner], 1)],
    ['circular', tree, circular],
    ['deep, inside a builder', contains(tree), nest(3000, inner => [inner], 1)],
  ])('%s', (_, pattern, value) => {
    expect(issuesOf(pattern, value).map(each => each.message)).toEqual([
      expect.stringMatching(/nested too deeply$/),
    ]);
  });

  test('nor does a function that it breaks, whose error may quote it', () => {
    expect(issuesOf({ body: via(JSON.parse, 1) }, { body: 'hunter2' })).toEqual(
      issue(['body'], 'expected via(parse, 1), but testing it threw an error'),
    );
  });

  test('and such an error lets no later alternative or negation accept it', () => {
    const trimmed = text => text.trim();
    expect(
      [issuesOf(anyOf(trimmed, Number), 1), issuesOf(noneOf(trimmed), 1)].map(
        issues => issues.length,
      ),
    ).toEqual([1, 1]);
  });

  test('but a fault in the pattern does', () => {
    expect(() => issuesOf(async () => true, 1)).toThrow(AsyncPatternError);
    expect(() =>
      issuesOf(
        lazy(() => bind('x')),
        1,
      ),
    ).toThrow(InvalidPatternError);
  });
});

describe('an object literal with no required key', () => {
  const paging = { page: optional(Number) };

  test.each([
    [paging, value => value],
    [{}, value => value],
    [{ query: and(paging) }, query => ({ query })],
    [arrayOf(paging), item => new Array(20).fill(item)],
    [contains(paging), item => [item]],
    [via(JSON.parse, paging), JSON.stringify],
    [via(list => list, arrayOf(bind('x', paging))), item => [item]],
  ])('asks for an object: %p', (pattern, wrap) => {
    const isValid = value => !issuesOf(pattern, wrap(value));
    expect([{}, { page: 1 }, 'text', 5, true].map(isValid)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(and(pattern).match(wrap(5))).toBe(true);
  });

  test('while one with a key takes a primitive that has it', () => {
    expect(issuesOf({ length: 3 }, 'abc')).toBeUndefined();
  });
});

test('a validator never throws, and accepts only what matches', () => {
  const seen = { valid: 0, threw: 0 };
  fc.assert(
    fc.property(recipe, fates, (chosen, each) => {
      const { note, observe } = observer();
      const pattern = cook(chosen, () => Qo, note);
      const value = valueFor(chosen, each);
      const { result, error } = observe(() => Qo.allOf(pattern).match(value));
      const issues = issuesOf(pattern, value);
      if (!issues) expect(result).toBe(true);
      seen.valid += Number(!issues);
      seen.threw += Number(!!error);
    }),
    runs(2000),
  );
  expect(Math.min(seen.valid, seen.threw)).toBeGreaterThan(50);
});

test('explain does not throw on what lies behind a mismatch', () => {
  const value = {
    a: 0,
    get b() {
      throw new Error('not reached');
    },
  };
  expect(explain({ a: 1, b: 1 }, value).map(({ path }) => path)).toEqual([['a']]);
  expect(explain(anyOf({ a: 1, b: 1 }, { a: 0 }), value)).toEqual([]);
});
