import { and, HashMatcher, InvalidPatternError, not, or, range } from 'qo-match';
import { testRows } from '../helpers/ways';

const nested = { a: { f: false, b: { d: range(10, 30) } } };

testRows([
  ['and', and(nested), [{ a: { f: false, b: { d: 20 } } }], [{ a: { f: 10, b: { d: 20 } } }]],
  [
    'or reads nested literals as or',
    or(nested),
    [{ a: { f: 10, b: { d: 20 } } }, { a: { f: false } }],
    [{ a: {} }, null],
  ],
  [
    'but not those in an array',
    or({ a: [{ b: 1, c: 2 }] }),
    [{ a: [{ b: 1, c: 2 }] }],
    [{ a: [{ b: 1 }] }],
  ],
  ['or of no keys', or({}), [], [{}, 1]],
  [
    'not',
    not({ name: /Rob/, age: 42 }),
    [{ name: 'Ann', age: 1 }, null],
    [{ name: 'Rob' }, { age: 42 }],
  ],
  ['not, nested', not(nested), [{ a: { f: true } }], [{ a: { f: false } }]],
  ['string-key fallback', or({ [Symbol.for('id')]: 1 }), [JSON.parse('{"id":1}')], [{ id: 2 }]],
]);

test('one object literal makes a HashMatcher, and nothing else does', () => {
  expect(and({})).toBeInstanceOf(HashMatcher);
  expect(() => new HashMatcher('and', new Date())).toThrow(InvalidPatternError);
});
