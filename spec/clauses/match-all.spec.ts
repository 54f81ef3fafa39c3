import fc from 'fast-check';
import {
  allOf,
  and,
  anyOf,
  bind,
  caseOf,
  contains,
  eq,
  gt,
  Integer,
  InvalidPatternError,
  match,
  matchAll,
  MultipleElseClausesError,
  NoMatchError,
  optional,
  PatternMatch,
  startsWith,
  template,
} from 'qo-match';
import { clauseList, cook, sampleOf, value } from '../helpers/arbitraries';
import { runs } from '../helpers/runs';
import { heat, outcomeOf } from '../helpers/ways';

const numbered = patterns => m =>
  patterns.forEach((pattern, index) => m.when(pattern, () => index));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('it gives the result of every clause that matches, in order', () => {
  const labels = matchAll(m =>
    m
      .when(gt(0), () => 'positive')
      .when(Integer)
      .when(bind('n', 3), (_, { n }) => n * 2),
  );
  expect([3, 0.5, 'a'].map(labels.toFunction())).toEqual([['positive', 3, 6], ['positive'], []]);
  expect(labels).toBeInstanceOf(PatternMatch);
});

test('a clause counts once, and two clauses with one handler count twice', () => {
  const h = () => 'h';
  expect(matchAll(m => m.whenAny(1, Integer, anyOf(1, 1), h)).call(1)).toEqual(['h']);
  expect(matchAll(m => m.when(1, h).when(Integer, h)).call(1)).toEqual(['h', 'h']);
  expect(
    matchAll(m =>
      m
        .failure(x => x)
        .success(h)
        .failure(2, h),
    ).call(['error', 2]),
  ).toEqual([2, 'h']);
});

test('an ending runs alone, and only if no clause matched', () => {
  expect([1, 2].map(matchAll(m => m.else(() => 'none').when(1)).toFunction())).toEqual([
    [1],
    ['none'],
  ]);
  expect(matchAll(m => m.when(1).cases({ a: () => 'table' })).call('a')).toEqual(['table']);
  expect(() => matchAll(m => m.when(1).exhaustive()).call(2)).toThrow(NoMatchError);
  expect(() => matchAll(m => m.else().else())).toThrow(MultipleElseClausesError);
  expect(() => matchAll([])).toThrow(InvalidPatternError);
});

test('all tests run before any handler', () => {
  const close = order => (order.open = false);
  expect(
    matchAll(m => m.when({ open: true }, close).when({ open: true }, () => 2)).call({ open: true }),
  ).toEqual([false, 2]);
});

test('handlers get the this of the function, and may call the match again', () => {
  const run = matchAll(m =>
    m
      .when(gt(0), n => run(n - 1))
      .when(Integer, function () {
        return this;
      }),
  ).toFunction();
  expect(run.call('self', 1)).toEqual([[undefined], 'self']);
});

test('a getter throws only if a test from left to right would read it', () => {
  const all = matchAll(numbered(times(20, id => ({ ready: true, id }))));
  const valueWith = ready => ({
    ready,
    get id() {
      throw new RangeError('read');
    },
  });
  expect(all.call(valueWith(false))).toEqual([]);
  expect(() => all.call(valueWith(true))).toThrow(RangeError);
});

test('a name that is bound twice is compared before a later literal', () => {
  let calls = 0;
  class Money {
    equals() {
      return ++calls > 0;
    }
  }
  const all = matchAll(numbered(times(5, id => ({ a: bind('x'), b: bind('x'), id }))));
  expect(all.call({ a: new Money(), b: new Money(), id: 3 })).toEqual([3]);
  expect(calls).toBe(5);
});

/** Counts the reads of a value. Each clause that is tested reads at least once. */
function counting(target) {
  const counter = {
    reads: 0,
    value: new Proxy(target, { get: (_, key) => (counter.reads++, target[key]) }),
  };
  return counter;
}

