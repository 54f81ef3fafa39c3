// Imports modules through the compiler's plugin for esbuild.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import qo from 'qo-match/esbuild';
import { FORMS, moduleOf } from './derived.mjs';

const FOLDER = fileURLToPath(new URL('../../.scratch/compiled/', import.meta.url));
mkdirSync(FOLDER, { recursive: true });

/** The compiler does not look into an external module, so what that declares stays unknown. */
const hide = filter => ({
  name: 'hide',
  setup: ({ onResolve }) =>
    onResolve({ filter }, ({ path }) => ({
      path: new URL(path, import.meta.url).href,
      external: true,
    })),
});

export async function importCompiled(file, { isKnown }) {
  const outfile = `${FOLDER}${isKnown ? 'known' : 'unknown'}-${basename(file)}`;
  const plugins = [hide(isKnown ? /workloads\// : /domain\.mjs$/), qo()];
  await build({
    entryPoints: [file],
    outfile,
    bundle: true,
    format: 'esm',
    external: ['qo-match', 'ts-pattern'],
    plugins,
  });
  const code = readFileSync(outfile, 'utf8');
  assert(!/\bcaseOf\(/.test(code), `${file} is not compiled`);
  // A match with an unknown part is left to the library.
  assert(!isKnown || !/\bmatch\(/.test(code), `${file} has a match that is not compiled`);
  assert.equal(
    /\b(fits\w*|compare)\(/.test(code),
    !isKnown,
    `${file} has other parts than it should`,
  );
  return { ...(await import(pathToFileURL(outfile))), plain: await import(pathToFileURL(file)) };
}

/** One expression as a module of its own. It gives that module's value, compiled and not. */
export async function compileExpression(name, expression) {
  const file = `${FOLDER}${name.replace(/\W+/g, '-')}.mjs`;
  writeFileSync(file, moduleOf(expression));
  return importCompiled(file, { isKnown: true });
}

/** A workload's clauses as a compiled `caseOf` and a compiled `match`. */
export async function compileForms({ name, clauses }) {
  const [byCase, built] = await Promise.all(
    Object.entries(FORMS).map(([form, spell]) =>
      compileExpression(`${name}-${form}`, spell(clauses)),
    ),
  );
  const formsOf = (once, reused) => ({
    byCase: once.default,
    byMatch: reused.default.toFunction(),
  });
  return { ...formsOf(byCase, built), plain: formsOf(byCase.plain, built.plain) };
}
