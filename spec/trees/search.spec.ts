import fc from 'fast-check';
import { Any, anyOf, bind, capture, InvalidPatternError, optional, search } from 'qo-match';
import { cook, recipe, sampleOf, value } from '../helpers/arbitraries';
import { runs } from '../helpers/runs';
import { nest, outcomeOf } from '../helpers/ways';

const pathsOf = (...args) => Array.from(search(...args), ({ path }) => path.join('.'));

test('it gives each match with its path and bindings, parents first', () => {
  const tree = { id: 1, children: [{ id: 2, next: { id: 3 } }, { id: 4 }] };
  expect([...search(tree, { id: bind('id') })]).toEqual([
    { value: tree, path: [], bindings: { id: 1 } },
    { value: tree.children[0], path: ['children', 0], bindings: { id: 2 } },
    { value: { id: 3 }, path: ['children', 0, 'next'], bindings: { id: 3 } },
    { value: { id: 4 }, path: ['children', 1], bindings: { id: 4 } },
  ]);
});

test('primitives are tested too, also as the root, and a hole is no value', () => {
  expect(pathsOf({ a: ['x', 'x', 1], b: undefined }, anyOf('x', undefined))).toEqual([
    'a.0',
    'a.1',
    'b',
  ]);
  expect([pathsOf(1, 1), pathsOf(new Array(2), undefined)]).toEqual([[''], []]);
  expect(
    [{ length: 1 }, { 0: 'a' }, { toFixed: Function }, { none: optional(1) }].map(pattern =>
      pathsOf({ s: 'a', n: 1 }, pattern),
    ),
  ).toEqual([['s'], ['s'], ['n'], ['', 's', 'n']]);
});

test('it enters instances, and only their own enumerable properties', () => {
  class Node {
    own = 1;
    get inherited() {
      return 1;
    }
  }
  const hidden = Object.defineProperty({}, 'a', { value: 1 });
  const tree = [
    new Node(),
    hidden,
    new Map([[1, 1]]),
    new Uint8Array([1]),
    Object.assign(() => {}, { a: 1 }),
  ];
  expect(pathsOf(tree, 1)).toEqual(['0.own']);
});

test('each object is visited once, so shared parts and parent links are safe', () => {
  const leaf = { leaf: true };
  const tree = { left: leaf, right: [leaf] };
  leaf.parent = tree;
  expect(pathsOf(tree, Object)).toEqual(['', 'left', 'right']);
});

test('what matches skip is tested, and not entered', () => {
  const tree = [{ fn: 1, body: { fn: 2 } }, { block: { fn: 3 } }];
  expect(pathsOf(tree, { fn: Any }, { skip: { fn: Any } })).toEqual(['0', '1.block']);
  expect(pathsOf(tree, 2, { skip: undefined })).toEqual(['0.body.fn']);
});

test('it walks only as far as it is read', () => {
  const [first] = search(
    {
      a: 1,
      b: {
        get c() {
          throw new Error('read');
        },
      },
    },
    1,
  );
  expect(first.path).toEqual(['a']);
});

test('any depth works, also if every level matches', () => {
  const found = [
    ...search(
      nest(200_000, next => ({ next }), null),
      { next: Any },
    ),
  ];
  expect(found).toHaveLength(200_000);
  expect(found[199_999].path).toHaveLength(199_999);
  expect(found[150].path).toEqual(Array(150).fill('next'));
});

test('a mistake is reported at the call', () => {
  for (const args of [[{}], [{}, bind], [{}, 1, { skipp: 1 }], [{}, 1, { skip: bind }], [{}, 1, 1]])
    expect(() => search(...args)).toThrow(InvalidPatternError);
});

test('it equals a recursive walk, in the calls of predicates too', () => {
  function* byRecursion(tree, pattern, path = []) {
    const bindings = capture(pattern, tree);
    if (bindings) yield { value: tree, path, bindings };
    for (const key of Object(tree) === tree ? Object.keys(tree) : [])
      yield* byRecursion(tree[key], pattern, [...path, Array.isArray(tree) ? Number(key) : key]);
  }
  fc.assert(
    fc.property(recipe, value, (chosen, other) => {
      const log = [];
      const [pattern, tree] = [cook(chosen, log), { other, sample: [sampleOf(chosen)] }];
      const observe = walk => (
        (log.length = 0),
        [outcomeOf(() => [...walk(tree, pattern)]), [...log]]
      );
      expect(observe(search)).toEqual(observe(byRecursion));
    }),
    runs(1000),
  );
});

test('on any graph, it gives what a walk gives that remembers every object', () => {
  function byRemembering(object, isWanted, isSkipped, path, seen) {
    if (Object(object) !== object || seen.size === seen.add(object).size) return [];
    const parts = isSkipped(object) ? [] : Object.entries(object);
    const below = parts.flatMap(([key, part]) =>
      byRemembering(part, isWanted, isSkipped, [...path, key], seen),
    );
    return isWanted(object) ? [path.join('.'), ...below] : below;
  }
  const node = fc.record({ tag: fc.nat(5), links: fc.array(fc.nat(), { maxLength: 2 }) });
  fc.assert(
    fc.property(
      fc.array(node, { minLength: 1, maxLength: 150, size: 'max' }),
      fc.boolean(),
      (nodes, skips) => {
        const objects = nodes.map(({ tag }) => ({ tag }));
        // The chain through `next` makes some walks deep.
        objects.forEach((object, at) =>
          Object.assign(
            object,
            nodes[at].links.map(to => objects[to % objects.length]),
            { next: objects[at + 1] },
          ),
        );
        const log = [];
        const pattern = { tag: 0, next: next => log.push(next) };
        const expected = byRemembering(
          objects[0],
          ({ tag }) => tag === 0,
          ({ tag }) => skips && tag === 1,
          [],
          new Set(),
        );
        expect(pathsOf(objects[0], pattern, skips ? { skip: { tag: 1 } } : {})).toEqual(expected);
        expect(log).toHaveLength(expected.length);
      },
    ),
    runs(500),
  );
});

test('parts that are shared at every level take no exponential time', () => {
  expect(
    pathsOf(
      nest(60, part => [part, { part }], { tag: 1 }),
      { tag: 1 },
    ),
  ).toHaveLength(1);
});
