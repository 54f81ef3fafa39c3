import {
  Any,
  AsyncPatternError,
  bind,
  caseOf,
  err,
  gt,
  InvalidPatternError,
  match,
  MultipleElseClausesError,
  NoMatchError,
  NoMatchersProvidedError,
  ok,
  range,
} from 'qo-match';
import { outcomeOf, resultOf } from '../helpers/ways';

test('the first clause that matches wins, and later predicates do not run', () => {
  const later = jest.fn();
  expect(
    resultOf(
      m =>
        m
          .when(2, () => 'a')
          .when(Number, () => 'b')
          .when(later, () => 'c'),
      1,
    ),
  ).toBe('b');
  expect(later).not.toHaveBeenCalled();
});

test('several patterns are read as and', () => {
  const adult = m =>
    m.when(Any, range(20, 99), ([name, age]) => `${name} is an adult of ${age}`).else();
  expect(resultOf(adult, ['Robert', 22])).toBe('Robert is an adult of 22');
  expect(resultOf(m => m.when('a', 'b', () => 'either'), 'a')).toBeUndefined();
});

test('without a handler the result is the value', () => {
  expect([resultOf(m => m.when(n => n > 1), 2), resultOf(m => m.when(1).else(), 2)]).toEqual([
    2, 2,
  ]);
});

test.each([undefined, false, null])('a result of %p is no miss', result => {
  expect(resultOf(m => m.when(0, () => result).else(() => 'else'), 0)).toBe(result);
});

test('statements and loops work, and else is tried last', () => {
  const build = m => {
    m.else(() => 'other');
    for (let tag = 0; tag < 100; tag++) m.when({ tag: `t${tag}` }, () => tag);
  };
  expect(['t99', 'constructor', '__proto__'].map(tag => resultOf(build, { tag }))).toEqual([
    99,
    'other',
    'other',
  ]);
});

test('a number is not its text', () => {
  expect(
    resultOf(m => m.when({ tag: '1' }, () => 'text').when({ tag: 1 }, () => 'number'), { tag: 1 }),
  ).toBe('number');
});

test('whenIf', () => {
  const build = m =>
    m
      .whenIf(
        [bind('a'), bind('b')],
        (_, { a, b }) => a < b,
        (_, { b }) => b,
      )
      .else(() => 'no');
  expect([[1, 2], [2, 1], 3].map(value => resultOf(build, value))).toEqual([2, 'no', 'no']);
  expect(() => resultOf(m => m.whenIf(1, async () => false, String), 1)).toThrow(AsyncPatternError);
});

test('success and failure', () => {
  const build = m =>
    m
      .success(bind('n', gt(1)), (value, { n }) => value + n)
      .success(undefined, () => 'nothing')
      .success(value => `ok ${value}`)
      .failure(reason => `failed ${reason}`)
      .else(() => 'neither');
  const inputs = [
    ok(2),
    ok(undefined),
    ok(1),
    err('a'),
    ['error', 'b'],
    ['ok'],
    ['ok', 1, 2],
    'ok',
  ];
  expect(inputs.map(value => resultOf(build, value))).toEqual([
    4,
    'nothing',
    'ok 1',
    'failed a',
    'failed b',
    'neither',
    'neither',
    'neither',
  ]);
});

test('an async handler returns its promise', async () => {
  await expect(caseOf(1, m => m.when(1, async () => 'late'))).resolves.toBe('late');
});

test('exhaustive keeps the value, and prints it', () => {
  const value = Object.assign(Object.create(null), { big: 1n });
  value.self = value;
  const { error } = outcomeOf(() => resultOf(m => m.when(1).exhaustive(), value));
  expect(error).toBeInstanceOf(NoMatchError);
  expect(error.value).toBe(value);
  expect(error.message).toBe(
    'No clause matched { big: 1n, self: [Circular] }. Add one for it, or end with else().',
  );
});

const handler = jest.fn();

test.each([
  [m => m.when(1, handler).else(handler).else(handler), MultipleElseClausesError],
  [m => m.when(1, handler).else(handler).exhaustive(), MultipleElseClausesError],
  [m => m.when(), NoMatchersProvidedError],
  [m => m.when(1, 'one'), InvalidPatternError],
  [m => m.when(1, handler).when(2, undefined), InvalidPatternError],
  [m => m.whenIf(1, true, handler), InvalidPatternError],
  [m => m.whenIf(1, handler), InvalidPatternError],
  [m => m.success(), InvalidPatternError],
  [m => m.failure(1, 2, handler), InvalidPatternError],
  [m => m.else('other'), InvalidPatternError],
  [async m => m.when(1, handler), InvalidPatternError],
  [undefined, InvalidPatternError],
])('%s is refused before any handler runs', (build, error) => {
  expect(() => match(build)).toThrow(error);
  expect(() => caseOf(1, build)).toThrow(error);
  expect(handler).not.toHaveBeenCalled();
});
