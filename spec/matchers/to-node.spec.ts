import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import {
  allOf,
  and,
  Any,
  anyOf,
  AsyncPatternError,
  bind,
  caseOf,
  dig,
  InvalidPatternError,
  match,
  optional,
  rest,
} from 'qo-match';
import { bindingsOf, matches, nest, resultOf, testRows } from '../helpers/ways';

const foreign = source => runInNewContext(`(${source})`);
const id = Symbol.for('id');
const local = Symbol('local');

class Money {
  constructor(public cents) {}
  equals(other) {
    return other.cents === this.cents;
  }
  get dollars() {
    return this.cents / 100;
  }
}
class Point {
  x = 1;
}
const point = new Point();

function OldStyle() {}
OldStyle.prototype.method = () => 1;

describe('kinds of pattern', () =>
  testRows([
    ['a string', 'length', ['length'], [['a'], new String('length')]],
    ['a number', 0, [0, -0], ['0', 0n, false, null]],
    ['NaN', NaN, [NaN], [0, 'NaN', undefined]],
    ['null', null, [null], [undefined, 0]],
    ['undefined', undefined, [undefined], [null]],
    ['a bigint', 1n, [1n], [1]],
    ['a symbol', id, [id], ['id']],
    ['String', String, [''], [new String('a'), 1]],
    ['Number', Number, [NaN, 1], ['1', 1n]],
    ['Boolean', Boolean, [false], [0, 'a']],
    ['BigInt', BigInt, [0n], [0]],
    ['Symbol', Symbol, [id], ['a']],
    ['Function', Function, [Point, () => 1], [{}]],
    ['Array', Array, [[], foreign('[]')], [{ length: 0 }, 'a']],
    ['Object', Object, [{}, [], () => 1, Object.create(null)], [null, 'a', 1]],
    ['String of another realm', foreign('String'), ['a'], [1]],
    ['a class', Point, [point], [{ x: 1 }, Point, null]],
    ['a frozen class', Object.freeze(class extends Point {}), [], [point]],
    ['a built-in class', Error, [new TypeError()], [{ message: '' }]],
    ['EventEmitter', EventEmitter, [new EventEmitter()], [{}]],
    ['an old-style constructor', OldStyle, [new OldStyle()], [{}]],
    ['a class named like a built-in', class String {}, [], ['a']],
    ['a predicate', value => value, [1, 'a'], [0, '']],
    [
      'a plain function',
      function (value) {
        return value > 1;
      },
      [2],
      [1],
    ],
    [
      'a frozen function',
      Object.freeze(function (value) {
        return value > 1;
      }),
      [2],
      [1],
    ],
    ['a built-in function', Number.isNaN, [NaN], [1]],
    ['a regex', /1|undefined/, ['21'], [12, undefined, ['1']]],
    ['a frozen global regex', Object.freeze(/a/g), ['a', 'a', 'ba'], ['b']],
    ['a sticky regex', /a/y, ['a', 'a', 'a'], ['ba']],
    ['a regex of another realm', foreign('/a/'), ['a'], [{}]],
    ['an array', [1, [String]], [[1, ['a']]], [[1], [1, ['a'], 2], { 0: 1, 1: ['a'], length: 2 }]],
    ['an empty array', [], [[]], ['', {}, [undefined]]],
    ['an object', { tag: 'a' }, [{ tag: 'a', more: 1 }], [{}, null, undefined, 'a']],
    ['an empty object', {}, [0, '', [], {}], [null, undefined]],
    [
      'an object without a prototype',
      Object.assign(Object.create(null), { a: 1 }),
      [{ a: 1 }],
      [{}],
    ],
    ['an object of another realm', foreign('{ a: 1 }'), [{ a: 1 }], [{}]],
    ['a date', new Date(0), [new Date(0), foreign('new Date(0)')], [new Date(1), {}, 0]],
    ['a Set', new Set([1, NaN, point]), [1, NaN, point], [2, {}, new Point(), new Set([1])]],
    ['a large Set', new Set('abcdefghijk'), ['k'], ['l']],
    ['an empty Set', new Set(), [], [{}, undefined]],
    ['a Map', new Map([['a', Number]]), [new Map([['a', 1]])], [{ a: 1 }, new Map()]],
    ['an empty Map', new Map(), [new Map()], [{}]],
    ['an instance', point, [point], [new Point(), { x: 1 }]],
    ['an instance with equals', new Money(5), [new Money(5)], [new Money(6), { cents: 5 }, null]],
  ]));

describe('keys', () =>
  testRows([
    ['undefined needs the key', { a: undefined }, [{ a: undefined }], [{}]],
    ['Any needs the key', { a: Any }, [{ a: undefined }], [{}, 1]],
    ['a predicate needs the key', { a: () => true }, [{ a: undefined }], [{}]],
    [
      'getters and inherited keys count',
      { dollars: 1 },
      [new Money(100), Object.create({ dollars: 1 })],
      [new Money(1)],
    ],
    [
      'Object.prototype does not',
      { toString: Any },
      [{ toString: 1 }, 'a', []],
      [{}, point, foreign('{}')],
    ],
    ['nor does __proto__', { ['__proto__']: Any }, [JSON.parse('{"__proto__":1}')], [{}, point]],
    ['nor constructor', dig('constructor.name', String), [point], [{}]],
    ['methods are not called', { valueOf: 1 }, [], [{ valueOf: () => 1 }]],
    ['a primitive has its properties', { length: 3 }, ['abc', [1, 2, 3]], ['ab', 3]],
    ['a symbol key', { [local]: 1 }, [{ [local]: 1 }], [{ [local]: 2 }, {}]],
    ['its fallback', { [id]: 1 }, [{ id: 1 }], [{ id: 1, [id]: 2 }, { id: 2 }]],
    ['no fallback to Object.prototype', { [Symbol('toString')]: Any }, [], [{}]],
    ['no fallback without a description', { [Symbol()]: 1 }, [], [{ undefined: 1 }]],
  ]));

