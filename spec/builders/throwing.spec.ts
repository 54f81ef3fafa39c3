import { Any, AsyncPatternError, bind, DepthLimitError, lazy, quiet, rescue } from 'qo-match';
import { bindingsOf, matches, testRows } from '../helpers/ways';

const throwIt = value => {
  throw value;
};

testRows([
  ['rescue', rescue(SyntaxError, JSON.parse), ['{'], ['{}', 'null', Symbol()]],
  ['rescue of undefined', rescue(undefined, throwIt), [undefined], [1]],
  ['quiet', quiet(Number, JSON.parse), ['null', '1'], ['{']],
]);

test('rescue binds from the error', () => {
  expect(bindingsOf(rescue({ code: bind('code') }, throwIt), { code: 7 })).toEqual({ code: 7 });
});

test("the pattern's own faults pass through", () => {
  const endless = lazy(() => endless);
  expect(() =>
    matches(
      rescue(Any, async () => true),
      1,
    ),
  ).toThrow(AsyncPatternError);
  expect(() => quiet(endless).match(1)).toThrow(DepthLimitError);
});
