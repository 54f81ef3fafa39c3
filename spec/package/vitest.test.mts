import { anyOf, arrayOf, range } from 'qo-match';
import { expect, test, vi } from 'vitest';

function failureOf(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return (error as Error).message;
  }
  return 'it passed';
}

test('a matcher works inside toEqual', () => {
  expect({ tags: ['a'], age: 20 }).toEqual({ tags: arrayOf(String), age: range(18, 30) });
  expect({ age: 40 }).not.toEqual({ age: range(18, 30) });
  expect(failureOf(() => expect({ age: 40 }).toEqual({ age: range(18, 30) }))).toContain(
    'range(18, 30)',
  );
});

test('and inside toHaveBeenCalledWith', () => {
  const spy = vi.fn();
  spy({ id: 2 });
  expect(spy).toHaveBeenCalledWith({ id: anyOf(1, 2) });
  expect(failureOf(() => expect(spy).toHaveBeenCalledWith({ id: anyOf(1, 3) }))).toContain(
    'anyOf(1, 3)',
  );
});
