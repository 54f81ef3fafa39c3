import fc from 'fast-check';
import {
  Any,
  caseOf,
  explain,
  fromRule,
  gte,
  InvalidPatternError,
  Matcher,
  toRule,
} from 'qo-match';
import { value } from '../helpers/arbitraries';
import { INVALID, INVALID_BEYOND_SCHEMA, nearlyRule, VALID } from '../helpers/rule-cases';
import { runs } from '../helpers/runs';
import { deepFreeze, matches, nest, outcomeOf } from '../helpers/ways';

const read = rule => fromRule(rule, { regex: true });
const stored = data => JSON.parse(JSON.stringify(data));

test.each(VALID)('%j is read, and written back with the same meaning', (rule, hits, misses) => {
  for (const matcher of [read(deepFreeze(rule)), read(stored(toRule(read(rule))))]) {
    expect(hits.filter(each => !matches(matcher, each))).toEqual([]);
    expect(misses.filter(each => matches(matcher, each))).toEqual([]);
  }
});

test.each([...INVALID, ...INVALID_BEYOND_SCHEMA])('%j is refused', (rule, path, message) => {
  const { error } = outcomeOf(() => read(rule));
  expect(error).toBeInstanceOf(InvalidPatternError);
  expect(error.message).toContain(`The rule is invalid at ${path}. `);
  expect(error.message).toContain(message);
});

test('a rule binds names, prints as its pattern, and is explained', () => {
  const rule = fromRule({
    url: { $template: '/{id:int}' },
    total: { $gte: 100 },
    note: { $type: 'bigint' },
  });
  expect(rule.capture({ url: '/7', total: 100, note: 1n })).toEqual({ id: 7 });
  expect(String(rule)).toBe('{ url: template("/{id:int}"), total: gte(100), note: BigInt }');
  expect(explain(rule, { url: '/7', total: 1, note: 1n })[0].message).toBe(
    'total: expected gte(100), got 1',
  );
});

test('a regular expression must be allowed', () => {
  expect(() => fromRule({ a: { $regex: 'a' } })).toThrow(
    'at a.$regex. A regular expression can take very long',
  );
  expect(() => fromRule({ $groups: ['a', 1] }, { regex: false })).toThrow('{ regex: true }');
  expect(() => fromRule(1, { regexp: true })).toThrow('fromRule() needs { regex: boolean }');
});

test.each([
  [undefined],
  [NaN],
  [1n],
  [() => true],
  [new Date(0)],
  [/a/],
  [gte(1)],
  [new Array(1)],
  [{ [Symbol('a')]: 1 }],
])('what is not JSON is refused: %p', part =>
  expect(() => fromRule({ a: part })).toThrow(
    /at a.* is not JSON\. To make a rule of a pattern, use toRule/,
  ),
);

test('a pattern that went through JSON.stringify does not widen', () => {
  class Even extends Matcher {
    match(n) {
      return n % 2 === 0;
    }
  }
  const pattern = stored({ amount: gte(100), id: new Even(), any: Any });
  expect(pattern).toEqual({
    amount: { $matcher: 'gte(100)' },
    id: { $matcher: `new ${Even.name}()` },
    any: { $matcher: 'Any' },
  });
  expect(
    caseOf({ amount: 1, id: 1, any: 1 })
      .when(pattern, () => true)
      .else(() => false),
  ).toBe(false);
  expect(() => fromRule(pattern)).toThrow('toRule');
  expect(() => fromRule(stored({ name: /^Rob/ }))).toThrow('toRule');
});

test("a rule cannot pass for another library's matcher, and so have a function called", () => {
  const asymmetric = fromRule({ asymmetricMatch: { $type: 'string' } });
  expect(['truthy', { asymmetricMatch: '' }].map(asymmetric.toFunction())).toEqual([false, true]);
  expect(fromRule({ '~standard': { validate: { $type: 'function' } } }).match('(')).toBe(false);
});

test('__proto__ is a key like any other', () => {
  const rule = fromRule(JSON.parse('{ "__proto__": { "admin": true } }'));
  expect([{}, JSON.parse('{ "__proto__": { "admin": true } }')].map(rule.toFunction())).toEqual([
    false,
    true,
  ]);
  expect(JSON.stringify(toRule(rule))).toBe('{"__proto__":{"admin":true}}');
});

describe('limits', () => {
  const ids = count => ({ $anyOf: Array.from({ length: count }, (_, id) => id) });
  const circular = {};
  circular.self = circular;

  test('a rule just within them is read', () => {
    expect(fromRule(ids(49_998)).match(49_997)).toBe(true);
    expect(fromRule(nest(100, a => ({ a }), 1)).match(nest(100, a => ({ a }), 1))).toBe(true);
  });

  test.each([
    ['many values', () => ids(49_999), '50,000 values'],
    ['parts that are shared', () => nest(80, a => [a, a], 1), '50,000 values'],
    ['depth', () => nest(101, a => ({ a }), 1), '100 levels'],
    ['depth beyond the call stack', () => nest(100_000, a => [a], 1), '100 levels'],
    [
      'many names',
      () => [{ $template: '{a}{{'.repeat(1000) }, { $bind: 'b' }],
      'at [1].$bind. A rule may have 1,000',
    ],
    ['a cycle', () => circular, 'cannot be circular'],
    [
      'a long path',
      () => ({ $dig: ['a.'.repeat(100_000) + 'a', 1] }),
      'at $dig. The pattern is circular or nested deeper',
    ],
    ['much text', () => ({ ['k'.repeat(1e6)]: 'v'.repeat(1e6 + 1) }), '2,000,000 characters'],
  ])('%s is refused', (_, make, message) => {
    expect(() => fromRule(make())).toThrow(InvalidPatternError);
    expect(() => fromRule(make())).toThrow(message);
  });

  test.each(['$allOf', '$anyOf', '$and', '$or', '$not', '$xor'])(
    '%s that is nested deeply takes no exponential time',
    name => {
      const deep = nest(45, inner => ({ [name]: [inner, 1] }), 1);
      for (const rule of [fromRule(deep), fromRule({ $recordOf: [deep, 1] })])
        expect(explain(rule, { 1: 1 }).length === 0).toBe(matches(rule, { 1: 1 }));
    },
  );
});

test('any JSON gives a matcher, or an InvalidPatternError with a path', () => {
  const prototypes = () =>
    [Object, Array, Function, String].map(type =>
      Reflect.ownKeys(type.prototype).map(key => [
        key,
        Object.getOwnPropertyDescriptor(type.prototype, key).value,
      ]),
    );
  const before = prototypes();
  const seen = { read: 0, refused: 0 };
  fc.assert(
    fc.property(
      fc.oneof({ weight: 9, arbitrary: nearlyRule }, fc.jsonValue()),
      value,
      (json, input) => {
        const { result, error } = outcomeOf(() => read(stored(json)));
        seen[error ? 'refused' : 'read']++;
        if (error) {
          expect(error).toBeInstanceOf(InvalidPatternError);
          expect(error.message).toMatch(/^The rule is invalid at .+\. /s);
        } else {
          expect(read(stored(toRule(result))).capture(input)).toEqual(result.capture(input));
        }
      },
    ),
    runs(4000),
  );
  expect(prototypes()).toEqual(before);
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(800);
});
