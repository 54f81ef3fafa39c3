// What compiled code does with parts, handlers and errors that only show when it runs.

import { runInNewContext } from 'node:vm';
import * as Qo from 'qo-match';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { outcomeOf, watchingCodegen } from '../helpers/ways';

/** Uses an expression as it is and compiled, and gives the outcome if the two agree. */
function agreed(expression, use, mayStay = []) {
  const { plain, compiled, sites } = bothWays(`${IMPORTS} export default ${expression};`);
  expect(sites.filter(site => site.compiled === 'no').map(site => site.code)).toEqual(mayStay);
  const [expected, actual] = [plain, compiled].map(module => {
    const { result, error } = outcomeOf(() => use(module.default));
    return error
      ? { error: `${error.name}: ${error.message}`, isOurs: error instanceof Qo[error.name] }
      : result;
  });
  expect(actual).toEqual(expected);
  return actual;
}

const refusal = text => ({ error: expect.stringContaining(text), isOurs: true });

test('a variable may hold another pattern on each call', () => {
  class A {}
  class B {}
  const patterns = [
    1,
    NaN,
    'a',
    null,
    undefined,
    A,
    B,
    A,
    Date,
    String,
    /a/,
    new Set([1]),
    { x: 1 },
    [1],
    n => n === 1,
    Qo.gt(0),
    Qo.guard(1, () => 0),
    Qo.optional(1),
    Qo.bind('b'),
    Qo.rest(),
  ];
  const values = [
    1,
    NaN,
    'a',
    null,
    undefined,
    new A(),
    new B(),
    new Date(),
    { x: 1 },
    [1],
  ].flatMap(value => [{ k: value }, [value]]);
  const results = agreed(
    "(p, v) => caseOf(v, m => m.when([p], (_, b) => ['item', b]).when({ k: p }, (_, b) => ['key', b]))",
    run => patterns.map(p => [...values, {}, []].map(v => outcomeOf(() => run(p, v)))),
  );
  for (const row of results) expect(row.some(({ result }) => result)).toBe(true);
});

test('caseOf sees a change to a pattern, and match does not', () => {
  const seen = agreed(
    'p => [v => caseOf(v, m => m.when({ a: p.set, b: p.n })), match(m => m.when({ a: p.set, b: p.n })).toFunction()]',
    make => {
      const p = { set: new Set([1]), n: 1 };
      const runs = make(p);
      const before = runs.map(run => !!run({ a: 1, b: 1 }));
      p.set.add(2);
      p.n = 2;
      return [before, runs.map(run => !!run({ a: 2, b: 2 }))];
    },
    ['faster-uncompiled'],
  );
  expect(seen).toEqual([
    [true, true],
    [true, false],
  ]);
});

test.each([
  [[1, 3, 2], 2],
  [['a', 'c', 'b'], 'b'],
  [[new Date(1), new Date(3), 2], undefined],
  [[3, 1, 2], refusal('the lower first')],
  [[NaN, 1, 2], refusal('range() needs a number')],
])('bounds may be variables: %p', (args, expected) => {
  expect(agreed('(a, b, v) => caseOf(v, m => m.when(range(a, b)))', run => run(...args))).toEqual(
    expected,
  );
});

test('a native class knows its instances from another realm', () => {
  const values = runInNewContext('[new TypeError(), new Date(), {}, 1]');
  expect(agreed('matches(Error)', run => values.map(run))).toEqual([true, false, false, false]);
});

test('a match is a PatternMatch', () => {
  const made = "match(m => m.when(1, () => 'one'))";
  expect(agreed(made, it => [it instanceof Qo.PatternMatch, it.call(1)])).toEqual([true, 'one']);
  class Special extends Qo.PatternMatch {}
  expect(
    agreed(made, it => [it, new Special([]), {}].map(each => each instanceof Special)),
  ).toEqual([false, true, false]);
  expect(agreed(made, it => [1].map(it.call))).toEqual(refusal('toFunction()'));
});

test.each([
  ['caseOf(1, m => m.when(2).exhaustive())', 'No clause matched 1'],
  ['caseOf(1, m => m.when(2).exhaustive(given))', 'No clause matched 1'],
  ['caseOf(1, m => m.when(1).when(2, given))', 'a function as its last argument'],
  ['match(m => m.whenIf(1, given, () => 1))', 'whenIf() needs a function'],
  ['caseOf(1, m => m.whenIf(1, given ?? gt, () => 1))', 'not a builder'],
  ['caseOf({ a: 1 }, m => m.when({ a: given ?? gt }))', 'gt is not called at a'],
  ['caseOf({ a: 1 }, m => m.when({ a: async () => false }))', 'a gave a promise'],
  [
    'caseOf(1, m => m.whenIf(1, () => Promise.reject(1), () => 1))',
    'Promise.reject(1) gave a promise',
  ],
])('%s throws the same error', (expression, message) => {
  expect(agreed(`given => ${expression}`, run => run())).toEqual(refusal(message));
});

test('a hot caseOf still generates no code, whatever its parts are', () => {
  const { compiled } = bothWays(
    `${IMPORTS} export default (p, v) => caseOf(v, m => m.when({ a: p }));`,
  );
  const adult = Qo.gte(18);
  const { sources } = watchingCodegen(() => {
    for (let age = 0; age < 500; age++)
      expect(!!compiled.default(adult, { a: age })).toBe(age >= 18);
  });
  expect(sources).toEqual([]);
});

test('a name that an unknown part has bound is compared deeply', () => {
  const values = [[1], [2]].map(b => ({ a: [1], b }));
  expect(
    agreed("(p, v) => caseOf(v, m => m.when({ a: p, b: bind('x') }, () => true))", run =>
      values.map(value => run(Qo.bind('x'), value)),
    ),
  ).toEqual([true, undefined]);
});

test('a reusable match makes each regex once, unless it is sticky', () => {
  const made = 'match(m => m.when(/^a/i, () => 1).when(/b/g, () => 2).when(/c/y, () => 3))';
  const values = ['A', 'A', 'b', 'b', 'c', 'c', 'xc'];
  expect(agreed(made, it => values.map(it.toFunction()))).toEqual([1, 1, 2, 2, 3, 3, undefined]);
  expect(bothWays(`${IMPORTS} ${made};`).code).toMatch(
    /= \/\^a\/i;\s+const \w+ = \/b\/;\s+return[^]*\/c\/y\.test/,
  );
});
