import { CLEAN, node } from '../helpers/processes';

// The neighbours are ES modules, and one of them is Vitest, so these tests run there.
test('the suites beside this file pass in Vitest', () => {
  const result = node(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--dir',
    'spec/package',
    '.test.mts',
  );
  expect(result).toEqual({ status: 0, output: expect.stringMatching(/Test Files +3 passed/) });
});

test("their types check against the real packages' own", () => {
  expect(node('node_modules/typescript/bin/tsc', '-p', 'spec/package')).toEqual(CLEAN);
});
