import {
  Any,
  caseOf,
  func,
  InvalidPatternError,
  match,
  MultipleElseClausesError,
  NoMatchError,
} from 'qo-match';
import { outcomeOf, resultOf } from '../helpers/ways';

const named = (...names) => Object.fromEntries(names.map(name => [name, value => [name, value]]));
const TABLE = named('a', '1', '0', '-1.5', 'NaN', 'true', 'null', 'undefined', '', 'toString');

test.each([
  ['a', 'a'],
  [1, '1'],
  ['1', '1'],
  [-0, '0'],
  [-1.5, '-1.5'],
  [NaN, 'NaN'],
  [true, 'true'],
  ['', ''],
  ['toString', 'toString'],
])('%p picks the handler %p', (tag, name) => {
  expect(resultOf(m => m.cases(TABLE), tag)).toEqual([name, tag]);
  expect(resultOf(m => m.cases('kind', TABLE), { kind: tag })).toEqual([name, { kind: tag }]);
});

test.each([
  ['b'],
  ['constructor'],
  ['__proto__'],
  [['a']],
  [{ toString: () => 'a' }],
  [Object('a')],
  [1n],
  [null],
  [undefined],
  [Symbol('a')],
])('%p picks nothing', tag => {
  const keyed = { kind: tag };
  for (const [build, value] of [
    [m => m.cases(TABLE), tag],
    [m => m.cases('kind', TABLE), keyed],
  ]) {
    const { error } = outcomeOf(() => resultOf(build, value));
    expect(error).toBeInstanceOf(NoMatchError);
    expect(error.value).toBe(value);
  }
});

test('the key is read as in a pattern', () => {
  const pick = (key, value) => outcomeOf(() => resultOf(m => m.cases(key, TABLE), value)[0]).result;
  expect(pick('kind', Object.create({ kind: 'a' }))).toBe('a');
  expect(pick(0, ['a', 1])).toBe('a');
  expect(pick('length', 'x')).toBe('1');
  expect(pick(Symbol.for('kind'), { kind: 'a' })).toBe('a');
  expect(pick('constructor', { constructor: 'a' })).toBe('a');
  for (const value of [null, undefined, {}])
    expect(() => resultOf(m => m.cases('kind', TABLE), value)).toThrow(NoMatchError);
});

test('only the own keys of the table count', () => {
  const table = Object.assign(Object.create(named('inherited')), named('own'));
  expect(resultOf(m => m.cases(table), 'own')).toEqual(['own', 'own']);
  expect(() => resultOf(m => m.cases(table), 'inherited')).toThrow(NoMatchError);
  expect(resultOf(m => m.cases(named('__proto__')), '__proto__')[0]).toBe('__proto__');
});

test('earlier clauses come first', () => {
  const build = m => m.when({ r: 0 }, () => 'dot').cases('kind', { circle: ({ r }) => r });
  expect([0, 2].map(r => resultOf(build, { kind: 'circle', r }))).toEqual(['dot', 2]);
});

test('a reusable match keeps the table as it was, and hands on its this', () => {
  const table = named('a');
  const ready = match(m => m.cases(table));
  table.a = table.b = () => 'changed';
  expect(ready.call('a')).toEqual(['a', 'a']);
  expect(() => ready.call('b')).toThrow(NoMatchError);

  const holder = {
    run: func(m =>
      m.cases(0, {
        a() {
          return this;
        },
      }),
    ),
  };
  expect(holder.run('a')).toBe(holder);
});

describe('misuse is an error that names the cause', () => {
  const handler = () => 1;

  test.each([
    [[], 'needs an object of handlers'],
    [['kind'], 'needs an object of handlers'],
    [[null], 'needs an object of handlers'],
    [[[handler]], 'needs an object of handlers'],
    [[new Map([['a', handler]])], 'needs an object of handlers'],
    [[{ a: handler }, handler], 'needs an object of handlers as its last argument'],
    [['kind', { a: handler }, handler], 'needs an object of handlers as its last argument'],
    [[undefined, { a: handler }], 'cases() needs a key'],
    [[['a', 'b'], { a: handler }], 'cases() needs a key'],
    [[{ a: 'text' }], 'needs a function'],
  ])('cases(...%j)', (args, message) => {
    const misuse = () => resultOf(m => m.cases(...args), 'a');
    expect(misuse).toThrow(InvalidPatternError);
    expect(misuse).toThrow(message);
  });

  test('a reusable match checks every handler when it is built', () => {
    const text = 'text';
    expect(() => match(m => m.cases({ a: handler, b: text }))).toThrow(InvalidPatternError);
  });

  test.each([
    ['match', match],
    ['caseOf', build => caseOf('a', build)],
  ])('in %s, nothing may follow cases', (_, run) => {
    const table = { a: jest.fn() };
    expect(() => run(m => m.cases(table).when(Any))).toThrow('cases() ends a match');
    expect(() => run(m => m.cases(table).else())).toThrow(MultipleElseClausesError);
    expect(() => run(m => m.exhaustive().cases(table))).toThrow(MultipleElseClausesError);
    expect(table.a).not.toHaveBeenCalled();
  });
});
