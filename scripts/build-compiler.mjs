// Bundles the compiler and the command with their dependencies and the licences, and writes the entry points.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync, transformSync } from 'esbuild';

const FOLDER = 'dist/compiler';
const write = (file, ...lines) => writeFileSync(`${FOLDER}/${file}`, `${lines.join('\n')}\n`);

// Of a package that has both, the ES build can be shaken.
const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
};

// The command and the plugins are two bundles, which share a third with the parser and the compiler. esbuild
// splits only ES modules, so each is made CommonJS afterwards.
const { metafile, outputFiles: bundles } = buildSync({
  ...FOR_NODE,
  entryPoints: { bundle: 'lib/compiler/index.ts', command: 'lib/cli/index.ts' },
  format: 'esm',
  splitting: true,
  chunkNames: 'shared',
  outdir: FOLDER,
  outExtension: { '.js': '.cjs' },
  metafile: true,
  write: false,
});
for (const { path, text } of bundles)
  write(
    basename(path),
    '// This file holds code of other packages. NOTICES.txt has their licences.',
    transformSync(text, { format: 'cjs', platform: 'node', banner: '"use strict";' }).code,
  );

const packages = Object.keys(metafile.inputs).flatMap(
  file => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
const notices = [...new Set(packages)].sort().map(folder => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
write('NOTICES.txt', ...notices);

const IMPORT = "import bundle from './bundle.cjs';";
const TYPES =
  "export { transform, type Site, type Transformed, type Warning } from './bundle.cjs';";
write('index.js', IMPORT, 'export const { transform } = bundle;');
write('index.cjs', "exports.transform = require('./bundle.cjs').transform;");
write('index.d.ts', TYPES);
write('index.d.cts', TYPES);

for (const name of ['vite', 'rollup', 'esbuild', 'webpack', 'loader', 'babel']) {
  // A loader's `raw` is read from its module.
  const raw = name === 'loader' ? ['export const raw = true;'] : [];
  write(`${name}.js`, IMPORT, `export default bundle.${name};`, ...raw);
  write(`${name}.d.ts`, `export { ${name} as default, type Options } from './bundle.cjs';`);
  // Configuration files ask for the function itself, and transpiled ones for its `default`.
  write(
    `${name}.cjs`,
    `module.exports = require('./bundle.cjs').${name};`,
    'module.exports.default = module.exports;',
  );
  write(
    `${name}.d.cts`,
    `import { ${name} } from './bundle.cjs';`,
    `declare const plugin: typeof ${name} & { default: typeof ${name} };`,
    'export = plugin;',
  );
}

write(
  'bin.cjs',
  '#!/usr/bin/env node',
  "require('./command.cjs').main(process.argv.slice(2), require('../../package.json').version);",
);
chmodSync(`${FOLDER}/bin.cjs`, 0o755);

for (const name of ['first', 'second'])
  write(`${name}-loader.cjs`, `module.exports = require('./bundle.cjs').${name}Loader;`);

buildSync({
  ...FOR_NODE,
  entryPoints: ['lib/compiler/plugins/register.ts'],
  outfile: `${FOLDER}/hooks.cjs`,
});
// An expression for the runtime, for a browser's script that cannot import it. New output needs nothing of `earlier`.
const { outputFiles } = buildSync({
  stdin: {
    contents: readFileSync('lib/runtime/index.ts', 'utf8').replace(/.*earlier.*/, ''),
    resolveDir: 'lib/runtime',
    loader: 'ts',
  },
  bundle: true,
  format: 'iife',
  globalName: 'runtime',
  target: 'es2020',
  minify: true,
  // A template would hold real line breaks, and the script must stay on one line.
  supported: { 'template-literal': false },
  write: false,
});
write('runtime-script.js', `(function () { ${outputFiles[0].text.trim()} return runtime; })()`);

write('hooks.js', "import hooks from './hooks.cjs';", 'export const { load } = hooks;');
write('register.js', "import hooks from './hooks.cjs';", 'hooks.register();');
write('register.cjs', "require('./hooks.cjs').register();");
for (const file of ['register.d.ts', 'register.d.cts']) write(file, 'export {};');
