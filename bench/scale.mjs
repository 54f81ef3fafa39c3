// Throwaway matchers, very many clauses, and memory. Needs `node --expose-gc`.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { isMatching, P } from 'ts-pattern';
import { and, anyOf, match, range } from '../dist/index.js';
import { figure, heated, measure, median, printTable, timer } from './measure.mjs';
import { randomSource } from './random.mjs';
import records from './workloads/records.mjs';
import stateMachine from './workloads/state-machine.mjs';

const { below, many } = randomSource(8);

const lists = many(100, index => records.inputs.slice(index * 10, index * 10 + 10));
const throwaways = [
  list =>
    list.filter(and({ age: range(18, 30), address: { city: 'Oslo' }, name: /^Rob/ }).toFunction()),
  list =>
    list.filter(
      isMatching({
        age: P.number.between(18, 30),
        address: { city: 'Oslo' },
        name: P.string.regex(/^Rob/),
      }),
    ),
];
assert.deepEqual(...throwaways.map(filter => lists.map(filter)));

const clausesOf = (count, pattern) =>
  match(m => {
    for (let index = 0; index < count; index++) m.when(pattern(index), () => index + 1);
  }).toFunction();

const tagged = index => ({ tag: `t${index}` });
const overlapping = index => ({
  [`k${index % 7}`]: anyOf(index % 3, 9),
  [`j${index % 5}`]: index % 4,
});
const compiled = (count, pattern) =>
  heated(clausesOf(count, pattern), [pattern === tagged ? tagged(0) : {}], true);

function dispatchTimer(count) {
  const run = compiled(count, tagged);
  const inputs = JSON.parse(JSON.stringify(many(1000, () => tagged(below(count)))));
  assert(inputs.every(input => `t${run(input) - 1}` === input.tag));
  return timer(run, inputs);
}

const [ours, theirs, few, thousands] = await measure([
  ...throwaways.map(filter => timer(filter, lists)),
  dispatchTimer(100),
  dispatchTimer(10_000),
]);

function heapAfterCollecting() {
  globalThis.gc();
  return getHeapStatistics().used_heap_size;
}

/** Building and compiling 20,000 clauses in matches of this size: µs and retained bytes a clause. */
function buildCost(count) {
  const samples = many(5, () => {
    const before = heapAfterCollecting();
    const start = performance.now();
    const kept = many(20_000 / count, () => compiled(count, tagged));
    const micros = (performance.now() - start) * 1000;
    return [micros, heapAfterCollecting() - before].map(total => total / (kept.length * count));
  });
  return samples.toSorted((a, b) => a[0] - b[0])[2];
}

function sourceLength(count) {
  const original = Function;
  let length;
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => ((length = args.at(-1).length), new target(...args)),
  });
  compiled(count, overlapping);
  globalThis.Function = original;
  return length;
}

/** Few enough calls that no collection hides what they allocate. */
function bytesPerCall(codegen) {
  const { inputs, clauses } = stateMachine;
  const run = heated(match(clauses).toFunction(), inputs, codegen);
  const pass = () => {
    for (let call = 0; call < 20_000; call++) run(inputs[call % inputs.length]);
  };
  const samples = many(50, () => {
    const before = heapAfterCollecting();
    pass();
    return (getHeapStatistics().used_heap_size - before) / 20_000;
  });
  return median(samples);
}

/** What stays of hot matchers that are dropped, once the engine has aged out its own code cache. */
function bytesPerDroppedMatcher() {
  const churn = () => {
    for (let index = 0; index < 5000; index++)
      heated(and({ [`key${below(1e9)}`]: index }).toFunction(), [{}], true);
    return Math.min(...many(12, heapAfterCollecting));
  };
  const before = churn();
  return Math.max(0, churn() - before) / 5000;
}

const ratio = (name, top, bottom) => [name, figure(top), figure(bottom), (top / bottom).toFixed(2)];
const [large, small] = [10_000, 1000].map(buildCost);
printTable(
  ['Measure', 'First', 'Second', 'Ratio'],
  [
    ratio('Throwaway filter of 10 items, ns: qo-match, ts-pattern', ours, theirs),
    ratio('Dispatch, ns: 10,000 tagged clauses, 100', thousands, few),
    ratio('Build and compile, µs a clause: 10,000 clauses, 1,000', large[0], small[0]),
    ratio('Memory, bytes a clause: 10,000 clauses, 1,000', large[1], small[1]),
    ratio('Source, characters: 400 overlapping clauses, 100', sourceLength(400), sourceLength(100)),
  ],
);
console.log(
  `Bytes allocated a call: ${figure(bytesPerCall(true))} generated, ${figure(bytesPerCall(false))} planned`,
);
console.log(`Bytes kept for each dropped matcher: ${figure(bytesPerDroppedMatcher())}`);
