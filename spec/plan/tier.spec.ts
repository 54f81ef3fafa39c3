import { and, anyOf, bind, lazy, match } from 'qo-match';
import * as tree from '../../lib/plan/tree';
import { canGenerate, HEAT, heat, nest, resultOf, watchingCodegen } from '../helpers/ways';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hotAnswers = matcher => new Set(many(HEAT, () => matcher.match({ a: 1 })));
const generatesAgain = () => watchingCodegen(() => hotAnswers(and({ a: 1 }))).runs > 0;

afterEach(() => jest.restoreAllMocks());

test.each([RangeError, SyntaxError])('a %p from the engine stops one matcher alone', Limit => {
  jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new Limit('too large');
  });
  const answers = hotAnswers(and({ a: 1 }));
  jest.restoreAllMocks();
  expect(answers).toEqual(new Set([true]));
  expect(generatesAgain()).toBe(canGenerate);
});

test('so does a plan that cannot be made', () => {
  const plan = jest.spyOn(tree, 'plan').mockImplementation(() => {
    throw new RangeError('Maximum call stack size exceeded');
  });
  expect(hotAnswers(and({ a: 1 }))).toEqual(new Set([true]));
  expect(plan).toHaveBeenCalledTimes(1);
  plan.mockRestore();
  expect(generatesAgain()).toBe(canGenerate);
});

test.each([
  ['one path', index => nest(40, inner => ({ inner }), { index })],
  ['paths of their own', index => ({ [`k${index}`]: nest(12, inner => ({ inner }), 1) })],
])('20,000 deeply nested clauses on %s work when hot', (_, pattern) => {
  const run = match(
    m => void many(20_000, index => m.when(pattern(index), () => index)),
  ).toFunction();
  const watch = watchingCodegen(() => heat(run, pattern(0)));
  expect([run(pattern(0)), run(pattern(19_999)), run({})]).toEqual([0, 19_999, undefined]);
  expect(watch.runs > 0).toBe(canGenerate);
});

test('shared alternatives do not multiply the plan', () => {
  const doubled = nest(60, inner => anyOf(inner, inner), { a: 1 });
  expect(resultOf(m => m.when(doubled, () => 'top').when({ b: doubled }), { a: 1 })).toBe('top');
});

test('nor does a recursion that builds each level anew', () => {
  const chain = () => anyOf(null, { next: lazy(chain) });
  const value = nest(100, next => ({ next }), null);
  expect(resultOf(m => m.when(chain(), () => 'whole'), value)).toBe('whole');
});

test('5,000 names are bound, and a repeat among them is compared', () => {
  const pattern = [
    ...many(5000, index => anyOf([bind('gone'), 0], bind(`n${index}`))),
    bind('n4000'),
  ];
  const value = last => [...many(5000, index => [index, 1]), last];
  const build = m => m.when(pattern, (_, bindings) => Object.keys(bindings).length);
  const run = heat(match(build).toFunction(), []);
  expect([run(value([4000, 1])), run(value([4001, 1]))]).toEqual([5000, undefined]);
});
