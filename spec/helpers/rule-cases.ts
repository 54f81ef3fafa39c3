// Rules for the specs of the reader and of the JSON Schema, and generators of more.
import fc from 'fast-check';

const day = text => new Date(`2026-${text}Z`);

/** A rule, values that it matches, and values that it misses. */
export const VALID = [
  [null, [null], [undefined]],
  [{ a: 1, b: ['x', true] }, [{ a: 1, b: ['x', true], c: 0 }], [{ a: 1, b: ['x'] }]],
  [{ $$id: 1, $$$: 2, 'a.b': 3, '': 4 }, [{ $id: 1, $$: 2, 'a.b': 3, '': 4 }], [{ $$id: 1 }]],
  [{ $gte: 1, $lt: 3 }, [1, 2.5], [3, '2']],
  [{ $gt: 'a', $lte: 'c' }, ['c'], ['a']],
  [{ kind: 'a', $anyOf: [{ x: 1 }, { y: 1 }] }, [{ kind: 'a', y: 1 }], [{ y: 1 }, { kind: 'a' }]],
  [{ $type: 'string' }, [''], [1]],
  [{ $type: 'integer' }, [1], [1.5]],
  [{ a: { $type: 'any' } }, [{ a: null }], [{}]],
  [{ a: { $optional: { $type: 'never' } } }, [{}], [{ a: null }]],
  [{ $date: '2026-01-31' }, [day('01-31T00:00')], ['2026-01-31']],
  [
    { $range: [{ $date: '2026-01-01T01:00+01:00' }, { $date: '2026-02-01' }, { exclusive: true }] },
    [day('01-01T00:00')],
    [day('02-01T00:00')],
  ],
  [{ $range: [1, { $number: 'Infinity' }] }, [Infinity], [0]],
  [{ $bigint: '-12' }, [-12n], [-12]],
  [{ $number: 'NaN' }, [NaN], [0]],
  [{ $same: { $number: '-0' } }, [-0], [0]],
  [[{ $undefined: true }], [[undefined]], [[null]]],
  [{ $allOf: [] }, [1], []],
  [{ $anyOf: 'de' }, ['de'], ['d']],
  [{ $noneOf: [1, 2] }, [3], [1]],
  [{ $nand: [{ a: 1 }, { b: 1 }] }, [{ a: 1 }], [{ a: 1, b: 1 }]],
  [{ $xor: [{ a: 1 }, { b: 1 }] }, [{ a: 1 }], [{ a: 1, b: 1 }]],
  [{ $and: [1, { $rest: [] }] }, [[1, 2]], [1]],
  [{ $or: { a: 1, b: { c: 1, d: 1 } } }, [{ b: { d: 1 } }], [{ b: {} }]],
  [{ $not: [1, 2] }, [[2, 1], 3], [[1, 0], 2]],
  [
    { $eq: { $$a: [{}, { $set: [1] }, { $map: [[1, { $date: '2026-01-31' }]] }] } },
    [{ $a: [{}, new Set([1]), new Map([[1, day('01-31T00:00')]])] }],
    [{}],
  ],
  [{ $startsWith: 'a', $endsWith: 'c', $includes: 'b' }, ['abc'], ['ac']],
  [{ $template: '{{/{id:int}/{}' }, ['{/1/'], ['{/a/']],
  [{ $regex: ['^a', 'i'] }, ['Ab'], ['ba']],
  [{ $groups: ['(?<n>\\d)', { n: '1' }] }, ['a1'], ['a2']],
  [{ $arrayOf: [1, 2] }, [[[1, 2]]], [[1, 2]]],
  [{ $setOf: 1, $contains: 1 }, [new Set([1])], [new Set(), [1]]],
  [{ $mapOf: ['a', 1] }, [new Map([['a', 1]])], [{ a: 1 }]],
  [{ $recordOf: [{ $type: 'integer' }, 1] }, [{ 404: 1 }], [{ a: 1 }]],
  [{ $entries: { a: '1' } }, [new Map([['a', '1']])], [{ a: '1' }]],
  [{ $entries: [[true, 1]] }, [new Map([[true, 1]])], [new Map([['true', 1]])]],
  [{ $exact: {} }, [{}], [{ a: 1 }]],
  [[1, { $rest: { $arrayOf: 2 } }, 3], [[1, 2, 2, 3]], [[1, 0, 3]]],
  [{ $dig: ['a.0', 1] }, [{ a: [1] }], [{ 'a.0': 1 }]],
  [{ $dig: [['a.0', 0], 1] }, [{ 'a.0': [1] }], [{ a: [1] }]],
  [
    [{ $bind: 'x' }, { $bind: ['x', { $gt: 0 }] }],
    [[1, 1]],
    [
      [1, 2],
      [0, 0],
    ],
  ],
  [{ $can: ['map'] }, [[]], [{}]],
  [
    { $quiet: { a: 1 } },
    [{}],
    [
      {
        get a() {
          throw new Error('no');
        },
      },
    ],
  ],
  [
    { $rescue: [{ message: 'no' }, { a: 1 }] },
    [
      {
        get a() {
          throw new Error('no');
        },
      },
    ],
    [{}],
  ],
];

