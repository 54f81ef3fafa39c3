import {
  anyOf,
  arrayOf,
  bind,
  contains,
  InvalidPatternError,
  lazy,
  mapOf,
  nand,
  noneOf,
  not,
  optional,
  quiet,
  recordOf,
  rescue,
  send,
  setOf,
  xor,
} from 'qo-match';
import { bindingsOf, resultOf } from '../helpers/ways';

const x = bind('x');

test.each([
  [
    'a failed alternative leaves nothing',
    anyOf({ a: x, b: 9 }, { b: bind('y') }),
    { a: 1, b: 2 },
    { y: 2 },
  ],
  ['twice, equal', [x, x], [{ a: [1] }, { a: [1] }], { x: { a: [1] } }],
  ['twice, different', [x, x], [1, 2], undefined],
  ['an alternative is not tried again', [anyOf(x, 1), x], [1, 2], undefined],
  ['with a pattern', bind('x', { a: bind('y') }), { a: 1 }, { x: { a: 1 }, y: 1 }],
  ['with undefined as the pattern', bind('x', undefined), 1, undefined],
  ['needs its key', { a: x }, {}, undefined],
  ['inside optional', { a: optional(x) }, {}, {}],
  ['around optional', { a: bind('x', optional(1)) }, {}, { x: undefined }],
  ['an empty collection', arrayOf(x), [], { x: [] }],
  ['nested collections', arrayOf(arrayOf(x)), [[1], [], [2, 3]], { x: [[1], [], [2, 3]] }],
  ['only the items that bind', arrayOf(anyOf(String, x)), [1, 'a', 2], { x: [1, 2] }],
  [
    'twice in each item',
    arrayOf([x, x]),
    [
      [1, 1],
      [2, 2],
    ],
    { x: [1, 2] },
  ],
  ['twice across collections', [arrayOf(x), setOf(x)], [[1], new Set([2])], undefined],
  ['a Map', mapOf(bind('k'), x), new Map([[1, 2]]), { k: [1], x: [2] }],
  ['a record', recordOf(bind('k'), x), { a: 2 }, { k: ['a'], x: [2] }],
  [
    'the first that contains finds',
    contains([x, 1]),
    [
      [7, 0],
      [8, 1],
      [9, 1],
    ],
    { x: 8 },
  ],
])('%s', (_, pattern, value, expected) => {
  expect(bindingsOf(pattern, value)).toStrictEqual(expected);
});

test('a failed clause leaves nothing', () => {
  expect(resultOf(m => m.when([x, 0], String).else((_, bindings) => bindings), [1, 2])).toEqual({});
});

test.each(['__proto__', 'constructor', 'toString'])('%s is a safe name', name => {
  const value = { polluted: true };
  expect(Object.entries(bindingsOf(bind(name), value))).toEqual([[name, value]]);
  expect(bindingsOf(bind(name), value).polluted).toBeUndefined();
  expect(bindingsOf(anyOf(1, bind(name)), 1)[name]).toBeUndefined();
});

test.each([
  () => not(x),
  () => not({ a: x }),
  () => not(1, [x]),
  () => noneOf(x),
  () => nand(arrayOf(x)),
  () => xor(1, x),
  () => quiet(x),
  () => rescue(Error, x),
  () => send('some', x),
  () => lazy(() => x).match(1),
])('is refused where it can bind nothing: %s', misuse => {
  expect(misuse).toThrow(InvalidPatternError);
  expect(misuse).toThrow('bind("x") can bind nothing inside');
});

test('it takes a string and at most one pattern', () => {
  expect(() => ['a'].map(bind)).toThrow('bind() needs one pattern at most');
  expect(() => bind(String)).toThrow(InvalidPatternError);
});
