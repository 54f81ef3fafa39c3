import { transformSync } from '@babel/core';
import fc from 'fast-check';
import forBabel from 'qo-match/babel';
import { transform } from 'qo-match/compiler';
import { runs } from '../helpers/runs';
import { load } from '../helpers/compiled';
import { folderWith } from '../helpers/folder';
import { fates, observer, outline, outlineBindings, recipe, valueFor } from '../helpers/hard-cases';
import { printModule, withCommonBuilders } from '../helpers/print-recipe';

const condition = fc.option(fc.boolean(), { nil: undefined, freq: 2 });
const tagged = fc.tuple(fc.constantFrom('x', 'y', 1), recipe).map(([tag, inner]) => [
  'shape',
  [
    ['tag', ['literal', tag]],
    ['a', inner],
  ],
]);
const clauseList = fc.array(fc.tuple(fc.oneof(recipe, tagged), condition), {
  minLength: 1,
  maxLength: 4,
});
const rolls = fc.array(fc.noBias(fc.nat(8999)), { minLength: 41, maxLength: 41 });

/** A class of the user's that a RangeError is an instance of. */
class Base {
  static [Symbol.hasInstance] = value => value instanceof RangeError;
}

function helpers(note) {
  return {
    outline,
    seen: outlineBindings,
    known: { one: 1, x: 'x', Base },
    pass: (place, value) => (note(place, 'passed'), value),
    ask(behaviour, place, value) {
      note(place, value);
      if (behaviour === 'throws' && typeof value === 'number') throw new RangeError(place);
      if (behaviour === 'reverses' && Array.isArray(value) && !Object.isFrozen(value))
        value.reverse();
      return behaviour !== 'no';
    },
  };
}

test.each([
  ['common builders', clauseList.map(withCommonBuilders), false, { fully: 400 }],
  ['common builders and variables', clauseList.map(withCommonBuilders), true, { partly: 700 }],
  ['every builder and variables', clauseList, true, { partly: 700 }],
])(
  'compiled code gives the same results, bindings, errors and calls, with %s',
  (_, lists, holes, least) => {
    const counts = { fully: 0, partly: 0, no: 0, results: 0, errors: 0, calls: 0 };
    fc.assert(
      fc.property(
        lists,
        rolls,
        fc.array(fates, { minLength: 2, maxLength: 2 }),
        (clauses, numbers, allFates) => {
          let turn = 0;
          const code = printModule(
            clauses,
            count => numbers[turn++ % numbers.length] % count,
            holes,
          );
          const result = transform(code, { filename: 'module.js' });
          expect(result.warnings).toEqual([]);
          expect(result.code).not.toMatch(/\bcaseOf\(/);
          // A `match` stays with the library where that plans what a helper could only walk.
          const left = result.sites.filter(site =>
            /^(faster-uncompiled|unplaced-name)$/.test(site.code),
          );
          const stay = left.filter(({ compiled }) => compiled === 'no');
          expect(result.code.match(/\bmatch\(/g) ?? []).toHaveLength(stay.length);
          for (const site of result.sites) if (!stay.includes(site)) counts[site.compiled]++;

          const { note, observe } = observer();
          const [plain, compiled] = [code, result.code].map(
            text => load(text, 'module.js', { helpers: helpers(note) }).forms,
          );
          const samples = clauses.flatMap(([chosen]) =>
            allFates.map(each => valueFor(chosen, each)),
          );
          const tagged = samples.map((value, index) =>
            Object.freeze([['ok', 'err', 'error'][index % 3], value]),
          );
          for (const value of [...samples, ...tagged])
            plain.forEach((run, form) => {
              const expected = observe(() => run(value));
              const actual = observe(() => compiled[form](value));
              expect({ code, form, ...actual }).toEqual({ code, form, ...expected });
              counts.results += Number(Array.isArray(expected.result));
              counts.errors += Number('error' in expected);
              counts.calls += expected.calls.length;
            });
        },
      ),
      runs(260),
    );
    expect(counts.no).toBe(0);
    for (const [name, count] of Object.entries({
      ...least,
      results: 1000,
      errors: 100,
      calls: 1000,
    }))
      expect(counts[name]).toBeGreaterThan(count);
  },
);

/** Through Babel, which is told that coverage is measured, and that another tool came first. */
test('so it does in the form for coverage, and in older syntax', () => {
  const { folder } = folderWith({ 'module.js': 'another text' });
  const options = { configFile: false, babelrc: false, filename: `${folder}/module.js` };
  const istanbul = () => ({ name: 'istanbul', visitor: {} });
  let hints = 0;
  fc.assert(
    fc.property(clauseList, rolls, fates, (clauses, numbers, fate) => {
      let turn = 0;
      // A conditional in a pattern would keep its site from being compiled under coverage.
      const code = printModule(
        clauses,
        count => numbers[turn++ % numbers.length] % count,
        true,
        false,
      );
      const texts = [[forBabel, istanbul], [forBabel]].map(
        plugins => transformSync(code, { ...options, plugins }).code,
      );
      hints += Number(texts[0].includes('istanbul ignore next'));
      const chains = text => text.split('?.').length;
      expect(chains(texts[1])).toBeLessThanOrEqual(chains(code));

      const { note, observe } = observer();
      const [plain, ...others] = [code, ...texts].map(
        text => load(text, 'module.js', { helpers: helpers(note) }).forms,
      );
      for (const value of clauses.map(([chosen]) => valueFor(chosen, fate)))
        plain.forEach((run, form) => {
          const expected = observe(() => run(value));
          for (const forms of others)
            expect({ code, form, ...observe(() => forms[form](value)) }).toEqual({
              code,
              form,
              ...expected,
            });
        });
    }),
    runs(100),
  );
  expect(hints).toBeGreaterThan(90);
});
