import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { parse } from 'fast-querystring';
import * as Immutable from 'immutable';
import { DateTime } from 'luxon';
import { allOf, AsyncPatternError, bind, eq } from 'qo-match';
import { runs } from '../helpers/runs';
import { matches, nest, resultOf } from '../helpers/ways';

const foreign = source => runInNewContext(`(${source})`);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const bytes = (...items) => new Uint8Array(items).buffer;

class Money {
  #amount;
  currency = 'EUR';
  constructor(amount) {
    this.#amount = amount;
  }
  equals(other) {
    return this.#amount === other.#amount;
  }
}
class Vector {
  constructor(public parts) {}
  equals(other) {
    return `${this.parts}` === `${other.parts}`;
  }
}
class Tagged {
  constructor(public x) {}
  get [Symbol.toStringTag]() {
    return 'Map';
  }
}
class Registry extends Map {
  get [Symbol.toStringTag]() {
    return 'Registry';
  }
}
class Failure extends Error {}

const WRAPS = [
  value => value,
  value => ({ deep: [value] }),
  value => new Set([{ other: 1 }, value]),
  value => new Map([[value, value]]),
  value => new Error('wrapped', { cause: value }),
];

/** Both ways round, at several depths, by `eq` and by a name that is bound twice. */
function answers(a, b) {
  const found = WRAPS.flatMap(wrap => [
    matches(eq(wrap(a)), wrap(b)),
    matches(eq(wrap(b)), wrap(a)),
    matches([bind('x'), bind('x')], [wrap(a), wrap(b)]),
  ]);
  return [...new Set(found)];
}

test.each([
  ['private amounts', n => new Money(n)],
  ['decimals', n => new Decimal(n).plus('0.10')],
  ['Temporal dates', n => new Temporal.PlainDate(2020, 1, n)],
  ['Temporal instants', n => Temporal.Instant.fromEpochMilliseconds(n)],
  ['Luxon dates', n => DateTime.utc(2020, 1, n)],
  ['Immutable maps', n => Immutable.Map({ a: Immutable.List([n]) })],
  [
    'Immutable records',
    (
      Point => n =>
        Point({ x: n })
    )(Immutable.Record({ x: 0 })),
  ],
  ['causes', n => new Error('a', { cause: { n } })],
  ['aggregates', n => new AggregateError([new Error(`${n}`)])],
  ['codes', n => Object.assign(new Failure('a'), { code: n })],
  ['DOM exceptions', n => new DOMException('a', n === 1 ? 'AbortError' : 'TimeoutError')],
  ['URLSearchParams', n => new URLSearchParams({ page: `${n}` })],
  ['Headers', n => new Headers({ age: `${n}` })],
  ['DataViews', n => new DataView(bytes(Math.random() * 99, n), 1)],
  ['shared buffers', n => new Uint8Array(new SharedArrayBuffer(1)).fill(n).buffer],
  ['boxed numbers', n => Object(n)],
  ['boxed strings', n => Object(`${n}`)],
  ['boxed bigints', n => Object(BigInt(n))],
  ['instances with a tag', n => new Tagged(n)],
  ['Maps with a tag', n => new Registry([['a', n]])],
  ['URLs with a key', n => Object.assign(new URL(`a:${n}`), { label: 'a' })],
  ['queries with a key', n => Object.assign(new URLSearchParams(`a=${n}`), { label: 'a' })],
  ['Headers with a key', n => Object.assign(new Headers({ a: `${n}` }), { label: 'a' })],
  ['keys on a Map', n => Object.assign(new Map(), { n })],
])('%s are compared by what they hold', (_, make) => {
  expect([answers(make(1), make(1)), answers(make(1), make(2))]).toEqual([[true], [false]]);
});

const used = DateTime.utc(2020);
void [used.weekNumber, used.toLocaleString()];

