// Times templates, compiled and not, beside hand-written parsers that accept the same strings.
import assert from 'node:assert/strict';
import { compileForms } from './compiled/load.mjs';
import { figure, machine, measure, printTable, timer } from './measure.mjs';
import { randomSource } from './random.mjs';

const { below, pick, many } = randomSource(12);
const user = () => pick(['rob', 'ann', 'a-much-longer-name', '']);

function toInteger(digits) {
  const number = /^-?\d+$/.test(digits) ? Number(digits) : NaN;
  return Number.isSafeInteger(number) ? number : undefined;
}

const isSegment = text => text !== '' && !text.includes('/');

const WORKLOADS = [
  {
    name: 'Three routes',
    inputs: many(1000, () =>
      pick([
        `/users/${user()}/posts/${below(9999)}`,
        `/users/${user()}`,
        `/files/a/${below(99)}.txt`,
        '/about',
      ]),
    ),
    clauses: `m => m
      .when(template('/users/{name:segment}/posts/{id:int}'), (_, { name, id }) => name.length + id)
      .when(template('/users/{name:segment}'), (_, { name }) => name.length)
      .when(template('/files/{path}'), (_, { path }) => path.length)
      .else(() => -1)`,
    byHand(path) {
      if (path.startsWith('/users/')) {
        const end = path.indexOf('/posts/', 7);
        const name = end < 0 ? path.slice(7) : path.slice(7, end);
        if (!isSegment(name)) return -1;
        if (end < 0) return name.length;
        const id = toInteger(path.slice(end + 7));
        return id === undefined ? -1 : name.length + id;
      }
      return path.startsWith('/files/') ? path.slice(7).length : -1;
    },
  },
  {
    name: 'A line of a log',
    inputs: many(
      1000,
      () => `[${pick(['info', 'warn'])}] ${user()} took ${below(999)}${pick(['ms', 'ms', 's'])}`,
    ),
    clauses: `m => m
      .when(template('[{level}] {who} took {time:int}ms'), (_, { level, who, time }) => level.length + who.length + time)
      .else(() => -1)`,
    byHand(line) {
      if (!line.startsWith('[') || !line.endsWith('ms')) return -1;
      const close = line.indexOf('] ', 1);
      const took = close < 0 ? -1 : line.indexOf(' took ', close + 2);
      const time = took < 0 ? undefined : toInteger(line.slice(took + 6, -2));
      return time === undefined
        ? -1
        : line.slice(1, close).length + line.slice(close + 2, took).length + time;
    },
  },
  {
    name: 'A key and a value',
    inputs: many(1000, () => `${user()}${pick(['=', '=', ' '])}${below(999)}`),
    clauses: `m => m.when(template('{key}={text}'), (_, { key, text }) => key.length + text.length).else(() => -1)`,
    byHand(pair) {
      const at = pair.indexOf('=');
      return at < 0 ? -1 : pair.slice(0, at).length + pair.slice(at + 1).length;
    },
  },
];

const timers = [];
for (const work of WORKLOADS) {
  const { byCase, byMatch, plain } = await compileForms(work);
  for (const run of [work.byHand, byCase, byMatch, plain.byCase, plain.byMatch]) {
    assert.deepEqual(
      work.inputs.map(input => run(input)),
      work.inputs.map(work.byHand),
    );
    timers.push(timer(run, work.inputs));
  }
}
const times = await measure(timers);

console.log(`${machine}. Templates, as multiples of the time by hand.\n`);
printTable(
  ['Workload', 'By hand, ns', 'caseOf', 'match', 'caseOf, uncompiled', 'match, uncompiled'],
  WORKLOADS.map(({ name }) => {
    const [byHand, ...others] = times.splice(0, 5);
    return [name, figure(byHand), ...others.map(ns => (ns / byHand).toFixed(2))];
  }),
);
