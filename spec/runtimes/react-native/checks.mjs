// What Babel's classes and Hermes could change, in each way of running.
import assert from 'node:assert/strict';
import * as Qo from 'qo-match';

const { and, anyOf, arrayOf, bind, caseOf, configure, eq, lazy, match, range, rest } = Qo;

function answers(pattern, values) {
  const build = m => m.when(pattern, () => true).else(() => false);
  const direct = values.map(value => caseOf(value, build));
  for (const codegen of [false, true]) {
    configure({ codegen });
    const run = match(build).toFunction();
    for (let round = 0; round < 210; round++) assert.deepEqual(values.map(run), direct);
  }
  return direct;
}

class Empty {}
class Shape {
  area() {}
}
class Square extends Shape {}
class Timeout extends Error {}
function isBig(n) {
  return n > 9;
}

for (const [pattern, hit, miss] of [
  [Empty, new Empty(), {}],
  [Shape, new Square(), new Empty()],
  [Timeout, new Timeout(), new Error()],
  [Error, new Timeout(), { message: '' }],
  [Promise, Promise.resolve(), { then() {} }],
  [String, '', 0],
  [Array, [], {}],
  [Function, isBig, {}],
  [isBig, 10, 9],
  [n => n > 9, 10, 9],
  [/^a/g, 'a', ['a']],
  [new Date(1), new Date(1), 1],
  [new Set([1]), 1, 2],
  [new Map([['a', Number]]), new Map([['a', 1]]), new Map()],
  [{ [Symbol.for('id')]: 1 }, { id: 1 }, {}],
  [{ toString: Function }, { toString() {} }, {}],
  [
    [bind('a'), rest(), bind('a')],
    [[1], 0, [1]],
    [[1], 0, [2]],
  ],
  [arrayOf({ n: range(1, 2) }), Array(9).fill({ n: 1 }), Array(9).fill({ n: 3 })],
  [eq(new Map([[1, new Set([[2]])]])), new Map([[1, new Set([[2]])]]), new Map([[1, new Set()]])],
  [eq(new Uint8Array([1])), new Uint8Array([1]), new Int8Array([1])],
  [eq(new TypeError('a')), new TypeError('a'), new Error('a')],
])
  assert.deepEqual(answers(pattern, [hit, miss]), [true, false]);

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

const missed = errorOf(() => caseOf({ a: 'é'.repeat(300) }, m => m.when(1).exhaustive()));
assert.deepEqual(
  [Error, Qo.QoError, Qo.NoMatchError, Qo.DepthLimitError].map(type => missed instanceof type),
  [true, true, true, false],
);
assert.deepEqual(/^No clause matched { a: "é+…\./.test(missed.message), true);

const nested = anyOf(1, arrayOf(lazy(() => nested)));
const circular = [];
circular.push(circular);
assert.throws(() => nested.match(circular), { name: 'DepthLimitError' });
assert.throws(() => and(async () => false).match(1), { name: 'AsyncPatternError' });
assert.throws(() => caseOf(1, m => m.with(1)), { name: 'InvalidPatternError', message: /m\.when/ });
assert.throws(() => [1].map(and(1).match), { name: 'InvalidPatternError', message: /toFunction/ });
assert.throws(() => caseOf(1, m => m.when(range)), { name: 'InvalidPatternError' });
