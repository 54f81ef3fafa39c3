import { arrayOf, assertMatch, NoMatchError } from 'qo-match';
import { outcomeOf } from '../helpers/ways';

test('passes a match, and explains a miss', () => {
  const value = { a: 1, b: 1 };
  expect(assertMatch({ a: 1 }, value)).toBeUndefined();
  const { error } = outcomeOf(() => assertMatch({ a: String, b: 2 }, value));
  expect(error).toBeInstanceOf(NoMatchError);
  expect(error.value).toBe(value);
  expect(error.message).toBe(
    'The value does not match:\n  a: expected String, got 1\n  b: expected 2, got 1',
  );
});

test('keeps the message short', () => {
  const { error } = outcomeOf(() => assertMatch(arrayOf(1), new Array(500).fill(0)));
  expect(error.message.split('\n')).toHaveLength(12);
});
