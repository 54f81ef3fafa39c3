import { match } from 'qo-match';
import { canGenerate, heat, watchingCodegen } from '../helpers/ways';
import { label } from './compiled.mjs';

test('code can be generated, except on workerd', () => {
  expect(canGenerate).toBe(navigator.userAgent !== 'Cloudflare-Workers');
});

test('a hot matcher gives the same answers, whether or not it may generate code', () => {
  const run = match(m =>
    m.when({ tag: 'a' }, () => 1).when([Number, String], () => 2),
  ).toFunction();
  const values = [{ tag: 'a' }, [1, 'b'], null];
  const cold = values.map(run);
  const watch = watchingCodegen(() => expect(values.map(heat(run, null))).toEqual(cold));
  expect(cold).toEqual([1, 2, undefined]);
  expect([watch.sources.length, watch.runs > 0]).toEqual([1, canGenerate]);
});

test('a compiled module runs', () => {
  expect(String(label)).not.toContain('caseOf');
  const replies = [
    { status: 204, body: 'fine' },
    new URL('https://example.com'),
    new TypeError(),
    1,
  ];
  expect(replies.map(label)).toEqual(['fine', 'example.com', 'TypeError', 'other']);
});
