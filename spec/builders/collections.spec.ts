import {
  Any,
  arrayOf,
  contains,
  entries,
  InvalidPatternError,
  mapOf,
  optional,
  recordOf,
  setOf,
} from 'qo-match';
import { testRows } from '../helpers/ways';

testRows([
  [
    'arrayOf',
    arrayOf(Number),
    [[], [1, 2]],
    [[1, 'a'], new Array(1), new Set([1]), '', { length: 0 }],
  ],
  [
    'arrayOf, nested',
    arrayOf({ a: arrayOf(1) }),
    [[{ a: [1] }, { a: [] }]],
    [[{ a: [1] }, { a: [2] }]],
  ],
  ['setOf', setOf(Number), [new Set(), new Set([1])], [new Set(['a']), [1], new Map()]],
  [
    'mapOf',
    mapOf(String, Number),
    [new Map([['a', 1]])],
    [new Map([[1, 1]]), new Map([['a', 'a']]), {}],
  ],
  [
    'recordOf',
    recordOf(/^[a-z]$/, Number),
    [{}, { a: 1 }],
    [{ A: 1 }, { a: 'a' }, [], new Map(), new Date(), '', null],
  ],
  ['contains', contains(1), [[0, 1], new Set([1])], [[], '1', { a: 1 }]],
  [
    'entries of a Map',
    entries({ a: Any, b: optional(1) }),
    [new Map([['a', undefined]])],
    [new Map(), { a: 1 }, null],
  ],
  [
    'entries of Headers',
    entries({ accept: /json/ }),
    [new Headers({ Accept: 'text/json' })],
    [new Headers()],
  ],
  [
    'a symbol key',
    entries({ [Symbol('q')]: 'a' }),
    [new URLSearchParams('q=a'), new Headers({ q: 'a' })],
    [new Map()],
  ],
  [
    'a number key',
    entries(new Map([[1, 'a']])),
    [new Map([[1, 'a']]), new Map([['1', 'a']])],
    [
      new Map([
        [1, 'b'],
        ['1', 'a'],
      ]),
    ],
  ],
]);

test('misuse', () => {
  expect(() => entries([['a', 1]])).toThrow(InvalidPatternError);
});
