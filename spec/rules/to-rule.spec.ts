import fc from 'fast-check';
import * as Qo from 'qo-match';
import { cook, recipe, sampleOf, value } from '../helpers/arbitraries';
import { runs } from '../helpers/runs';
import { nest, outcomeOf } from '../helpers/ways';

const {
  and,
  anyOf,
  ArrayMatcher,
  bind,
  eq,
  fromRule,
  gte,
  InvalidPatternError,
  not,
  optional,
  or,
  rest,
  toRule,
} = Qo;
const throughJson = pattern =>
  fromRule(JSON.parse(JSON.stringify(toRule(pattern))), { regex: true });

test('a builder is written as its operator', () => {
  expect(
    toRule({
      total: gte(100),
      country: anyOf('de', 'fr'),
      note: optional(String),
      $id: [1, rest()],
    }),
  ).toEqual({
    total: { $gte: 100 },
    country: { $anyOf: ['de', 'fr'] },
    note: { $optional: { $type: 'string' } },
    $$id: [1, { $rest: [] }],
  });
});

const VALUES = [
  undefined,
  null,
  0,
  -0,
  1,
  NaN,
  'a',
  'ba',
  {},
  { a: {} },
  { a: null },
  { a: 1 },
  [],
  [1],
  [1, 2],
  [[1]],
  new Date(-1e14),
  new Map([[1, 1]]),
  Object.create(null),
];

test.each([
  [{}],
  [{ a: {} }],
  [and({})],
  [or({})],
  [not({})],
  [or({ a: {}, b: 1 })],
  [not({ a: {} })],
  [or(and({ a: 1, b: 1 }))],
  [[1, rest([])]],
  [[rest(1)]],
  [[rest({})]],
  [and([1])],
  [anyOf([1, 2])],
  [new ArrayMatcher('and', [bind('x', 1)])],
  [new ArrayMatcher('and', [rest()])],
  [new ArrayMatcher('or', [1])],
  [new ArrayMatcher('not', [1])],
  [new Set([NaN, undefined, 'a'])],
  [new Map([[1, 1]])],
  [new Date(-1e14)],
  [/a/y],
  [Qo.same(-0)],
  [Qo.ok(1)],
  [Qo.guard(1)],
  [eq({})],
  [eq(Object.create(null))],
  [eq(new Map([[1, 1]]))],
  [eq(undefined)],
  [Qo.lt(-0)],
])('%s makes the round trip', pattern => {
  const [original, copy] = [Qo.allOf(pattern), throughJson(pattern)];
  expect(VALUES.map(each => copy.capture(each))).toEqual(
    VALUES.map(each => original.capture(each)),
  );
});

class Money {}
class Day extends Date {}
const circular = {};
circular.self = circular;

test.each([
  ['an arrow', n => n > 1, 'no function, class or schema'],
  ['a function', function isOdd() {}, 'isOdd'],
  ['a class', Date, 'no function, class or schema'],
  ['a schema', Qo.toSchema(1), 'no function, class or schema'],
  ["a test runner's matcher", expect.any(String), 'no function, class or schema'],
  [
    "a user's matcher",
    new (class extends Qo.Matcher {
      match() {}
    })(),
    'no function, class or schema',
  ],
  ['send', Qo.send('trim'), 'send("trim")'],
  ['via', Qo.via(String, 'a'), 'via('],
  ['lazy', Qo.lazy(() => 1), 'lazy('],
  ['instanceOf', Qo.instanceOf(String), 'instanceOf('],
  ['an instance', new Money(), 'only that very object'],
  ['an object in a Set', new Set([{}]), 'only that very object'],
  ['same of an object', Qo.same([]), 'only that very object'],
  ['a symbol', Symbol.for('a'), 'JSON has no symbols'],
  ['a symbol as a key', { [Symbol.for('a')]: 1 }, 'JSON has no symbols'],
  ['an invalid date', new Date(NaN), 'valid dates'],
  ['an instance in data', eq([new Money()]), 'plain objects'],
  ['a hole in data', eq(new Array(1)), 'without holes'],
  ['a huge bigint', 10n ** 1000n, '1,000 digits'],
  ['circular data', eq(circular), 'cannot be circular'],
  ['a pattern of exponential size', nest(40, inner => anyOf(inner, [inner]), 1), '50,000 values'],
])('%s is refused, with its path', (_, part, message) => {
  const { error } = outcomeOf(() => toRule({ order: [part] }));
  expect(error).toBeInstanceOf(InvalidPatternError);
  expect(error.message).toContain(' at order[0]');
  expect(error.message).toContain(message);
});

test('a date of a subclass is compared as eq compares it', () => {
  const pattern = eq(new Day(0));
  const values = [new Day(0), new Date(0)];
  expect(values.map(throughJson(pattern).toFunction())).toEqual(values.map(pattern.toFunction()));
});

/** A recipe with plain data in place of its functions and symbols. */
function asData(part) {
  if (typeof part === 'symbol') return '$id';
  if (!Array.isArray(part)) return part;
  if (part[0] === 'predicate') return ['constant', 'Finite'];
  return part[0] === 'lazy' ? asData(part[1]) : part.map(asData);
}

test('every pattern of data makes the round trip, with the same answers and bindings', () => {
  let hits = 0;
  fc.assert(
    fc.property(
      recipe.map(asData),
      fc.array(value, { minLength: 3, maxLength: 5 }),
      (chosen, randomValues) => {
        const [original, copy] = [Qo.allOf(cook(chosen)), throughJson(cook(chosen))];
        for (const input of [sampleOf(chosen), ...randomValues]) {
          expect(copy.capture(input)).toEqual(original.capture(input));
          hits += Number(original.match(input));
        }
        expect(toRule(throughJson(copy))).toEqual(toRule(copy));
      },
    ),
    runs(2000),
  );
  expect(hits).toBeGreaterThan(1000);
});

test('any data makes the round trip in eq', () => {
  const data = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(data, data, (one, other) => {
      const copy = throughJson(eq(one));
      expect([copy.match(one), copy.match(other)]).toEqual([true, eq(one).match(other)]);
    }),
    runs(500),
  );
});
