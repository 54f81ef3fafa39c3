import * as Qo from 'qo-match';
import { Any, bind, caseOf, InvalidPatternError, NoMatchError, ok, err } from 'qo-match';

test('each ending gives the result', () => {
  expect(
    caseOf(1)
      .when(1, () => 'one')
      .else(() => 'other'),
  ).toBe('one');
  expect(
    caseOf(2)
      .when(1, () => 'one')
      .else(n => n + 1),
  ).toBe(3);
  expect(caseOf(2).when(1).else()).toBe(2);
  expect(
    caseOf(2)
      .returns()
      .exhaustive(n => -n),
  ).toBe(-2);
  expect(
    Qo.case('a')
      .when('b', () => 0)
      .cases({ a: () => 1 }),
  ).toBe(1);
  expect(() => caseOf(2).when(1).exhaustive()).toThrow(NoMatchError);
});

test('the value may be undefined or a function, and so may the result', () => {
  expect(
    caseOf(undefined)
      .when(undefined, () => 'none')
      .exhaustive(),
  ).toBe('none');
  expect(caseOf(parseInt).else()).toBe(parseInt);
  expect(
    caseOf(1)
      .when(1, () => undefined)
      .when(Any, () => 'later')
      .else(() => 'other'),
  ).toBeUndefined();
});

test('a handler runs at once, later arguments are evaluated, and nothing more is tested', () => {
  const log = [];
  const noted = (text, value) => (log.push(text), value);
  const result = caseOf(1)
    .when(
      () => noted('first test', false),
      () => noted('first handler'),
    )
    .when(noted('second pattern', 1), () => noted('second handler', 'won'))
    .whenIf(
      noted('third pattern', () => noted('third test')),
      () => noted('condition'),
      String,
    )
    .else(noted('ending', () => noted('last handler')));
  expect([result, ...log]).toEqual([
    'won',
    'first test',
    'second pattern',
    'second handler',
    'third pattern',
    'ending',
  ]);
});

test('a handler runs once, however many alternatives match', () => {
  const handler = jest.fn(() => 1);
  caseOf(1).whenAny(1, Number, Any, handler).exhaustive();
  caseOf(err(1)).failure(handler).failure(handler).exhaustive();
  caseOf(ok(1)).success(handler);
  expect(handler).toHaveBeenCalledTimes(3);
});

test('a chain can be kept, and continued twice', () => {
  const base = caseOf([1, 2]).when([bind('a'), 3], () => 'never');
  expect(base.when([bind('b'), Any], (_, bound) => bound).exhaustive()).toEqual({ b: 1 });
  expect(base.else((_, bound) => bound)).toEqual({});
  expect(base.when(Array, () => 'list').exhaustive()).toBe('list');

  const handler = jest.fn(() => 'won');
  const won = base.when(Any, handler);
  expect([won.else(), won.cases({}), won.when(Any).exhaustive()]).toEqual(['won', 'won', 'won']);
  expect(handler).toHaveBeenCalledTimes(1);
});

test('it is the same after a handler has thrown', () => {
  const base = caseOf(1);
  expect(() => base.when(1, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(base.when(2).else(() => 'other')).toBe('other');
});

test('a predicate may continue the chain that is testing it', () => {
  const base = caseOf([1, 2]);
  const again = () => base.when(bind('inner'), () => true).exhaustive();
  expect(base.when([bind('outer'), again], (_, bound) => bound).exhaustive()).toEqual({ outer: 1 });
});

test('it can be the result of an async function', async () => {
  const later = async () => caseOf(1).when(2);
  expect((await later()).else(() => 'other')).toBe('other');
});

test.each([
  ['before the winner', caseOf(1)],
  ['after the winner', caseOf(1).when(1)],
])('a handler that is no function is refused %s', (_, chain) => {
  for (const misuse of [
    () => chain.when(2, 'two'),
    () => chain.else('other'),
    () => chain.exhaustive(0),
  ]) {
    expect(misuse).toThrow(InvalidPatternError);
    expect(misuse).toThrow('needs a function as its last argument');
  }
});

test('caseOf needs a value', () => {
  expect(() => caseOf()).toThrow(InvalidPatternError);
});
