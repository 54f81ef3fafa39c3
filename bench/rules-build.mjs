// The time and the memory that it takes to read stored subscriptions and to index them. It needs --expose-gc.
import { fromRule, matchAll } from '../dist/index.js';
import { figure, machine, median, printTable } from './measure.mjs';
import { events, subscriptions } from './subscriptions.mjs';

const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);

function build(stored) {
  const [before, start] = [heapUsed(), performance.now()];
  const route = matchAll(m => stored.forEach(({ rule }, id) => m.when(fromRule(rule), () => id)));
  const [ms, bytes] = [performance.now() - start, heapUsed() - before];
  // This keeps the match alive until its memory is measured.
  route.call(events[0]);
  return [ms, bytes / 2 ** 20];
}

const results = [10_000, 100_000].map(count => {
  const stored = subscriptions(count);
  const runs = Array.from({ length: 5 }, () => build(stored));
  return [count, median(runs.map(run => run[0])), median(runs.map(run => run[1]))];
});

console.log(`${machine}. Reading the rules and building matchAll; medians of five.\n`);
printTable(
  ['Rules', 'ms', 'MiB', 'Time ÷ that of 10,000', 'Memory ÷ that of 10,000'],
  results.map(([count, ms, mib]) =>
    [count, ms, mib, ms / results[0][1], mib / results[0][2]].map(figure),
  ),
);