const SHAPES = [
  [
    'a literal after other tests',
    id => ({ size: gt(0), user: { id } }),
    { size: 1, user: { id: 7 } },
  ],
  [
    'keys in any order',
    id => (id % 2 ? { kind: 'a', id } : { id, kind: 'a' }),
    { kind: 'a', id: 7 },
  ],
  ['a choice of literals', id => ({ size: gt(0), id: anyOf(id, `#${id}`) }), { size: 1, id: '#7' }],
  ['a choice of objects', id => anyOf({ from: id }, { to: id }), { to: 7 }],
  ['an optional literal', id => ({ size: gt(0), id: optional(id) }), { size: 1, id: 7 }],
  ['eq', id => ({ size: gt(0), id: eq(id) }), { size: 1, id: 7 }],
  [
    'an item of a list',
    id => ({ size: gt(0), pair: [String, bind('id', id)] }),
    { size: 1, pair: ['', 7] },
  ],
  ['a query', id => ({ user: and(Object, { id }) }), { user: { id: 7 } }],
  [
    'contains',
    id => ({ labels: contains({ id }) }),
    { labels: new Set([{ id: -1 }, { id: 7 }, null]) },
  ],
  ['a prefix', id => ({ path: startsWith(`/${id}/`) }), { path: '/7/a' }],
  ['a template', id => ({ path: template(`/${id}/{rest}`) }), { path: '/7/a' }],
  [
    'a literal before a predicate',
    id => allOf({ size: gt(0), id }, () => true),
    { size: 1, id: 7 },
  ],
  [
    'literals that are rare only together',
    id => ({ size: gt(0), a: id % 10, b: ((id / 10) | 0) % 10, c: (id / 100) | 0 }),
    { size: 1, a: 7, b: 0, c: 0 },
  ],
];

describe.each(SHAPES)('of 1,000 clauses with %s', (_, patternFor, target) => {
  const build = numbered(times(1000, patternFor));

  test('matchAll tests only a few', () => {
    const counter = counting(target);
    expect(matchAll(build).call(counter.value)).toEqual([7]);
    expect(counter.reads).toBeLessThan(15);
  });
});

test('a hot match of many mixed clauses uses the index, and still gives the first', () => {
  const patterns = times(1000, id =>
    id % 2 ? { from: { id }, size: gt(0) } : { to: { id: id - 1 } },
  );
  const run = heat(match(numbered(patterns)).toFunction(), {}, false);
  const counter = counting({ id: 901 });
  expect(run({ from: counter.value, to: counter.value, size: 1 })).toBe(901);
  expect(counter.reads).toBeLessThan(15);
  expect([run({ from: { id: 901 }, to: { id: 901 }, size: 0 }), run({})]).toEqual([902, undefined]);
});

test('choices do not multiply, and deep queries do not take exponential time', () => {
  const wide = Object.fromEntries(times(12, key => [key, anyOf(...times(50, n => n))]));
  const deep = times(60, () => 0).reduce(inner => and(inner, { a: 1 }), { b: 2 });
  const all = matchAll(numbered([wide, wide, wide, deep, deep, deep]));
  expect([all.call(times(12, n => n)), all.call({ a: 1, b: 2 })]).toEqual([
    [0, 1, 2],
    [3, 4, 5],
  ]);
});

test('it equals a plain loop: in results, bindings, errors and the calls of predicates', () => {
  const seen = { several: 0, calls: 0, errors: 0 };
  const lists = fc.array(clauseList, { minLength: 2, maxLength: 5 }).map(each => each.flat());
  fc.assert(
    fc.property(lists, fc.array(value, { minLength: 3, maxLength: 5 }), (clauses, randomValues) => {
      const log = [];
      const adders = clauses.map(({ patterns, condition }, index) => {
        const cooked = patterns.map((pattern, at) => cook(pattern, log, `${index}:${at}`));
        const handler = (_, bindings) => [index, Object.entries(bindings)];
        const holds = () => (log.push(index), condition);
        return m =>
          condition === undefined
            ? m.when(...cooked, handler)
            : m.whenIf(cooked[0], holds, handler);
      });
      const all = matchAll(m => adders.forEach(add => add(m)));
      const observe = run => ((log.length = 0), { ...outcomeOf(run), log: [...log] });
      const samples = clauses.map(({ patterns }) =>
        sampleOf(patterns.length > 1 ? ['list', patterns] : patterns[0]),
      );
      for (const input of [...samples, ...randomValues]) {
        const expected = observe(() => adders.map(add => caseOf(input, add)).filter(Boolean));
        expect(observe(() => all.call(input))).toEqual(expected);
        seen.several += Number(expected.result?.length > 1);
        seen.calls += expected.log.length;
        seen.errors += Number(!!expected.error);
      }
    }),
    runs(400),
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(20);
});
