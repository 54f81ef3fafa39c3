// An ESLint rule. The published ones pass over imports of types, which here count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function fileOf(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [`${path}.ts`, `${path}/index.ts`].find(existsSync);
}

const importsOf = file =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => fileOf(fileName, file) ?? []);

/** A chain of imports from `file` to `goal`, if there is one. */
function chainTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const chain = chainTo(goal, next, seen);
    if (chain) return [file, ...chain];
  }
  return undefined;
}

export default {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{chain}}' } },
  create(context) {
    const { filename, cwd } = context;
    const seen = new Set();
    function check({ source }) {
      const file = source && fileOf(source.value, filename);
      const chain = file && chainTo(filename, file, seen);
      if (!chain) return;
      const data = { chain: chain.map(step => relative(cwd, step)).join(' → ') };
      context.report({ node: source, messageId: 'cycle', data });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
