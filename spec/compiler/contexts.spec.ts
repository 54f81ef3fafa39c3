// What surrounds a site must not change its meaning. RUNS_FACTOR=100 runs 100,000 programs.

import fc from 'fast-check';
import { transform } from 'qo-match/compiler';
import { runs, SEED } from '../helpers/runs';
import { load } from '../helpers/compiled';
import { printProgram } from '../helpers/programs';

const RUNS = runs(1000).numRuns;

function outline(value, depth = 0) {
  if (typeof value === 'function') return value.name ? 'named function' : 'function';
  if (typeof value !== 'object' || !value) return `${typeof value} ${String(value)}`;
  // The engine's own messages hold the names of variables.
  if ('stack' in value) return value.name;
  if (depth > 4) return '…';
  const entries = Object.entries(value).map(([key, part]) => `${key}: ${outline(part, depth + 1)}`);
  return `${value.constructor?.name}{${entries}}`;
}

/** All that a program does, in order, with the microtask in which it does it. */
async function logOf(code, filename) {
  const lines = [];
  let [tick, kept] = [0, undefined];
  function log(id, value) {
    if (lines.push(`${tick} ${id} ${outline(value)}`) > 5000) throw new RangeError('It never ends');
    return value;
  }
  const outside = {
    two: 2,
    isOne: value => log('isOne', value) === 1,
    Tag: 'tag',
    method(...args) {
      return log('method', [this === outside, args]);
    },
    keep: handler => [kept, (kept = handler)][0],
    later: [],
    run(main) {
      try {
        log('result', main());
      } catch (error) {
        log('threw', error);
      }
    },
  };
  load(code, filename, { helpers: { log, outside } });
  for (; tick < 40; tick++) {
    for (const promise of outside.later.splice(0))
      promise.then(
        value => log('settled', value),
        error => log('rejected', error),
      );
    await null;
  }
  return lines;
}

test(
  'a program does the same with and without the compiler, and keeps its comments',
  async () => {
    const counts = { programs: 0, fully: 0, partly: 0, planned: 0, no: 0, lines: 0, comments: 0 };
    const rolls = fc.array(fc.noBias(fc.nat(9999)), { minLength: 500, maxLength: 500 });
    const filenames = fc.constantFrom('module.js', 'module.ts', 'module.tsx');
    await fc.assert(
      fc.asyncProperty(rolls, filenames, async (numbers, filename) => {
        let turn = 0;
        const dialect = { isTyped: filename !== 'module.js', hasJsx: filename !== 'module.ts' };
        const { code, comments } = printProgram(count => (numbers[turn++] ?? 0) % count, dialect);
        const expected = await logOf(code, filename).catch(error => {
          // Now and then two names collide, or a line without a semicolon runs into the next.
          if (error.errors) return undefined;
          throw error;
        });
        fc.pre(!!expected);

        const result = transform(code, { filename });
        const unexpected = result.warnings.filter(({ message }) =>
          message.includes('left as it is'),
        );
        const lost = comments.filter(text => !result.code.includes(text));
        const actual = await logOf(result.code, filename).catch(error => [String(error)]);
        const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
        if (at >= 0 || unexpected.length || lost.length) {
          const faults = { unexpected, lost, expected: expected[at], actual: actual[at] };
          throw new Error(`${code}\n\n${result.code}\n\n${JSON.stringify(faults)}`);
        }

        counts.programs++;
        for (const { compiled, code: reason } of result.sites)
          counts[
            compiled === 'no' && /^(faster-uncompiled|unplaced-name)$/.test(reason)
              ? 'planned'
              : compiled
          ]++;
        counts.lines += expected.length;
        counts.comments += comments.length;
      }),
      { seed: SEED, numRuns: RUNS },
    );
    if (process.env.RUNS_FACTOR) console.log(counts);
    expect(counts.programs).toBe(RUNS);
    expect(counts.no).toBeLessThan(RUNS / 20);
    for (const name of ['fully', 'partly', 'comments'])
      expect(counts[name]).toBeGreaterThan(RUNS / 2);
    expect(counts.lines).toBeGreaterThan(RUNS * 8);
  },
  RUNS * 200,
);
