// Times the transform beside parsing the same module with the same parser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import { transform } from 'qo-match/compiler';
import { figure, median, printTable } from '../measure.mjs';

const IMPORT = "import { bind, caseOf, range } from 'qo-match';\n";
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
const clause = n =>
  `.when({ kind: 'k${n}', size: range(1, 9), id: bind('id') }, (v, { id }) => v.size + id)`;
const sites = count =>
  times(
    count,
    n => `export const f${n} = v => caseOf(v, m => m${times(4, clause)}.else(() => 0));`,
  );
const clauses = count => `export const f = v => caseOf(v, m => m${times(count, clause)});`;

const MODULES = {
  "Acorn's source, with 10 sites":
    readFileSync(new URL(import.meta.resolve('acorn')), 'utf8') + sites(10),
  'A small module, half of it two sites': readFileSync(
    new URL('bindings.mjs', import.meta.url),
    'utf8',
  ).replace(
    /^import .*'qo-match';/,
    "import { anyOf, match, optional, rest, startsWith } from 'qo-match';",
  ),
  'Nothing but 100 sites': sites(100),
  'Nothing but 1,000 sites': sites(1000),
  'One site of 100 clauses': clauses(100),
  'One site of 1,000 clauses': clauses(1000),
};

function milliseconds(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

const rows = Object.entries(MODULES).map(([name, text]) => {
  const code = IMPORT + text;
  assert(transform(code).sites.every(site => site.compiled === 'fully'));
  const runs = [() => parse(code, { sourceType: 'module' }), () => transform(code)];
  const rounds = Array.from({ length: 31 }, () => runs.map(milliseconds)).slice(10);
  const [parsing, whole] = runs.map((_, index) => median(rounds.map(round => round[index])));
  return [name, figure(parsing), figure(whole), (whole / parsing).toFixed(1)];
});
printTable(['Module', 'Parse, ms', 'Transform, ms', 'Ratio'], rows);
