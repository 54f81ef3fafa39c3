// Times compiled modules beside the same logic by hand, and beside the same modules uncompiled.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { figure, geometricMean, machine, measure, printTable, timer } from '../measure.mjs';
import { DERIVED } from './derived.mjs';
import { compileForms, importCompiled } from './load.mjs';

const IMPORTING = ['enum-tags', 'enum-pair', 'enum-tuple', 'classes'];

const modules = (names, isKnown) =>
  names.map(name =>
    importCompiled(fileURLToPath(new URL(`${name}.mjs`, import.meta.url)), { isKnown }),
  );

const GROUPS = {
  'All parts are known': await Promise.all([
    ...DERIVED.map(async work => ({ ...work, ...(await compileForms(work)) })),
    ...modules(['bindings', ...IMPORTING, 'by-name'], true),
  ]),
  'Parts are unknown': await Promise.all(modules(['locals', ...IMPORTING, 'shared'], false)),
};

const timers = Object.values(GROUPS)
  .flat()
  .flatMap(({ name, inputs, byHand, byCase, byMatch, plain }) => {
    const answers = inputs.map(input => byHand(input));
    // The uncompiled module has classes of its own, and so needs its own inputs.
    const own = plain.inputs ?? inputs;
    const ways = [
      [byHand, inputs],
      [byCase, inputs],
      [byMatch, inputs],
      [plain.byCase, own],
      [plain.byMatch, own],
    ];
    return ways.map(([run, values]) => {
      assert.deepEqual(
        values.map(value => run(value)),
        answers,
        `${name} differs`,
      );
      return timer(run, values);
    });
  });
const times = await measure(timers);
const fixed = ratios => ratios.map(ratio => ratio.toFixed(2));

console.log(`${machine}. Compiled modules, as multiples of the time by hand.\n`);
for (const [title, workloads] of Object.entries(GROUPS)) {
  const rows = workloads.map(({ name }) => {
    const [byHand, ...others] = times.splice(0, 5);
    return { name, byHand, ratios: others.map(ns => ns / byHand) };
  });
  const means = [0, 1, 2, 3].map(form => geometricMean(rows.map(row => row.ratios[form])));
  printTable(
    [title, 'By hand, ns', 'caseOf', 'match', 'caseOf, uncompiled', 'match, uncompiled'],
    [
      ...rows.map(({ name, byHand, ratios }) => [name, figure(byHand), ...fixed(ratios)]),
      ['**Geometric mean**', '', ...fixed(means)],
    ],
  );
}
