// Checks one program with tsc, in a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

const FOLDER = '.scratch/type-cost';
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  types: [],
};

const REPORT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log('Peak:', process.resourceUsage().maxRSS))";

/** Instantiations, seconds of checking, and the process's peak resident memory in MB. */
export function compile(source) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  writeFileSync(`${FOLDER}/program.ts`, source);
  const tsc = ['node_modules/typescript/bin/tsc', '-p', FOLDER, '--extendedDiagnostics'];
  const { stdout, status } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...tsc], {
    encoding: 'utf8',
  });
  rmSync(FOLDER, { recursive: true });
  if (status !== 0) throw new Error(stdout);
  const read = label => Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(stdout)[1]);
  return { work: read('Instantiations'), seconds: read('Check time'), peak: read('Peak') / 1024 };
}
