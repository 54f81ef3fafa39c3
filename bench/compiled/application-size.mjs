// What an application weighs with each library, and what one clause does. Passing a limit fails the run.
import { gzipSync } from 'node:zlib';
import { build, transformSync } from 'esbuild';
import { transform } from 'qo-match/compiler';
import qo from 'qo-match/esbuild';
import { printTable } from '../measure.mjs';
import { writeApplication } from './application.mjs';

async function sizeOf(application, plugins = []) {
  const entryPoints = [writeApplication(application)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const rows = [];
for (const isKnown of [true, false])
  for (const sites of [10, 300]) {
    const theirs = await sizeOf({ sites, isKnown, library: 'ts-pattern' });
    const plain = await sizeOf({ sites, isKnown, library: 'qo-match' });
    const compiled = await sizeOf({ sites, isKnown, library: 'qo-match' }, [qo()]);
    const limit = isKnown
      ? Math.floor(sites === 10 ? (theirs * 2) / 3 : theirs)
      : Math.min(plain, theirs + 3400);
    if (compiled > limit) process.exitCode = 1;
    rows.push([
      `${sites} sites, ${isKnown ? 'known' : 'unknown'} parts`,
      theirs,
      plain,
      compiled,
      limit,
    ]);
  }
printTable(['Application, gzipped bytes', 'ts-pattern', 'Uncompiled', 'Compiled', 'Limit'], rows);

const MOST_FOR_A_CLAUSE = 45;

/** With its handler, `() => 1`. */
function bytesOfClause(pattern) {
  const [few, many] = [4, 24].map(count => {
    const clauses = Array.from(
      { length: count },
      (_, n) => `.when(${pattern(`Kind.${String.fromCharCode(97 + n)}`)}, () => ${n % 10})`,
    );
    const { code } = transform(`import { caseOf } from 'qo-match'; import { Kind } from './kinds';
      export default value => caseOf(value, m => m${clauses.join('')}.else(() => 'none'));`);
    return transformSync(code, { minify: true, format: 'esm' }).code.length;
  });
  return Math.round((many - few) / 20);
}

const clauses = [
  part => part,
  part => `{ type: ${part} }`,
  part => `[${part}, true]`,
  part => `{ user: { role: ${part} } }`,
].map(pattern => [`\`${pattern('Kind.a')}\``, bytesOfClause(pattern), MOST_FOR_A_CLAUSE]);
if (clauses.some(([, bytes]) => bytes > MOST_FOR_A_CLAUSE)) process.exitCode = 1;
printTable(['A clause with an unknown part', 'Minified bytes', 'Limit'], clauses);
