import { CLEAN, node } from '../helpers/processes';

test("real packages' values pass in Vitest", () => {
  const result = node('node_modules/vitest/vitest.mjs', 'run', '--dir', 'spec/vitest');
  expect(result).toEqual({ status: 0, output: expect.stringMatching(/Test Files +1 passed/) });
});

test('and their types check', () => {
  expect(node('node_modules/typescript/bin/tsc', '-p', 'spec/vitest')).toEqual(CLEAN);
});
