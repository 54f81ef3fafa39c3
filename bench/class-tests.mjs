// Times the test of one class, hit and miss, beside `instanceof`. All values are of this realm.
import assert from 'node:assert/strict';
import { and } from '../dist/index.js';
import { heated, measure, printTable, timer } from './measure.mjs';
import { randomSource } from './random.mjs';

class Circle {}
class Square {}

const { pick, many } = randomSource(9);
const OTHERS = [new Square(), {}, [], 'text'];

// Each has its own functions, as it would in a program.
const CLASSES = [
  ["A user's class", Circle, value => value instanceof Circle, value => value instanceof Circle],
  ['Error', Error, value => value instanceof Error, value => value instanceof Error],
  ['Map', Map, value => value instanceof Map, value => value instanceof Map],
];

const timers = CLASSES.flatMap(([, type, ...byHand]) =>
  [many(1000, () => new type()), many(1000, () => pick(OTHERS))].flatMap((inputs, index) => {
    const generated = heated(and(type).toFunction(), inputs, true);
    assert.deepEqual(inputs.map(generated), inputs.map(byHand[index]));
    return [timer(generated, inputs), timer(byHand[index], inputs)];
  }),
);

const times = await measure(timers);
printTable(
  ['Generated ÷ by hand', 'Hit', 'Miss'],
  CLASSES.map(([name], row) => [
    name,
    ...[4 * row, 4 * row + 2].map(at => (times[at] / times[at + 1]).toFixed(2)),
  ]),
);
