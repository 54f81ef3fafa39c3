// Throwaway matchers, very many clauses, deep equality, and memory. Needs `node --expose-gc`.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { isMatching, P } from 'ts-pattern';
import { and, anyOf, bind, eq, match, range } from '../dist/index.js';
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
const taggedLast = index => ({ [`k${index}`]: Number, tag: `t${index}` });
const names = count => many(count, index => bind(`n${index}`));
const ownKey = index => ({ [`k${index}`]: 1 });

// The input matches the first clause, so that the calls before the plan add little to its time.
const FIRST = { tag: 't0', k0: 1 };
const compiled = (count, pattern, first = FIRST) =>
  heated(clausesOf(count, pattern), [first], true);

function dispatchTimer(count, pattern) {
  const run = compiled(count, pattern);
  const input = index => ({ tag: `t${index}`, [pattern === tagged ? 'k' : `k${index}`]: 1 });
  const inputs = JSON.parse(JSON.stringify(many(1000, () => input(below(count)))));
  assert(inputs.every(each => `t${run(each) - 1}` === each.tag));
  return timer(run, inputs);
}

/** A match that binds this many names, and a loop that fills the same object by hand. */
function namesTimers(count) {
  const keys = many(count, index => `n${index}`);
  const byHand = items => {
    const bindings = {};
    for (let index = 0; index < count; index++) bindings[keys[index]] = items[index];
    return bindings;
  };
  const items = many(count, Number);
  return [compiled(1, () => names(count), items), byHand].map(run => timer(run, [items]));
}

const rowsOf = count => many(count, id => ({ id, user: { name: `user ${id}` } }));

function eqTimer(data, value, expected) {
  const isEqual = eq(data).toFunction();
  assert.equal(isEqual(value), expected);
  return timer(isEqual, [value]);
}

/** The two hold the same records, in opposite orders. */
const collectionTimer = (count, collect) =>
  eqTimer(collect(rowsOf(count)), collect(rowsOf(count).reverse()), true);

const toSet = rows => new Set(rows);
const toMap = rows => new Map(rows.map(row => [row, row.id]));
const [smallNames, largeNames] = [500, 5000].map(namesTimers);

/** Each is a pair of timers, whose ratio is the figure. */
const PAIRS = {
  'Throwaway filter of 10 items: qo-match, ts-pattern': throwaways.map(filter =>
    timer(filter, lists),
  ),
  'Dispatch: 10,000 tagged clauses, 100': [10_000, 100].map(count => dispatchTimer(count, tagged)),
  'The same with the tag last, after a key each': [10_000, 100].map(count =>
    dispatchTimer(count, taggedLast),
  ),
  'A match that binds names: 5,000, 500': [largeNames[0], smallNames[0]],
  'Filling the same objects by hand': [largeNames[1], smallNames[1]],
  '`eq` on 20,000 rows: the first differs, none does': [
    eqTimer(rowsOf(20_000), rowsOf(20_000).with(0, { id: -1, user: {} }), false),
    eqTimer(rowsOf(20_000), rowsOf(20_000), true),
  ],
  '`eq` on Sets of records in opposite orders: 2,000, 200': [2000, 200].map(count =>
    collectionTimer(count, toSet),
  ),
  'The same for Maps with records as keys': [2000, 200].map(count => collectionTimer(count, toMap)),
};
const pairTimes = await measure(Object.values(PAIRS).flat());

function heapAfterCollecting() {
  globalThis.gc();
  return getHeapStatistics().used_heap_size;
}

const SCALED = {
  'Tagged clauses': count => compiled(count, tagged),
  'Clauses with the tag last': count => compiled(count, taggedLast),
  'Clauses on a key each': count => compiled(count, ownKey),
  'Overlapping clauses': count => compiled(count, overlapping, { k0: 0, j0: 0 }),
  'Names in one pattern': count => compiled(1, () => names(count), []),
};

/** What one match of this size takes to build, plan and emit: µs, and the bytes that it keeps. */
function buildCost(make, count) {
  // All are kept to the end, so that freeing one sample does not hide the size of the next.
  const kept = [];
  const samples = many(5, () => {
    const before = heapAfterCollecting();
    const start = performance.now();
    const matches = many(10_000 / count, () => make(count));
    const micros = (performance.now() - start) * 1000;
    kept.push(matches);
    return [micros, heapAfterCollecting() - before].map(total => total / matches.length);
  });
  return [0, 1].map(column => median(samples.map(sample => sample[column])));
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

printTable(
  ['Measure', 'First, ns', 'Second, ns', 'Ratio'],
  Object.keys(PAIRS).map((name, index) => {
    const [first, second] = pairTimes.slice(2 * index);
    return [name, figure(first), figure(second), Number((first / second).toPrecision(3))];
  }),
);
printTable(
  ['5,000 ÷ 500', 'Time', 'Memory', 'µs for one', 'Bytes for one'],
  Object.entries(SCALED).map(([name, make]) => {
    const [small, large] = [500, 5000].map(count => buildCost(make, count));
    const ratios = large.map((cost, column) => (cost / small[column]).toFixed(1));
    return [name, ...ratios, ...large.map(cost => figure(cost / 5000))];
  }),
);
console.log(
  `Bytes allocated a call: ${figure(bytesPerCall(true))} generated, ${figure(bytesPerCall(false))} planned`,
);
console.log(`Bytes kept for each dropped matcher: ${figure(bytesPerDroppedMatcher())}`);
