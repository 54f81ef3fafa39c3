// Bundles the ESLint plugin, and writes its entry points. Both lead to one object, as ESLint asks of a plugin.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const write = (file, ...lines) => writeFileSync(`dist/${file}`, `${lines.join('\n')}\n`);

buildSync({
  entryPoints: ['lib/eslint/index.ts'],
  outfile: 'dist/eslint-plugin.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
});

write('eslint.js', "import bundle from './eslint-plugin.cjs';", 'export default bundle.plugin;');
write('eslint.d.ts', "export { plugin as default } from './eslint-plugin.cjs';");
// A configuration in CommonJS asks for the plugin itself, and a transpiled one for its `default`.
write(
  'eslint.cjs',
  "module.exports = require('./eslint-plugin.cjs').plugin;",
  "Object.defineProperty(module.exports, 'default', { value: module.exports });",
);
write(
  'eslint.d.cts',
  "import { plugin } from './eslint-plugin.cjs';",
  'declare const exported: typeof plugin & { default: typeof plugin };',
  'export = exported;',
);
