import { Any, InvalidPatternError, mapOf, rest, toSchema } from 'qo-match';

test('gives the value or the issues', () => {
  const { validate, version, vendor } = toSchema({ id: Number })['~standard'];
  const value = { id: 1, extra: true };
  expect([version, vendor]).toEqual([1, 'qo-match']);
  expect(validate(value).value).toBe(value);
  expect(validate({ id: 'a' })).toEqual({
    issues: [{ path: ['id'], message: 'expected Number, got a string' }],
  });
});

test('a path holds only property keys', () => {
  const { issues } = toSchema(mapOf(Any, 1))['~standard'].validate(new Map([[{ a: 1 }, 2]]));
  expect(issues[0].path).toEqual(['{ a: 1 }']);
});

test('a bad pattern is refused at once', () => {
  expect(() => toSchema(rest())).toThrow(InvalidPatternError);
});
