// Counts the checker's work on the same exhaustive matches, written with qo-match and with ts-pattern.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { printTable } from './measure.mjs';

const FOLDER = '.scratch/type-cost';
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const LIBRARIES = {
  'qo-match': {
    header: "import { caseOf } from 'qo-match';",
    match: (value, clauses) =>
      `caseOf(${value}, m => m${clauses.map(clause => `.when(${clause})`).join('\n')}.exhaustive())`,
  },
  'ts-pattern': {
    header: "import { match } from 'ts-pattern';",
    match: (value, clauses) =>
      `match(${value})${clauses.map(clause => `.with(${clause})`).join('\n')}.exhaustive()`,
  },
};

const union = (name, count) =>
  `type ${name} = ${times(count, index => `{ type: '${name}${index}'; field${index}: number }`).join(' | ')};`;

const onUnion = (match, name, count) => `${union(name, count)}
  export const on${name} = (value: ${name}): number =>
    ${match(
      'value',
      times(count, index => `{ type: '${name}${index}' }, v => v.field${index}`),
    )};`;

const pairClauses = times(5, state =>
  times(
    6,
    event =>
      `[{ type: 'S${state}' }, { type: 'E${event}' }], ([s, e]) => s.field${state} + e.field${event}`,
  ),
).flat();

const PROGRAMS = {
  '30 matches of 4 variants': match =>
    times(30, index => onUnion(match, `U${index}v`, 4)).join('\n'),
  'One match of 60 variants': match => onUnion(match, 'V', 60),
  'A 5 × 6 pair of tagged unions': match => `${union('S', 5)} ${union('E', 6)}
    export const step = (pair: [S, E]): number => ${match('pair', pairClauses)};`,
};

function instantiations(source) {
  writeFileSync(`${FOLDER}/program.ts`, source);
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', FOLDER, '--extendedDiagnostics'],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stdout);
  return Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]);
}

mkdirSync(FOLDER, { recursive: true });
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  types: [],
};
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));

const rows = Object.entries(PROGRAMS).map(([name, program]) => {
  const [ours, theirs] = Object.values(LIBRARIES).map(({ header, match }) =>
    instantiations(`${header}\n${program(match)}`),
  );
  if (ours > theirs) process.exitCode = 1;
  return [name, ours.toLocaleString('en'), theirs.toLocaleString('en'), (ours / theirs).toFixed(2)];
});
rmSync(FOLDER, { recursive: true });
printTable(['Program', ...Object.keys(LIBRARIES), 'Ratio'], rows);
