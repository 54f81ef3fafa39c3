import { createRequire } from 'node:module';
import * as esm from 'qo-match';
import type * as Cjs from 'qo-match' with { 'resolution-mode': 'require' };
import { expect, expectTypeOf, test } from 'vitest';

const cjs: typeof Cjs = createRequire(import.meta.url)('qo-match');

test('they are two copies, whose classes have their names', () => {
  expect(cjs.Matcher).not.toBe(esm.Matcher);
  const classes = [esm, cjs]
    .flatMap(copy => Object.entries(copy))
    .filter(([key, value]) => /^[A-Z]/.test(key) && typeof value === 'function');
  expect(classes.map(([, value]) => (value as { name: string }).name)).toEqual(
    classes.map(([key]) => key),
  );
});

test("one copy's matchers work in the other's patterns", () => {
  const pattern = {
    [Symbol.for('id')]: cjs.and({ [Symbol.for('n')]: cjs.Any }),
    nick: cjs.optional(String),
    list: [cjs.bind('head'), cjs.rest(cjs.arrayOf(esm.bind('tail', Number)))],
  } as const;
  const value: unknown = { id: { n: 1 }, list: [1, 2, 3] };
  const hot = esm.match(m => m.when(pattern, (_, bindings) => bindings)).toFunction();
  for (let call = 0; call < 300; call++) expect(hot(value)).toEqual({ head: 1, tail: [2, 3] });
  expect(esm.caseOf(value, m => m.when(pattern, (_, { tail }) => tail))).toEqual([2, 3]);
  expect(esm.explain(pattern, { id: {}, list: [1, 'a'] }).map(({ path }) => path.at(-1))).toEqual([
    1,
    Symbol.for('n'),
  ]);
  expectTypeOf(esm.and({ a: cjs.bind('x', Number) }).capture(value)).toEqualTypeOf<
    { x: number } | undefined
  >();
});

test('so do its guards', () => {
  const matcher: esm.Matcher = cjs.Any;
  expect(esm.isMatcher(matcher)).toBe(true);
  expect(new esm.PatternMatch([cjs.guard(1, () => 'one')]).call(1)).toBe('one');
});

test('errors pass instanceof across them', () => {
  const error = new cjs.NoMatchError(1);
  expect(
    [esm.NoMatchError, esm.QoError, esm.DepthLimitError].map(type => error instanceof type),
  ).toEqual([true, true, false]);
  expect(new esm.AsyncPatternError() instanceof cjs.AsyncPatternError).toBe(true);
});
