import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { CLEAN, node, ROOT } from '../helpers/processes';

const FOLDER = `${ROOT}/.scratch/long-chains`;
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

afterAll(() => rmSync(FOLDER, { recursive: true }));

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
  test('checks chains of 200 clauses', () => expect(tsc('-p', FOLDER)).toEqual(CLEAN));
});