test.each([
  ['a Luxon date that has filled its caches', used, DateTime.utc(2020)],
  ['zero and minus zero as decimals', new Decimal(0), new Decimal('-0')],
  ['lists that were built differently', Immutable.List([1]), Immutable.List([0, 1]).shift()],
  ['a parsed query', parse('a=1'), { a: '1' }],
  ['an object with an empty prototype', Object.create({}), {}],
  ['a Map and its subclass', new Registry([[1, 2]]), new Map([[1, 2]])],
  ['a Buffer and its bytes', Buffer.from([1]), new Uint8Array([1])],
  [
    'headers in any case and order',
    new Headers({ A: '1', b: '2' }),
    new Headers({ B: '2', a: '1' }),
  ],
  ['a URL and its subclass', new (class extends URL {})('a:b'), new URL('a:b')],
  ...[
    'new TypeError("a")',
    'new Date(1)',
    'new Map([[1, {}]])',
    '/a/g',
    'Object(1)',
    'new Int8Array(1)',
  ].map(source => [`${source} of two realms`, foreign(source), foreign(source)]),
])('equal: %s', (_, a, b) => expect(answers(a, b)).toEqual([true]));

test.each([
  ['a subclass, which equals is not asked about', new Money(1), new (class extends Money {})(1)],
  ['a decimal and its number', new Decimal(1), 1],
  ['data with a key named equals', { equals: () => true, a: 1 }, { equals: () => true, a: 2 }],
  ['a Map and what calls itself one', new Map(), new Tagged()],
  ['a Map and what borrows its prototype', new Map(), Object.create(Map.prototype)],
  ['two that borrow that of Date', Object.create(Date.prototype), Object.create(Date.prototype)],
  ['an error and its subclass', new Error('a'), new Failure('a')],
  ['an inherited key', Object.create({ a: 1 }), Object.create({ a: 2 })],
  ['a view and its buffer', new DataView(bytes(1)), bytes(1)],
  ['Math and an empty object', Math, {}],
  ['promises', Promise.resolve(1), Promise.resolve(2)],
  ['responses', new Response('a'), new Response('b')],
  ['blobs', new Blob(['a']), new Blob(['b'])],
  ['durations, which have no equals', new Temporal.Duration(1), new Temporal.Duration(2)],
  ['a hole and undefined', new Array(1), [undefined]],
  ['far ends of sparse arrays', ...[1, 2].map(n => Object.assign([], { [4e9]: n }))],
])('different: %s', (_, a, b) => expect(answers(a, b)).toEqual([false]));

test('it copies an instance with equals, and the web classes', () => {
  const make = () => [
    new Vector([1]),
    new URLSearchParams('a=1'),
    new Headers(),
    new URL('a:b'),
    new DataView(bytes(1)),
  ];
  const data = make();
  const matchers = data.map(each => eq(each));
  data[0].parts.push(2);
  data[1].set('a', '2');
  data[2].set('a', '2');
  data[3].hash = 'c';
  data[4].setUint8(0, 2);
  expect(
    matchers.map((matcher, index) => [matcher.match(make()[index]), matcher.match(data[index])]),
  ).toEqual(data.map(() => [true, false]));
});

test('equals runs in its turn, like a predicate, and may not give a promise', () => {
  const build = m => many(20, tag => m.when({ price: eq(new Money(tag)), tag }, () => tag));
  const imitation = Object.create(Money.prototype);
  expect(() => resultOf(build, { price: imitation, tag: -1 })).toThrow(/private member/);
  class Late {
    async equals() {}
  }
  expect(() => matches(allOf(eq(new Late())), new Late())).toThrow(AsyncPatternError);
});

