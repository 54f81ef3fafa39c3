import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import Decimal from 'decimal.js';
import { parse } from 'fast-querystring';
import {
  allOf,
  Any,
  caseOf,
  contains,
  entries,
  groups,
  gt,
  instanceOf,
  InvalidPatternError,
  mapOf,
  recordOf,
  setOf,
} from 'qo-match';
import { matches, outcomeOf, testRows } from '../helpers/ways';

const foreign = source => runInNewContext(`(${source})`);
const tagged = (tag, Base = Object) =>
  class extends Base {
    get [Symbol.toStringTag]() {
      return tag;
    }
  };
const [FakeMap, FakeSet, FakeDate, FakeError] = ['Map', 'Set', 'Date', 'Error'].map(tag =>
  tagged(tag),
);

describe("the language's classes take their instances from another realm", () =>
  testRows([
    [
      'Error',
      Error,
      [foreign('new TypeError()'), foreign('new (class extends Error {})()')],
      [foreign('{}'), new FakeError()],
    ],
    [
      'TypeError',
      TypeError,
      [foreign('new TypeError()')],
      [foreign('new Error()'), foreign('Object.assign(new Error(), { name: "TypeError" })')],
    ],
    [
      'Date',
      Date,
      [foreign('new Date()')],
      [new (class Date {})(), foreign('new (class Date {})()'), new FakeDate()],
    ],
    [
      'Map',
      Map,
      [foreign('new Map()')],
      [foreign('new WeakMap()'), foreign('Object.create({ constructor: Map })'), null],
    ],
    [
      'Uint8Array',
      Uint8Array,
      [foreign('new Uint8Array()'), Buffer.from('')],
      [foreign('new Int8Array()')],
    ],
    ['Promise', Promise, [foreign('Promise.resolve()')], [foreign('{ then() {} }')]],
    ['a class of that realm', foreign('RangeError'), [new RangeError()], [new Error()]],
    ['instanceOf too', instanceOf(Set), [foreign('new Set()')], [foreign('[]')]],
    ["but not a user's class", class Date {}, [], [new Date(), foreign('new (class Date {})()')]],
    ['nor a subclass of theirs', class extends Error {}, [], [foreign('new Error()')]],
  ]));

test('a file-system error is an Error inside Jest', () => {
  const { error } = outcomeOf(() => readFileSync(`${__dirname}/missing`));
  expect(error instanceof Error).toBe(false);
  expect(matches(allOf(Error, { code: 'ENOENT' }), error)).toBe(true);
});

const [MyMap, MySet, MyDate] = [Map, Set, Date].map(Base => tagged('Mine', Base));
const borrowed = type => Object.create(type.prototype);
const reactive = target =>
  new Proxy(target, { get: (_, key) => target[key]?.bind?.(target) ?? target[key] });

describe('a value is what it is, whatever its tag says', () =>
  testRows([
    [
      'mapOf',
      mapOf(Any, 1),
      [new MyMap([[1, 1]]), foreign('new Map()'), reactive(new Map())],
      [new FakeMap(), borrowed(Map)],
    ],
    [
      'setOf',
      setOf(1),
      [new MySet([1])],
      [new FakeSet(), borrowed(Set), { [Symbol.toStringTag]: 'Set' }],
    ],
    ['contains', contains(1), [new MySet([1])], [new FakeSet()]],
    [
      'a date',
      new Date(1),
      [new MyDate(1)],
      [Object.assign(new FakeDate(), { valueOf: () => 1 }), borrowed(Date)],
    ],
    [
      'order',
      gt(new Date(1)),
      [new MyDate(2)],
      [Object.assign(new FakeDate(), { valueOf: () => 2 }), borrowed(Date)],
    ],
    [
      'recordOf',
      recordOf(String, Any),
      [
        { [Symbol.toStringTag]: 'Map' },
        Object.assign(new FakeMap(), { a: 1 }),
        parse('a=1'),
        new Decimal(1),
      ],
      [
        new (tagged('Object', Map))(),
        new Headers({ a: '1' }),
        new URL('a:b'),
        foreign('new Map()'),
        Promise.resolve(),
        new Error(),
      ],
    ],
  ]));

describe('and so is a pattern', () => {
  const fake = new FakeSet();
  testRows([
    ['a Set', new MySet([1]), [1], [2]],
    ['a Map', new MyMap([['a', 1]]), [new Map([['a', 1]])], [new Map()]],
    ['a Map in entries', entries(new MyMap([['a', 1]])), [new Map([['a', 1]])], [new Map()]],
    ['a date', new MyDate(1), [new Date(1)], [new Date(2)]],
    ['a regex', new (tagged('Mine', RegExp))('a'), ['a'], ['b']],
    ['a regex in groups', groups(new (tagged('Mine', RegExp))('a'), {}), ['a'], ['b']],
    ['what only calls itself a Set', fake, [fake], [new FakeSet()]],
    ['a URL, by identity', new URL('a:b'), [], [new URL('a:b')]],
    ['a typed array, by identity', new Uint8Array(1), [], [new Uint8Array(1)]],
  ]);
});

test('an async build of another realm is refused too', () => {
  expect(() => caseOf(1, foreign('async m => m'))).toThrow(InvalidPatternError);
});