/** A rule that the schema refuses too, its path, and a part of its message. */
export const INVALID = [
  [{ name: {} }, 'name', 'Store toRule(pattern) instead'],
  [{ a: [{ $matcher: 'gte(100)' }] }, 'a[0].$matcher', 'went through JSON.stringify'],
  [{ $eq: { a: { $matcher: 'Any' } } }, '$eq.a.$matcher', 'went through JSON.stringify'],
  [{ a: { $in: [1] } }, 'a.$in', 'Use $anyOf.'],
  [{ $startswith: 'a' }, '$startswith', 'Use $startsWith.'],
  [{ $id: 1 }, '$id', 'write $$ in its place'],
  [{ $constructor: 1 }, '$constructor', 'no such operator'],
  [{ $send: 'destroy' }, '$send', 'A rule cannot call code'],
  [{ $type: 'Date' }, '$type', 'one of string, number'],
  [{ $type: 'constructor' }, '$type', 'one of string, number'],
  [{ $gt: true }, '$gt', 'gt() needs a number'],
  [{ $gt: { $lt: 1 } }, '$gt', 'a single value'],
  [{ $gt: { $number: 'NaN' } }, '$gt', 'gt() needs a number'],
  [{ $range: [1] }, '$range', 'a list of 2 items'],
  [{ $range: [1, 2, { exclusiv: true }] }, '$range[2]', '"exclusive": true'],
  [{ $date: '2026-01-31T12:00' }, '$date', 'a time with its zone'],
  [{ $date: 0 }, '$date', 'a date such as'],
  [{ $bigint: '' }, '$bigint', 'digits'],
  [{ $bigint: '1'.repeat(1001) }, '$bigint', '1,000 digits'],
  [{ $undefined: false }, '$undefined', 'must be true'],
  [{ $same: { $date: '2026-01-31' } }, '$same', 'a primitive'],
  [{ $eq: { a: { $gt: 1 } } }, '$eq.a.$gt', 'An operator cannot stand here'],
  [{ $exact: { $gt: 1 } }, '$exact.$gt', 'An operator cannot stand here'],
  [{ $or: [] }, '$or', 'No pattern was given'],
  [{ $xor: [1] }, '$xor', 'a list of 2 items'],
  [{ $startsWith: 1 }, '$startsWith', 'needs a string'],
  [{ $template: '{a}{b}' }, '$template', 'Two holes touch'],
  [{ $dig: ['a..b', 1] }, '$dig', 'needs a path'],
  [{ $bind: 1 }, '$bind', 'needs a string'],
  [{ a: { $rest: [] } }, 'a', '$rest must be an item of a list'],
  [[{ $rest: [], $gt: 1 }], '[0]', '$rest must be an item of a list'],
  [{ $anyOf: [{ $rest: [] }] }, '$anyOf', 'rest() stands outside a list'],
  [[{ $rest: true }], '[0].$rest', '[] for any items'],
];

/** The same for what a JSON Schema cannot express. */
export const INVALID_BEYOND_SCHEMA = [
  [{ $range: [2, 1] }, '$range', 'the lower first'],
  [{ $date: '2026-02-30' }, '$date', 'a date such as'],
  [[{ $rest: [] }, { $rest: [] }], 'the top', 'one $rest at most'],
  [{ $and: [{ $rest: [] }, { $rest: [] }] }, '$and', 'second rest()'],
  [{ $not: { a: { $bind: 'x' } } }, '$not', 'can bind nothing'],
  [{ $regex: '(' }, '$regex', 'nvalid'],
  [{ $groups: ['a', { n: 1 }] }, '$groups', 'has no group'],
];

function partsOf(json) {
  return Object(json) === json ? [json, ...Object.values(json).flatMap(partsOf)] : [json];
}

const PARTS = [...VALID, ...INVALID, ...INVALID_BEYOND_SCHEMA].flatMap(([rule]) => partsOf(rule));
const KEYS = [...new Set(PARTS.flatMap(part => (Object(part) === part ? Object.keys(part) : [])))];
const HOSTILE = [
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'toJSON',
  'then',
  'length',
  'asymmetricMatch',
  '~standard',
  'validate',
  '$',
];

/** JSON that is often a rule, or nearly one. */
export const { nearlyRule } = fc.letrec(tie => {
  const key = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...KEYS) },
    fc.constantFrom(...HOSTILE),
  );
  const inner = tie('nearlyRule');
  return {
    nearlyRule: fc.oneof(
      { maxDepth: 4 },
      { weight: 3, arbitrary: fc.constantFrom(...PARTS, { $type: 'function' }) },
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(inner, { maxLength: 3 }),
      {
        weight: 5,
        arbitrary: fc
          .array(fc.tuple(key, inner), { minLength: 1, maxLength: 2 })
          .map(Object.fromEntries),
      },
    ),
  };
});
