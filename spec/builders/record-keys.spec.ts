import { allOf, Any, anyOf, bind, explain, Integer, noneOf, range, recordOf } from 'qo-match';
import { bindingsOf, testRows } from '../helpers/ways';

const id = Symbol('id');
const isWord = key => key.startsWith('w');

testRows([
  [
    'Number',
    recordOf(Number, String),
    [{ 1: 'a' }, { '-1.5': 'a' }],
    [{ a: 'a' }, { '01': 'a' }, { '': 'a' }, { 1: 1 }],
  ],
  ['a range', recordOf(range(400, 499), Any), [{ 404: 1 }], [{ 200: 1 }]],
  ['literals', recordOf(anyOf(404, 'other'), Any), [{ 404: 1, other: 1 }], [{ 500: 1 }]],
  [
    'a predicate after Integer',
    recordOf(
      allOf(Integer, n => n.toFixed() > 1),
      Any,
    ),
    [{ 2: 1 }],
    [{ 1: 1 }, { a: 1 }],
  ],
  ['String still takes a numeral', recordOf(String, Any), [{ 1: 1 }], []],
  [
    'a predicate gets only the string',
    recordOf(anyOf(7, isWord), Any),
    [{ 7: 1, w: 1 }],
    [{ 1: 1 }],
  ],
  ['a negation does too', recordOf(noneOf(/\d/), Any), [{ a: 1 }], [{ 1: 1 }]],
  ['Symbol', recordOf(Symbol, String), [{ [id]: 'a' }, {}], [{ [id]: 1 }, { a: 'a' }]],
  [
    'one symbol',
    recordOf(anyOf(id, String), 1),
    [{ [id]: 1, a: 1 }],
    [{ [id]: 2 }, { [Symbol()]: 1 }],
  ],
  ['other patterns ignore symbols', anyOf(recordOf(String, 1)), [{ [id]: 2 }], []],
  ['Any too', recordOf(Any, 1), [{ [id]: 2 }], []],
]);

test('a name gets the key as it matched', () => {
  const record = { 1: 0, a: 0 };
  expect(bindingsOf(recordOf(bind('k', anyOf(Number, /a/)), 0), record)).toEqual({ k: [1, 'a'] });
  expect(bindingsOf(recordOf(bind('k'), 0), record)).toEqual({ k: ['1', 'a'] });
});

test('explain names the key pattern', () => {
  expect(explain(recordOf(Number, Any), { a: 1 })[0].message).toBe('a: expected Number, got "a"');
});
