// Times compiled modules beside the same logic by hand, with code generation off.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { configure } from 'qo-match';
import { transform } from 'qo-match/compiler';
import 'qo-match/register';
import { figure, geometricMean, machine, measure, printTable, timer } from '../measure.mjs';
import { DERIVED, FORMS, moduleOf } from './derived.mjs';

configure({ codegen: false });
const FOLDER = new URL('../../.scratch/compiled/', import.meta.url);
mkdirSync(FOLDER, { recursive: true });

function importCompiled(url) {
  const { sites } = transform(readFileSync(url, 'utf8'));
  assert(sites.length && sites.every(site => site.compiled !== 'no'), `${url} is not compiled`);
  return import(url);
}

async function derive({ name, inputs, byHand, clauses }, index) {
  const [byCase, built] = await Promise.all(
    Object.entries(FORMS).map(async ([form, spell]) => {
      const url = new URL(`${index}-${form}.mjs`, FOLDER);
      writeFileSync(url, moduleOf(spell(clauses)));
      return (await importCompiled(url)).default;
    }),
  );
  return { name, inputs, byHand, byCase, byMatch: built.toFunction() };
}

const WORKLOADS = await Promise.all([
  ...DERIVED.map(derive),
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
