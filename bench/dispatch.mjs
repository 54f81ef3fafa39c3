// Times each way of running a pattern beside hand-written code and other libraries.
import assert from 'node:assert/strict';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { caseOf, match } from '../dist/index.js';
import { figure, geometricMean, heated, machine, measure, printTable, timer } from './measure.mjs';
import classes from './workloads/classes.mjs';
import longList from './workloads/long-list.mjs';
import records from './workloads/records.mjs';
import redBlack from './workloads/red-black.mjs';
import rows from './workloads/rows.mjs';
import stateMachine from './workloads/state-machine.mjs';
import syntaxTree from './workloads/syntax-tree.mjs';
import variants from './workloads/variants.mjs';
import webhooks from './workloads/webhooks.mjs';

const MAIN = [variants, stateMachine, webhooks, syntaxTree, records, rows];
const WORKLOADS = [...MAIN, classes, redBlack, longList];

function contendersOf(work) {
  const { inputs, clauses, query, effect, matchIz } = work;
  const reusable = () => (query ? query() : match(clauses)).toFunction();
  return {
    'By hand': work.byHand,
    Generated: heated(reusable(), inputs, true),
    Planned: heated(reusable(), inputs, false),
    ArkType: work.arkType,
    Effect: Match.type().pipe(...effect()),
    'match-iz': iz.against(...matchIz()),
    caseOf: value => caseOf(value, clauses),
    'ts-pattern': work.tsPattern,
    'Effect, once': value => Match.value(value).pipe(...effect()),
    'match-iz, once': value => iz.match(value)(...matchIz()),
  };
}

const entries = WORKLOADS.flatMap(work => {
  const expected = work.inputs.map(input => work.byHand(input));
  return Object.entries(contendersOf(work)).map(([name, run]) => {
    const answers = work.inputs.map(input => run(input));
    assert.deepEqual(answers, expected, `${name} differs on ${work.name}`);
    return { work, name, time: timer(run, work.inputs) };
  });
});

const times = new Map(WORKLOADS.map(work => [work, {}]));
(await measure(entries.map(entry => entry.time))).forEach((ns, index) => {
  times.get(entries[index].work)[entries[index].name] = ns;
});

const best = (ns, ...names) => Math.min(...names.map(name => ns[name]));
const RATIOS = {
  'Generated ÷ by hand': ns => ns.Generated / ns['By hand'],
  'Best peer ÷ generated': ns =>
    best(ns, 'ArkType', 'Effect', 'match-iz', 'ts-pattern') / ns.Generated,
  'Effect or ts-pattern ÷ planned': ns => best(ns, 'Effect', 'ts-pattern') / ns.Planned,
  'Best one-off ÷ caseOf': ns =>
    best(ns, 'ts-pattern', 'Effect, once', 'match-iz, once') / ns.caseOf,
};

console.log(`${machine}. Median ns a call.\n`);
printTable(
  ['Work', ...Object.keys(times.get(variants))],
  WORKLOADS.map(work => [work.name, ...Object.values(times.get(work)).map(figure)]),
);
const ratios = Object.values(RATIOS);
const ratioRow = work => [work.name, ...ratios.map(ratio => ratio(times.get(work)).toFixed(2))];
printTable(
  ['Work', ...Object.keys(RATIOS)],
  [
    ...MAIN.map(ratioRow),
    [
      '**Geometric mean**',
      ...ratios.map(ratio => geometricMean(MAIN.map(work => ratio(times.get(work)))).toFixed(2)),
    ],
    ...WORKLOADS.slice(MAIN.length).map(ratioRow),
  ],
);
