import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { asChains } from '../helpers/as-chains.cjs';
import { CLEAN, node, ROOT } from '../helpers/processes';

const FOLDER = `${ROOT}/.scratch/long-chains`;
const AS_CHAINS = `${ROOT}/.scratch/as-chains`;
const times = (make, separator) =>
  Array.from({ length: 200 }, (_, index) => make(index)).join(separator);

const chain = (name, input, pattern) =>
  `export const ${name} = (value: ${input}): number => caseOf(value, m => m${times(index => `.when(${pattern(index)}, () => 1)`, '\n')}.exhaustive());`;

beforeAll(() => {
  const tags = times(index => `'t${index}'`, ' | ');
  const chains = [
    chain('literals', tags, index => `'t${index}'`),
    chain(
      'variants',
      times(index => `{ tag: 't${index}'; value${index}: number }`, ' | '),
      index => `{ tag: 't${index}' }`,
    ),
    chain(
      'oneMember',
      `{ event: { tag: ${tags}; data?: { id: number } } }`,
      index => `{ event: { tag: 't${index}' } }`,
    ),
    `export const table = (value: ${tags}): number => caseOf(value).cases({ ${times(index => `t${index}: tag => tag.length`, ', ')} });`,
    `export const wide = (value: string): number => caseOf(value)${times(index => `.when('t${index}', () => 1)`, '\n')}.else(() => 0);`,
    chain('pairs', `[${tags}, { id: number }]`, index => `'t${index}', Any`),
  ];
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/chains.ts`,
    `import { Any, caseOf } from 'qo-match';\n${chains.join('\n')}`,
  );
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: '../../spec/types/tsconfig.json', include: ['.'] }),
  );
});

// In a chain, TypeScript cannot bring an expected result to the handlers before the ending. These files test that it does.
const OF_EXPECTED_RESULTS = ['async-results.ts', 'reach.ts'];

beforeAll(() => {
  cpSync(`${ROOT}/spec/types/is.ts`, `${AS_CHAINS}/is.ts`);
  mkdirSync(`${AS_CHAINS}/api`);
  for (const name of readdirSync(`${ROOT}/spec/types/api`))
    if (!OF_EXPECTED_RESULTS.includes(name))
      writeFileSync(
        `${AS_CHAINS}/api/${name}`,
        asChains(readFileSync(`${ROOT}/spec/types/api/${name}`, 'utf8')),
      );
  cpSync(`${FOLDER}/tsconfig.json`, `${AS_CHAINS}/tsconfig.json`);
});

afterAll(() => [FOLDER, AS_CHAINS].forEach(folder => rmSync(folder, { recursive: true })));

test('a callback with an ending is rewritten as a chain', () => {
  expect(asChains('caseOf(v, m => m.when(1).else());')).toBe('caseOf(v).when(1).else();');
});

describe.each([
  ['typescript-5.4', '5.4'],
  ['typescript', '6.'],
  ['typescript-7', '7.'],
])('%s', (compiler, version) => {
  const tsc = (...args) => node(`node_modules/${compiler}/bin/tsc`, ...args);

  test('is that version', () => expect(tsc('--version').output).toContain(`Version ${version}`));
  test.each([
    ['strict', ['-p', 'spec/types']],
    ['exactOptionalPropertyTypes', ['-p', 'spec/types/tsconfig.exact.json']],
    ['noUncheckedIndexedAccess', ['-p', 'spec/types', '--noUncheckedIndexedAccess']],
    ['both', ['-p', 'spec/types/tsconfig.exact.json', '--noUncheckedIndexedAccess']],
  ])('passes the type tests under %s', (_, args) => expect(tsc(...args)).toEqual(CLEAN));
  test('passes them as chains too', () => expect(tsc('-p', AS_CHAINS)).toEqual(CLEAN));
  test('checks chains of 200 clauses', () => expect(tsc('-p', FOLDER)).toEqual(CLEAN));
});
