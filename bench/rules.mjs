// Times `matchAll` and `match` on stored subscriptions, beside a loop over sift's tests. None may generate code.
import assert from 'node:assert/strict';
import sift from 'sift';
import { configure, fromRule, match, matchAll } from '../dist/index.js';
import { figure, machine, measure, median, printTable, timer } from './measure.mjs';
import { events, subscriptions } from './subscriptions.mjs';

configure({ codegen: false });

const COUNTS = [1000, 10_000];

const idsPassing = tests => event => {
  const ids = [];
  for (let id = 0; id < tests.length; id++) if (tests[id](event)) ids.push(id);
  return ids;
};

function timed(run) {
  const start = performance.now();
  const results = events.map(run);
  return { results, ns: ((performance.now() - start) * 1e6) / events.length };
}

const rows = COUNTS.map(count => {
  const stored = subscriptions(count);
  const build = m => stored.forEach(({ rule }, id) => m.when(fromRule(rule), () => id));
  const [all, first] = [matchAll(build).toFunction(), match(build).toFunction()];
  const bySift = idsPassing(stored.map(({ query }) => sift(query)));
  // One pass of sift takes seconds, so it runs in this process alone, where it also checks our answers.
  const timers = [all, first].map(run => timer(run, events));
  if (process.send) return { timers };
  const passes = [0, 1, 2].map(() => timed(bySift));
  const [{ results: expected }] = passes;
  assert.deepEqual(events.map(all), expected);
  assert.deepEqual(
    events.map(first),
    expected.map(ids => ids[0]),
  );
  const matches = expected.flat().length / events.length;
  return { count, matches, timers, bySift: median(passes.map(pass => pass.ns)) };
});

const times = await measure(rows.flatMap(row => row.timers));

console.log(`${machine}. Time for one of ${events.length} events.\n`);
printTable(
  [
    'Rules',
    'Matches',
    'matchAll, µs',
    'match, µs',
    'sift, µs',
    'sift ÷ matchAll',
    '÷ matchAll of 1,000',
  ],
  rows.map(({ count, matches, bySift }, index) => {
    const [all, first] = times.slice(2 * index);
    const micros = [all, first, bySift].map(ns => figure(ns / 1000));
    return [
      figure(count),
      figure(matches),
      ...micros,
      figure(bySift / all),
      (all / times[0]).toFixed(2),
    ];
  }),
);
