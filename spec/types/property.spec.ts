import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { runs, SEED } from '../helpers/runs';
import { node, ROOT } from '../helpers/processes';
import { PRELUDE, statements } from './generated/program';

const FOLDER = `${ROOT}/.scratch/type-property`;
const INPUTS = runs(60).numRuns;

const LIES = [
  "caseOf(a<'a' | 'b'>(), m => m.when('a', v => admits<typeof v, 'b'>()));",
  '(v: string | 1) => { if (matches(/a/, v)) admits<typeof v, Marked<1, typeof v>>(); };',
];
const truths = statements(SEED, INPUTS);
const all = [...LIES, ...truths];

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  all.forEach((code, index) => writeFileSync(`${FOLDER}/${index}.ts`, `${PRELUDE}\n${code}`));
  const compilerOptions = { skipLibCheck: true, lib: ['ES2022'] };
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: '../../spec/types/tsconfig.json', compilerOptions, include: ['.'] }),
  );
});

afterAll(() => rmSync(FOLDER, { recursive: true }));

test('some of the matches leave a value, and some do not', () => {
  const chains = truths.filter(code => code.includes('const chain'));
  expect(new Set(chains.map(code => code.includes('exhaustive'))).size).toBe(2);
});

test.each(['typescript-5.4', 'typescript', 'typescript-7'])(
  'under %s, the types admit each value that arrives, and each clause that is reached',
  compiler => {
    const { output } = node(`node_modules/${compiler}/bin/tsc`, '-p', FOLDER);
    const errors = [...output.matchAll(/(\d+)\.ts\(.*/g)];
    const surprises = errors.filter(([, index]) => index >= LIES.length);
    expect(surprises.map(([message, index]) => `${message}\n${all[index]}`)).toEqual([]);
    expect(errors).toHaveLength(LIES.length);
  },
);
