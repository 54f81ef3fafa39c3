// As much of Jest as the portable specs use, on Vitest's matchers, which need nothing of Node.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
} from '@vitest/expect';
import { fn } from '@vitest/spy';
import * as chai from 'chai';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

let assertionCount = 0;
let plannedCount;
const expect = Object.assign(
  value => (assertionCount++, chai.expect(value)),
  chai.expect,
  globalThis[ASYMMETRIC_MATCHERS_OBJECT],
  {
    assertions: count => (plannedCount = count),
  },
);

// workerd has none, and the specs only make bytes with it.
globalThis.Buffer ??= Uint8Array;
chai.config.truncateThreshold = 0;

const tests = [];
const withEach = declare =>
  Object.assign(declare, {
    each: rows => (name, body) =>
      rows.forEach((row, index) =>
        declare(`${name} (${index})`, () => (rows.every(Array.isArray) ? body(...row) : body(row))),
      ),
  });

Object.assign(globalThis, {
  expect,
  jest: { fn },
  describe: withEach((_, body) => body()),
  test: withEach((name, body) => tests.push({ name, body })),
});

/** Runs the tests that have been declared, and throws if one fails. */
export async function runTests() {
  const failures = [];
  for (const { name, body } of tests) {
    [assertionCount, plannedCount] = [0, undefined];
    try {
      await body();
      chai.expect(assertionCount).to.equal(plannedCount ?? assertionCount);
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  if (failures.length) throw new Error(failures.join('\n'));
  console.log(`${tests.length} tests passed`);
}