test('a polluted Object.prototype is neither a key of the value nor of the pattern', () => {
  Object.prototype.admin = 'yes';
  const answers = [
    and({ admin: 'yes' }).match({}),
    caseOf({}, m => m.when({ admin: 'yes' })),
    caseOf(1, m => m.when({})),
  ];
  delete Object.prototype.admin;
  expect(answers).toEqual([false, undefined, 1]);
});

test.each(['"', "'", '`${boom}`', '*/', '\n', '\u2028', '\\', '");throw 1;("', '\ud800'])(
  '%j stays text',
  text => {
    expect(bindingsOf({ [text]: text, other: bind(text) }, { [text]: text, other: 1 })).toEqual({
      [text]: 1,
    });
    expect(matches({ [text]: text }, { [text]: `${text} ` })).toBe(false);
  },
);

test("a regex's lastIndex is left alone", () => {
  const regex = /a/g;
  regex.lastIndex = 5;
  expect([matches(regex, 'a'), regex.lastIndex]).toEqual([true, 5]);
});

test('a pattern is copied', () => {
  const pattern = { list: [1], set: new Set([1]), map: new Map([[1, 1]]), date: new Date(0) };
  const matcher = and(pattern);
  const text = String(matcher);
  pattern.list.push(2);
  pattern.set.clear();
  pattern.map.set(2, 2);
  pattern.date.setTime(1);
  pattern.extra = 1;
  expect(matcher.match({ list: [1], set: 1, map: new Map([[1, 1]]), date: new Date(0) })).toBe(
    true,
  );
  expect(String(matcher)).toBe(text);
});

describe('predicates', () => {
  test('get the value alone, and no this', () => {
    const calls = [];
    matches(
      {
        a: function (...args) {
          calls.push([this, ...args]);
        },
      },
      { a: 1 },
    );
    expect(new Set(calls.map(String))).toEqual(new Set([',1']));
  });

  test('run only after all to their left has matched', () => {
    expect(
      matches(
        allOf(String, text => text.trim()),
        1,
      ),
    ).toBe(false);
    expect(matches({ kind: 'text', body: body => body.trim() }, { kind: 'number', body: 1 })).toBe(
      false,
    );
  });

  test('throw to the caller', () => {
    const error = new RangeError('mine');
    expect(() =>
      matches(() => {
        throw error;
      }, 1),
    ).toThrow(error);
  });

  test.each([
    async () => false,
    async () => {
      throw new Error('late');
    },
    () => ({ then() {} }),
    Object.assign(new Money(1), { equals: async () => true }),
  ])('may not give a promise: %p', pattern => {
    expect(() => matches(pattern, new Money(1))).toThrow(AsyncPatternError);
  });

  test('may use the matcher that calls them', () => {
    const sum = match(m =>
      m
        .when(
          [bind('head'), rest(allOf(tail => sum.call(tail) >= 0, bind('tail')))],
          (_, { head }) => head,
        )
        .else(() => 0),
    );
    for (let round = 0; round < 100; round++) expect(sum.call([7, 2, 3])).toBe(7);
  });
});

describe('a bad pattern', () => {
  const circular = { a: 1 };
  circular.self = [circular];
  const circularMap = new Map();
  circularMap.set('self', circularMap);

  test.each([
    [{ a: 2, list: [rest(), rest()] }, /second rest\(\) at list\[1\]\. Keep only one/],
    [{ a: 2, b: { c: rest() } }, /outside a list at b\.c\. Put it in one/],
    [{ a: 2, b: new Map([['c', rest()]]) }, /outside a list at b\.c/],
    [rest(), /outside a list at the top/],
    [circular, /circular or nested deeper than 256 at self\[0\]\.self.*lazy/],
    [circularMap, /circular/],
    [nest(257, inner => [inner], 1), /deeper than 256/],
    [nest(50_000, inner => ({ inner }), 1), /deeper than 256/],
    [nest(200, inner => [inner], nest(57, optional, 1)), /deeper than 256/],
  ])('%# is refused alike by every way, even where the value misses first', (pattern, message) => {
    for (const run of [
      () => and(pattern),
      () => match(m => m.when(pattern)),
      () => caseOf({ a: 1 }, m => m.when(pattern)),
    ]) {
      expect(run).toThrow(InvalidPatternError);
      expect(run).toThrow(message);
    }
  });

  test('may be nested builders', () => {
    expect(() => nest(257, anyOf, String)).toThrow(/deeper than 256/);
    expect(() => nest(257, and, 1)).toThrow(/deeper than 256/);
  });
});

test('256 levels are fine, and so is a wide pattern', () => {
  const deep = nest(256, inner => ({ inner }), 1);
  const wide = Array.from({ length: 20_000 }, (_, index) => index);
  expect(resultOf(m => m.when(deep, () => 'deep'), deep)).toBe('deep');
  expect(resultOf(m => m.when(wide, () => 'wide'), wide)).toBe('wide');
});
