// The first mistakes of someone who comes from ts-pattern.

import { caseOf, func, InvalidPatternError, match } from 'qo-match';

function expectAdvice(misuse, advice) {
  expect(misuse).toThrow(InvalidPatternError);
  expect(misuse).toThrow(advice);
}

test.each([['open'], [{ status: 'open' }], [[1, 2]], [null], [undefined]])(
  'match(%p) names caseOf',
  value => expectAdvice(() => match(value), 'caseOf(value, m => m.when(…))'),
);

test('and so does match with a value and clauses', () => {
  for (const value of ['open', () => 1])
    expectAdvice(() => match(value, m => m.else()), 'caseOf(value, m => m.when(…))');
});

test('caseOf with something other than clauses shows them', () => {
  expectAdvice(() => caseOf('open', undefined), 'caseOf(value, m => m.when(…))');
  expectAdvice(() => caseOf('open', { open: () => 1 }), 'caseOf(value, m => m.when(…))');
});

test.each([
  ['with', 'm.when(…)'],
  ['otherwise', 'm.else(…)'],
  ['run', 'm.exhaustive()'],
  ['returnType', 'm.returns<T>()'],
  ['narrow', 'Leave it out'],
])('m.%s names %s', (theirs, ours) => {
  for (const read of [build => caseOf(1, build), build => build(caseOf(1)), match, func]) {
    expectAdvice(() => read(m => m[theirs](1, () => 1)), ours);
    expectAdvice(() => read(m => m.when(1)[theirs](() => 1)), ours);
  }
});

test('m is an ordinary object otherwise', () => {
  caseOf(1, m => {
    expect([m.then, 'with' in m, String(m), m instanceof Object]).toEqual([
      undefined,
      false,
      '[object Object]',
      true,
    ]);
  });
});
