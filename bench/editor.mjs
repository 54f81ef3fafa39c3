// Times completions in TypeScript's language service, beside the same ones with ts-pattern.
import { execFileSync } from 'node:child_process';
import { median, printTable } from './measure.mjs';
import { COMPLETIONS } from './types/completions.mjs';
import { DIALECTS } from './types/dialects.mjs';

const PROCESSES = 3;
const allowed = theirs => Math.max(3 * theirs, 300);

const inNewProcess = (library, name) =>
  JSON.parse(execFileSync(process.execPath, ['bench/types/complete.mjs', library, name]));

const rows = Object.keys(COMPLETIONS).map(name => {
  const runs = Array.from({ length: PROCESSES }, () =>
    Object.keys(DIALECTS).map(library => inNewProcess(library, name)),
  );
  const [first, later] = ['first', 'later'].map(key =>
    [0, 1].map(side => median(runs.map(run => run[side][key]))),
  );
  const isWithin = [first, later].every(([ours, theirs]) => ours <= allowed(theirs));
  return [name, ...[...first, ...later].map(Math.round), isWithin ? 'within' : 'OVER'];
});
printTable(
  ['Completion', 'First, ms', 'ts-pattern', 'After an edit, ms', 'ts-pattern', 'Limit'],
  rows,
);
