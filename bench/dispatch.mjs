// Times each way of running a pattern beside hand-written code and other libraries.
import assert from 'node:assert/strict';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { compileForms } from './compiled/load.mjs';
import { build, loadWorkload, release } from './library.mjs';
import { figure, geometricMean, heated, machine, measure, printTable, timer } from './measure.mjs';

const load = names => Promise.all(names.split(' ').map(loadWorkload));
const MAIN = await load('variants state-machine webhooks syntax-tree records rows');
const WORKLOADS = [...MAIN, ...(await load('classes red-black long-list'))];
const compiled = new Map();
for (const work of MAIN) compiled.set(work, { Compiled: (await compileForms(work)).byCase });
const WAYS = ['Generated', 'Planned', 'caseOf'];
const released = way => `${way}, 0.2.0`;

function waysOf(library, { clauses, query, inputs }) {
  const { caseOf, match } = library;
  const reusable = () => (query ? query() : match(clauses)).toFunction();
  return {
    Generated: heated(reusable(), inputs, true, library),
    Planned: heated(reusable(), inputs, false, library),
    caseOf: value => caseOf(value, clauses),
  };
}

function contendersOf(work) {
  const { effect, matchIz } = work;
  const before = waysOf(release, work.release);
  return {
    'By hand': work.byHand,
    ...waysOf(build, work),
    ...compiled.get(work),
    ...Object.fromEntries(WAYS.map(way => [released(way), before[way]])),
    ArkType: work.arkType,
    Effect: Match.type().pipe(...effect()),
    'match-iz': iz.against(...matchIz()),
    'ts-pattern': work.tsPattern,
    'Effect, once': value => Match.value(value).pipe(...effect()),
    'match-iz, once': value => iz.match(value)(...matchIz()),
  };
}

const entries = WORKLOADS.flatMap(work =>
  Object.entries(contendersOf(work)).map(([name, run]) => {
    const { inputs, byHand } = WAYS.map(released).includes(name) ? work.release : work;
    // One at a time: if results were kept, the engine would take all later ones for long-lived.
    for (const input of inputs)
      assert.deepEqual(run(input), byHand(input), `${name} differs on ${work.name}`);
    return { work, name, time: timer(run, inputs) };
  }),
);

const times = new Map(WORKLOADS.map(work => [work, {}]));
(await measure(entries.map(entry => entry.time))).forEach((ns, index) => {
  times.get(entries[index].work)[entries[index].name] = ns;
});

const best = (ns, ...names) => Math.min(...names.map(name => ns[name]));
const BESIDE_OTHERS = {
  'Best peer ÷ generated': ns =>
    best(ns, 'ArkType', 'Effect', 'match-iz', 'ts-pattern') / ns.Generated,
  'Effect or ts-pattern ÷ planned': ns => best(ns, 'Effect', 'ts-pattern') / ns.Planned,
  'Best one-off ÷ caseOf': ns =>
    best(ns, 'ts-pattern', 'Effect, once', 'match-iz, once') / ns.caseOf,
};
const BESIDE_RELEASE = Object.fromEntries(
  WAYS.map(way => [`${way} ÷ 0.2.0`, ns => ns[way] / ns[released(way)]]),
);

function printRatios(columns) {
  const ratios = Object.values(columns);
  const row = work => [work.name, ...ratios.map(ratio => ratio(times.get(work)).toFixed(2))];
  const means = ratios.map(ratio => geometricMean(MAIN.map(work => ratio(times.get(work)))));
  printTable(
    ['Work', ...Object.keys(columns)],
    [
      ...MAIN.map(row),
      ['**Geometric mean**', ...means.map(mean => mean.toFixed(2))],
      ...WORKLOADS.slice(MAIN.length).map(row),
    ],
  );
}

console.log(`${machine}. The median ns a call by hand, and the others as multiples of that.\n`);
const shown = Object.keys(times.get(MAIN[0])).filter(
  name => name !== 'By hand' && !WAYS.map(released).includes(name),
);
printTable(
  ['Work', 'By hand, ns', ...shown],
  WORKLOADS.map(work => {
    const ns = times.get(work);
    const ratios = shown.map(name => (ns[name] ? figure(ns[name] / ns['By hand']) : ''));
    return [work.name, figure(ns['By hand']), ...ratios];
  }),
);
printRatios(BESIDE_OTHERS);
printRatios(BESIDE_RELEASE);
