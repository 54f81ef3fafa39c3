import fc from 'fast-check';
import { bind, DepthLimitError, InvalidPatternError, rewrite } from 'qo-match';
import { runs } from '../helpers/runs';
import { deepFreeze, nest } from '../helpers/ways';

const doubling = m => m.when(Number, n => n * 2);

test('it goes from the leaves up, so a clause sees rewritten parts', () => {
  const sum = ['add', ['add', 1, 2], ['add', 'x', ['add', 3, 4]]];
  const folded = rewrite(sum, m =>
    m.when(['add', bind('a', Number), bind('b', Number)], (_, { a, b }) => a + b),
  );
  expect(folded).toEqual(['add', 3, ['add', 'x', 7]]);
});

test('a replacement is not visited again, and may be anything', () => {
  expect(rewrite([1, 2], m => m.when(1, () => [1, 2]).when(2, () => undefined))).toStrictEqual([
    [1, 2],
    undefined,
  ]);
  expect([rewrite(1, doubling), rewrite('a', doubling)]).toEqual([2, 'a']);
  expect(rewrite([0], m => m.when(0, () => -0))).toEqual([-0]);
});

test('the input is not changed, and all that is unchanged is shared', () => {
  const tree = deepFreeze({ same: { a: ['x', NaN] }, changed: [{ b: 'y' }, 1] });
  const result = rewrite(tree, m => m.when(1, () => 2));
  expect(result.changed[1]).toBe(2);
  expect(result.same).toBe(tree.same);
  expect(result.changed[0]).toBe(tree.changed[0]);
  expect(rewrite(tree, m => m.when(5, () => 6))).toBe(tree);
});

test('a copy keeps its prototype, and the properties that are not walked', () => {
  class Node {
    size = 1;
  }
  class List extends Array {}
  const id = Symbol('id');
  const node = Object.defineProperty(Object.assign(new Node(), { [id]: 1 }), 'hidden', {
    value: 1,
  });
  const error = Object.assign(new RangeError('late'), { code: 1 });
  const bare = Object.assign(Object.create(null), { a: 1 });
  const sparse = Object.assign(new List(3), { 1: 1, note: 'n' });
  const originals = [node, error, bare, sparse];
  const copies = rewrite(originals, doubling);
  copies.forEach((copy, at) =>
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(originals[at])),
  );
  expect([copies[0].size, copies[0][id], copies[0].hidden, Object.keys(copies[0])]).toEqual([
    2,
    1,
    1,
    ['size'],
  ]);
  expect([copies[1].code, copies[1].message, copies[2].a]).toEqual([2, 'late', 2]);
  expect([copies[3].length, Object.entries(copies[3])]).toEqual([
    3,
    [
      ['1', 2],
      ['note', 'n'],
    ],
  ]);
});

test('no setter runs, and __proto__ stays a key', () => {
  const set = jest.fn();
  expect(
    rewrite(Object.defineProperty({}, 'a', { get: () => 1, set, enumerable: true }), doubling).a,
  ).toBe(2);
  expect(set).not.toHaveBeenCalled();
  expect(JSON.stringify(rewrite(JSON.parse('{"__proto__":{"a":1}}'), doubling))).toBe(
    '{"__proto__":{"a":2}}',
  );
});

test('a Map, a date and a buffer stay whole, and one that would have to be copied is an error', () => {
  const whole = [new Map([[1, 1]]), new Date(1), new Uint8Array([1])];
  expect(rewrite(whole, doubling)).toBe(whole);
  expect(() => rewrite({ a: Object.assign(new Map(), { n: 1 }) }, doubling)).toThrow(
    'cannot copy the Map at a',
  );
});

test('a shared part is rewritten once, and stays shared', () => {
  const handler = jest.fn(() => 2);
  const result = rewrite(
    nest(60, part => [part, part], [1]),
    m => m.when(1, handler),
  );
  expect(result[0]).toBe(result[1]);
  expect(handler).toHaveBeenCalledTimes(1);
});

test('a cycle is an error that names the link', () => {
  const tree = { body: [{}] };
  tree.body[0].parent = tree;
  expect(() => rewrite(tree, doubling)).toThrow(DepthLimitError);
  expect(() => rewrite(tree, doubling)).toThrow(
    'the value at body[0].parent is one of its own parents',
  );
  expect(() => rewrite(tree, 1)).toThrow(InvalidPatternError);
});

test('any depth works', () => {
  const chain = nest(200_000, next => ({ next }), 0);
  expect(rewrite(chain, m => m.when({ next: Number }, ({ next }) => next + 1))).toBe(200_000);
});

test("it equals JSON.parse's reviver, which also goes from the leaves up", () => {
  const reviver = (_, part) =>
    Array.isArray(part) && part.length === 1 ? part[0] : typeof part === 'string' ? [part] : part;
  fc.assert(
    fc.property(fc.json(), text => {
      const result = rewrite(deepFreeze(JSON.parse(text)), m =>
        m.when([bind('only')], (_, { only }) => only).when(String, part => [part]),
      );
      expect(JSON.stringify(result)).toBe(JSON.stringify(JSON.parse(text, reviver)));
    }),
    runs(500),
  );
});
