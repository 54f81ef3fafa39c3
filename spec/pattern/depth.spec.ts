import { anyOf, arrayOf, DepthLimitError, lazy, recordOf } from 'qo-match';
import { nest, resultOf } from '../helpers/ways';

const inner = lazy(() => json);
const json = anyOf(null, Number, arrayOf(inner), recordOf(String, inner));
const build = m => m.when(json, () => 'json');

test.each([
  ['arrays', item => [item]],
  ['records', item => ({ item })],
])('every way follows 1,000 levels of %s, and no more', (_, wrap) => {
  expect(resultOf(build, nest(1000, wrap, 1))).toBe('json');
  expect(() => resultOf(build, nest(1001, wrap, 1))).toThrow(DepthLimitError);
});
