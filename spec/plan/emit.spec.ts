import { runInNewContext } from 'node:vm';
import { anyOf, arrayOf, bind, range, rest, startsWith } from 'qo-match';
import { toNode } from '../../lib/pattern/to-node';
import { emit } from '../../lib/plan/emit';
import { plan } from '../../lib/plan/tree';

class Failure extends Error {}

/** Spells as a build step would: globals by name, and the user's functions in place. */
const inModule = {
  subject: 'reply',
  prefix: '_m',
  constant: value =>
    new Map([
      [Array.isArray, 'Array.isArray'],
      [Object, 'Object'],
      [Failure, 'Failure'],
    ]).get(value) ?? (value instanceof RegExp ? String(value) : 'LIBRARY'),
  predicate: (predicate, argument) => `(${predicate})(${argument})`,
  condition: (condition, object) => `(${condition})(reply, ${object})`,
  handler: (handler, object) =>
    object === 'LIBRARY'
      ? `return ${handler()};`
      : `{const { text, tail } = ${object};return ${handler()};}`,
};

const emitted = clauses =>
  emit(
    plan(
      clauses.map(([pattern, body, condition]) => ({
        node: toNode(pattern),
        handler: () => body,
        condition,
      })),
    ),
    inModule,
  );

test('it writes into a module, with nothing left for the library to do', () => {
  const { body, helpers } = emitted([
    [{ kind: 'ok', status: range(200, 299), body: bind('text', String) }, 'text'],
    [{ kind: anyOf('moved', 'found'), to: anyOf(startsWith('/'), /^https:/) }, 'reply.to'],
    [
      { kind: 'list', items: [bind('head'), rest(bind('tail'))] },
      'tail.length',
      (_, { head }) => head > 0,
    ],
    [{ size: size => size > 9 }, '"large"'],
    [Failure, 'reply.message'],
  ]);
  expect(body + helpers).not.toContain('LIBRARY');
  const label = runInNewContext(`${helpers};reply => { ${body} return 'failed'; }`, { Failure });
  const replies = [
    { kind: 'ok', status: 204, body: 'fine' },
    { kind: 'ok', status: 404, body: 'gone' },
    { kind: 'found', to: 'https://example.com' },
    { kind: 'list', items: [1, 2, 3] },
    { kind: 'list', items: [0], size: 10 },
    new Failure('broken'),
    null,
  ];
  expect(replies.map(label)).toEqual([
    'fine',
    'failed',
    'https://example.com',
    2,
    'large',
    'broken',
    'failed',
  ]);
});

test("all of its own names have the caller's prefix", () => {
  const { body, helpers } = emitted([[{ rows: arrayOf([Number, arrayOf(1)]) }, '1']]);
  const declared = [...(body + helpers).matchAll(/\b(?:var|let|const|function) ([\w,]+)/g)];
  expect(declared.length).toBeGreaterThan(5);
  expect(
    declared.flatMap(found => found[1].split(',')).filter(name => !name.startsWith('_m')),
  ).toEqual([]);
});

test('overlapping clauses grow the source no faster than their number', () => {
  const sourceSize = count =>
    emitted(
      Array.from({ length: count }, (_, index) => [
        { [`k${index % 7}`]: anyOf(index % 3, 9), [`j${index % 5}`]: index % 4 },
        '1',
      ]),
    ).body.length;
  expect(sourceSize(400) / sourceSize(100)).toBeLessThan(4.5);
});
