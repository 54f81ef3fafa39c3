import { transformSync } from 'esbuild';
import * as Qo from 'qo-match';
import { transform } from 'qo-match/compiler';
import * as runtime from 'qo-match/runtime';

/** Runs a module, and gives its exports. JSX becomes `[type, props]`. */
export function load(code, filename = 'module.js', modules = {}) {
  const loader = filename.split('.').at(-1).replace(/^js$/, 'jsx');
  const script = transformSync(code, { loader, format: 'cjs', target: 'es2023', jsxFactory: 'h' });
  const known = { 'qo-match': Qo, 'qo-match/runtime': runtime, ...modules };
  const module = { exports: {} };
  const run = new Function(
    'module',
    'exports',
    'require',
    'h',
    `"use strict";${script.code.replace(/^#!.*/, '')}`,
  );
  run(
    module,
    module.exports,
    name => known[name],
    (...args) => args,
  );
  return module.exports;
}

/** A module as it is and compiled, and what the compiler said. */
export function bothWays(code, filename = 'module.js', modules = {}) {
  const result = transform(code, { filename });
  const [plain, compiled] = [code, result.code].map(text => load(text, filename, modules));
  return { ...result, plain, compiled };
}

export const IMPORTS = `import { ${Object.keys(Qo).filter(name => name !== 'case')} } from 'qo-match';`;
