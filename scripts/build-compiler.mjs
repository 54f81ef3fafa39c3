// Bundles the compiler with its dependencies and their licences, and writes its entry points.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const FOLDER = 'dist/compiler';
const write = (file, ...lines) => writeFileSync(`${FOLDER}/${file}`, `${lines.join('\n')}\n`);

const { metafile } = buildSync({
  entryPoints: ['lib/compiler/index.ts'],
  outfile: `${FOLDER}/bundle.cjs`,
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  banner: { js: '// This file holds code of other packages. NOTICES.txt has their licences.' },
});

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

for (const name of ['vite', 'rollup', 'esbuild', 'webpack', 'loader']) {
  write(`${name}.js`, IMPORT, `export default bundle.${name};`);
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

write('hooks.js', IMPORT, 'export const { load } = bundle;');
write(
  'register.js',
  "import { register } from 'node:module';",
  "register('./hooks.js', import.meta.url);",
);
write(
  'register.cjs',
  "require('node:module').register('./hooks.js', require('node:url').pathToFileURL(__filename));",
);
for (const file of ['register.d.ts', 'register.d.cts']) write(file, 'export {};');
