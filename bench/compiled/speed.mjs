// Times compiled modules beside the same logic by hand, with code generation off.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { configure } from 'qo-match';
import { figure, geometricMean, machine, measure, printTable, timer } from '../measure.mjs';
import { DERIVED } from './derived.mjs';
import { compileForms, importCompiled } from './load.mjs';

configure({ codegen: false });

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
  .flatMap(({ name, inputs, byHand, byCase, byMatch }) =>
    [byHand, byCase, byMatch].map(run => {
      for (const input of inputs) assert.equal(run(input), byHand(input), `${name} differs`);
      return timer(run, inputs);
    }),
  );
const times = await measure(timers);
const fixed = ratios => ratios.map(ratio => ratio.toFixed(2));

console.log(`${machine}. Compiled modules.\n`);
for (const [title, workloads] of Object.entries(GROUPS)) {
  const rows = workloads.map(({ name }) => {
    const [byHand, ...others] = times.splice(0, 3);
    return { name, byHand, ratios: others.map(ns => ns / byHand) };
  });
  const means = [0, 1].map(form => geometricMean(rows.map(row => row.ratios[form])));
  printTable(
    [title, 'By hand, ns', 'caseOf ÷ by hand', 'match ÷ by hand'],
    [
      ...rows.map(({ name, byHand, ratios }) => [name, figure(byHand), ...fixed(ratios)]),
      ['**Geometric mean**', '', ...fixed(means)],
    ],
  );
}