describe('the work', () => {
  let reads;
  const counted = id => ({
    get id() {
      reads++;
      return id;
    },
  });
  const readsOf = (data, value, expected) => {
    const matcher = eq(data);
    reads = 0;
    expect(matcher.match(value)).toBe(expected);
    return reads;
  };

  test('ends at the first difference', () => {
    expect(
      readsOf(
        many(1000, id => ({ id })),
        many(1000, id => counted(id + 1)),
        false,
      ),
    ).toBe(1);
  });

  test.each([
    ['Set', records => new Set(records)],
    ['Map', records => new Map(records.map(record => [record, 1]))],
    [
      'Set of nested records',
      records => new Set(records.map(record => nest(10, inner => ({ inner }), record))),
    ],
  ])('is linear on a %s in another order', (_, collect) => {
    const data = collect(many(1000, id => ({ id })));
    expect(readsOf(data, collect(many(1000, id => counted(999 - id))), true)).toBeLessThan(3000);
  });

  test('ends at the first difference in a Map', () => {
    const byIndex = make => new Map(many(1000, id => [id, make(id)]));
    expect(
      readsOf(
        byIndex(id => ({ id })),
        byIndex(id => counted(id + 1)),
        false,
      ),
    ).toBe(1);
  });

  test('is done once for what members share', () => {
    const members = shared => new Set(many(100, id => ({ id, shared })));
    expect(readsOf(members({ id: 1 }), members(counted(1)), true)).toBe(1);
  });
});

describe("beside Node's isDeepStrictEqual", () => {
  class Box {
    constructor(public item) {}
  }
  // Recipes make each value twice. They leave out the deliberate differences, which the docs list.
  const MAKERS = {
    primitive: value => value,
    array: items => items.map(make),
    object: items => Object.fromEntries(items.map((item, index) => ['abc'[index], make(item)])),
    set: items => new Set(items.map(make)),
    map: items => new Map(items.map((item, index) => [make(item), index % 2])),
    box: items => new Box(items.map(make)),
    error: items => new Error('a', { cause: items.map(make) }),
    date: n => new Date(n),
    regex: n => new RegExp('a', 'gi'.slice(n)),
    bytes: n => new Uint8Array([n]),
    view: n => new DataView(bytes(n)),
    boxed: n => Object(n),
  };
  const make = ([kind, args]) => MAKERS[kind](args);
  const { recipe } = fc.letrec(tie => ({
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constant('primitive'), fc.constantFrom(1, '1', NaN, null, undefined)),
      fc.tuple(fc.constantFrom('date', 'regex', 'bytes', 'view', 'boxed'), fc.nat(1)),
      {
        weight: 4,
        arbitrary: fc.tuple(
          fc.constantFrom('array', 'object', 'set', 'set', 'map', 'box', 'error'),
          fc.array(tie('recipe'), { maxLength: 3 }),
        ),
      },
    ),
  }));

  /** The same recipe with some lists turned round, and seldom a part replaced. */
  function vary([kind, args], dice, other) {
    const roll = dice.next().value;
    if (roll === 0) return other;
    if (!Array.isArray(args)) return [kind, args];
    const items = args.map(item => vary(item, dice, other));
    return [kind, roll % 2 && (kind === 'set' || roll < 8) ? items.reverse() : items];
  }

  test('it gives the same answer', () => {
    const seen = { true: 0, false: 0 };
    fc.assert(
      fc.property(
        recipe,
        recipe,
        fc.infiniteStream(fc.noBias(fc.nat(15))),
        (chosen, other, dice) => {
          const [a, b] = [make(chosen), make(vary(chosen, dice, other))];
          const expected = isDeepStrictEqual(a, b);
          seen[expected]++;
          expect([eq(a).match(b), eq(b).match(a)]).toEqual([expected, expected]);
        },
      ),
      runs(5000),
    );
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
  });

  test.each([
    ['0 and -0', 0, -0, true],
    ['no prototype', {}, Object.create(null), true],
    ['another realm', [{}], foreign('[{}]'), true],
    ['a subclass of a container', new Map(), new Registry(), true],
    ['lastIndex', /a/g, Object.assign(/a/g, { lastIndex: 1 }), true],
    ['invalid dates', new Date(NaN), new Date(NaN), true],
    ['equals says yes', new Vector([1]), new Vector(['1']), true],
    ['equals says no', new Money(1), new Money(2), false],
    ['URLSearchParams', new URLSearchParams('a=1'), new URLSearchParams('a=2'), false],
    ['nothing to see', ...(Hidden => [new Hidden(), new Hidden()])(class {}), false],
  ])('it differs on purpose: %s', (_, a, b, expected) => {
    expect([eq(a).match(b), isDeepStrictEqual(a, b)]).toEqual([expected, !expected]);
  });
});
