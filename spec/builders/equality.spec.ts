import { Any, DepthLimitError, eq, same } from 'qo-match';
import { nest, testRows } from '../helpers/ways';

class Point {
  constructor(public x) {}
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
const secret = new Secret(1);
const key = Symbol('key');
const ring = mark => {
  const node = { mark, members: new Set() };
  node.members.add({ back: node });
  return Object.assign(node, { next: node });
};

testRows([
  ['primitives', eq([NaN, 0]), [[NaN, -0]], [[NaN, '0']]],
  [
    'objects',
    eq({ a: undefined, b: 1 }),
    [{ b: 1, a: undefined }],
    [{ b: 1 }, { b: 1, c: undefined }, { a: undefined, b: 1, c: 1 }],
  ],
  ['symbol keys', eq({ [key]: 1 }), [{ [key]: 1 }], [{ [key]: 2 }, {}]],
  ['__proto__ as a key', eq(JSON.parse('{"__proto__":1}')), [JSON.parse('{"__proto__":1}')], [{}]],
  [
    'data, not patterns',
    eq([String, /a/, Any]),
    [[String, /a/, Any]],
    [
      ['a', /a/, Any],
      [String, /b/, Any],
      [String, /a/, 1],
    ],
  ],
  ['arrays', eq([]), [[]], [{}, new Array(1)]],
  ['empty objects', eq({}), [{}, Object.create(null)], [[], new Map(), new Date(), secret]],
  ['dates', eq(new Date(1)), [new Date(1)], [new Date(2), 1]],
  [
    'Sets',
    eq(new Set([1, { a: 1 }, { a: 2 }])),
    [new Set([{ a: 2 }, { a: 1 }, 1])],
    [new Set([1, { a: 1 }, { a: 1 }]), new Set([1])],
  ],
  [
    'Maps',
    eq(
      new Map([
        ['a', [1]],
        [{}, 2],
      ]),
    ),
    [
      new Map([
        [{}, 2],
        ['a', [1]],
      ]),
    ],
    [
      new Map([
        ['a', [2]],
        [{}, 2],
      ]),
      new Map([
        ['a', [1]],
        [{}, 3],
      ]),
    ],
  ],
  [
    'typed arrays',
    eq(new Float32Array([1, NaN])),
    [new Float32Array([1, NaN])],
    [new Float32Array([1, 2]), new Float64Array([1, NaN]), [1, NaN]],
  ],
  [
    'buffers',
    eq(new Uint8Array([1]).buffer),
    [new Uint8Array([1]).buffer],
    [new Uint8Array([2]).buffer],
  ],
  ['instances', eq(new Point(1)), [new Point(1)], [new Point(2), { x: 1 }]],
  ['hidden state', eq(secret), [secret], [new Secret(2)]],
  ['errors', eq(new TypeError('a')), [new TypeError('a')], [new TypeError('b'), new Error('a')]],
  [
    'URLs',
    eq(new URL('https://example.com/a')),
    [new URL('https://example.com/a')],
    [new URL('https://example.com/b')],
  ],
  ['cycles', eq(ring(1)), [ring(1)], [ring(2)]],
  ['same', same(0), [0], [-0]],
  ['same object', same(secret), [secret], [new Secret(1)]],
]);

test('eq copies its data', () => {
  const make = () => ({
    list: [1],
    set: new Set([1]),
    date: new Date(0),
    bytes: Buffer.from([1]),
    point: new Point(1),
  });
  const data = make();
  const matcher = eq(data);
  data.list.push(2);
  data.set.add(2);
  data.date.setTime(1);
  data.bytes[0] = 2;
  data.point.x = 2;
  expect([matcher.match(make()), matcher.match(data)]).toEqual([true, false]);
});

test('depth never overflows the stack', () => {
  const list = core => nest(50_000, next => ({ next }), core);
  const sets = () => nest(5000, inner => new Set([inner]), 1);
  expect([eq(list(1)).match(list(1)), eq(list(1)).match(list(2))]).toEqual([true, false]);
  expect(() => eq(sets()).match(sets())).toThrow(DepthLimitError);
});
