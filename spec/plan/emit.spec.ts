// The source that a hot match generates.

import { anyOf, arrayOf, bind, match, range, rest, startsWith } from 'qo-match';
import { canGenerate, heat, watchingCodegen } from '../helpers/ways';

class Failure extends Error {}

/** Heats a match, and hands a function that runs it to `use`. */
const whileHot = (build, use = () => {}) =>
  watchingCodegen(watch => {
    const run = heat(match(build).toFunction(), undefined);
    watch.runs = 0;
    use(run);
  });

(canGenerate ? describe : describe.skip)('generated source', () => {
  test('gives each answer itself', () => {
    const replies = [
      { kind: 'ok', status: 204, body: 'fine' },
      { kind: 'ok', status: 404, body: 'gone' },
      { kind: 'found', to: 'https://example.com' },
      { kind: 'list', items: [1, 2, 3] },
      { kind: 'list', items: [0], size: 10 },
      { rows: [[1, [1, 1]]] },
      { rows: [[1, [1, 2]]] },
      new Failure('broken'),
      null,
    ];
    let labels;
    const { sources, runs } = whileHot(
      m =>
        m
          .when(
            { kind: 'ok', status: range(200, 299), body: bind('text', String) },
            (_, { text }) => text,
          )
          .when(
            { kind: anyOf('moved', 'found'), to: anyOf(startsWith('/'), /^https:/) },
            ({ to }) => to,
          )
          .whenIf(
            { kind: 'list', items: [bind('head'), rest(bind('tail'))] },
            (_, { head }) => head > 0,
            (_, { tail }) => tail.length,
          )
          .when({ size: size => size > 9 }, () => 'large')
          .when({ rows: arrayOf([Number, arrayOf(1)]) }, () => 'rows')
          .when(Failure, ({ message }) => message)
          .else(() => 'failed'),
      run => (labels = replies.map(run)),
    );
    expect(labels).toEqual([
      'fine',
      'failed',
      'https://example.com',
      2,
      'large',
      'rows',
      'failed',
      'broken',
      'failed',
    ]);
    expect([sources.length, runs]).toEqual([1, replies.length]);
    // These are tested in place, and not handed to the walk.
    for (const text of ['case "ok"', '200', '"/"', 'for(', 'instanceof'])
      expect(sources[0]).toContain(text);
  });

  test('grows no faster than the number of clauses that overlap', () => {
    const sourceSize = count =>
      whileHot(m => {
        for (let index = 0; index < count; index++)
          m.when({ [`k${index % 7}`]: anyOf(index % 3, 9), [`j${index % 5}`]: index % 4 }, () => 1);
      }).sources.join('').length;
    expect(sourceSize(100)).toBeGreaterThan(5000);
    expect(sourceSize(400) / sourceSize(100)).toBeLessThan(4.5);
  });
});
