// Times compiled modules beside the same logic by hand, with code generation off.
import assert from 'node:assert/strict';
import { configure } from 'qo-match';
import { figure, geometricMean, machine, measure, printTable, timer } from '../measure.mjs';
import { DERIVED } from './derived.mjs';
import { compileForms, importCompiled } from './load.mjs';

configure({ codegen: false });

const WORKLOADS = await Promise.all([
  ...DERIVED.map(async work => ({ ...work, ...(await compileForms(work)) })),
  ...['locals', 'bindings', 'enum-tags', 'enum-pair', 'classes'].map(name =>
    importCompiled(new URL(`${name}.mjs`, import.meta.url)),
  ),
]);

const timers = WORKLOADS.flatMap(({ name, inputs, byHand, byCase, byMatch }) =>
  [byHand, byCase, byMatch].map(run => {
    for (const input of inputs) assert.equal(run(input), byHand(input), `${name} differs`);
    return timer(run, inputs);
  }),
);
const times = await measure(timers);
const rows = WORKLOADS.map(({ name }, index) => {
  const [byHand, ...others] = times.slice(3 * index, 3 * index + 3);
  return { name, byHand, ratios: others.map(ns => ns / byHand) };
});
const means = [0, 1].map(form => geometricMean(rows.map(row => row.ratios[form])));
const fixed = ratios => ratios.map(ratio => ratio.toFixed(2));

console.log(`${machine}. Compiled modules.\n`);
printTable(
  ['Work', 'By hand, ns', 'caseOf ÷ by hand', 'match ÷ by hand'],
  [
    ...rows.map(({ name, byHand, ratios }) => [name, figure(byHand), ...fixed(ratios)]),
    ['**Geometric mean**', '', ...fixed(means)],
  ],
);
