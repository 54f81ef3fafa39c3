// People publish compiled code, so what a release wrote must run on every later runtime.

import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT } from '../helpers/processes';
import { outcomeOf } from '../helpers/ways';

const FOLDER = `${ROOT}/spec/fixtures/compiled-1`;
const PLANNER = /function plan\b/;

/** The module in a bundle of its own, with the builders that the tests give it. */
function bundled(file, more = '') {
  const contents = `export * from './${file}'; export { bind, gt, optional, rest ${more} } from 'qo-match';`;
  const options = { stdin: { contents, resolveDir: FOLDER }, bundle: true, write: false };
  const { text } = buildSync({ ...options, globalName: 'sample' }).outputFiles[0];
  return { text, sample: new Function(`${text}; return sample;`)() };
}

class Point {}

const partsOf = ({ bind, gt, optional, rest }) => [
  ...[1, NaN, 'a', null, undefined, Point, Date, String, /a/g, new Date(1), new Set([1])],
  ...[n => n === 1, { x: 1 }, [1, rest()], new Map([['x', 1]]), { [Symbol('x')]: 1 }],
  ...[gt(0), optional(1), bind('b'), { x: bind('__proto__') }, [bind('b'), bind('b')]],
  ...[rest(), { x: rest() }, [rest(), 1, rest()], gt, async () => true],
  Object.assign(new Point(), { x: gt(0) }),
];

const VALUES = [1, NaN, 'a', null, undefined, new Point(), new Date(1), { x: 1 }, [1, 1], [1, 2]]
  .concat(new Map([['x', 1]]), {})
  .flatMap(value => [value, { key: value }, [0, value], [value], ['ok', value], ['error', value]]);

function settled(run) {
  const { result, error } = outcomeOf(run);
  return error ? `${error.name}: ${error.message}` : result;
}

const source = bundled('source.mjs').sample;

test('the sample imports all that its runtime had', () => {
  const names = readFileSync(`${FOLDER}/compiled.mjs`, 'utf8').match(/\w+(?= as _qo_)/g);
  expect(new Set(names).size).toBe(18);
});

describe.each([
  ['without the planner', '', false],
  ['beside the library', ', match', true],
])('code compiled by 0.2.0, %s', (_, more, hasPlanner) => {
  const { text, sample } = bundled('compiled.mjs', more);

  test('brings the planner only if the program does', () => {
    expect(PLANNER.test(text)).toBe(hasPlanner);
  });

  test('gives the answers of its fully compiled sites', () => {
    const values = [
      { status: 200, body: 'fine' },
      [1, 2, 3],
      { ids: [1] },
      runInNewContext('new RangeError()'),
      { constructor: 1 },
      { check: () => 1 },
      { check: async () => 1 },
      { ids: ['a'] },
    ];
    const answers = module => values.map(value => settled(() => module.fully(value)));
    expect(answers(sample)).toEqual(answers(source));
    expect(answers(sample).slice(0, 3)).toEqual(['fine', { tail: [2, 3] }, {}]);
    expect(sample.shadowed('taken', ['a'])).toBe('taken');
    const tagged = [{ i: 0, in: { valueOf: 9 } }, { a: 0, in: {} }, null];
    expect(tagged.map(sample.tagLast.toFunction())).toEqual([9, 0, 0]);
    expect([sample.greet('Rob'), sample.greet()]).toEqual(['Hello, Rob', 'Hello']);
    expect([{ size: 9 }, { size: 10 }].map(sample.isSmall)).toEqual([true, false]);
  });

  test('calls and checks conditions and handlers', () => {
    const keyOf = (_, { key }) => key;
    expect([1, 0].map(key => sample.named(keyOf, keyOf, { key }))).toEqual([1, 'other']);
    expect(() => sample.named(1, keyOf, {})).toThrow('whenIf() needs a function');
    expect(() => sample.named(keyOf, 1, {})).toThrow('a function as its last argument');
  });

  test.each(partsOf(source).map((_, index) => index))('takes unknown part %i', index => {
    function answers(module) {
      const part = partsOf(module)[index];
      return VALUES.map(value => [
        settled(() => module.once(part, value)),
        settled(() => module.reused(part).call(value)),
      ]);
    }
    const isInvalid = answer => answer.startsWith?.('InvalidPatternError');
    const expected = answers(source);
    expect(expected.flat().some(answer => answer !== 'other')).toBe(true);
    // A compiled `caseOf` finds an invalid part only once it gets that far.
    const comparable = rows =>
      rows.map(([once, reused], row) => [isInvalid(expected[row][0]) || once, reused]);
    expect(comparable(answers(sample))).toEqual(comparable(expected));
  });

  test('copies the parts of a match that is built once', () => {
    const part = { x: [new Set([1]), new Date(1)] };
    const built = sample.reused(part);
    part.x[0].clear();
    part.x[1].setTime(2);
    part.x.push(3);
    expect(built.call({ key: { x: [1, new Date(1)] } })).toEqual(['key', {}]);
  });
});
