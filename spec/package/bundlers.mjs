// Builds a program with each tool and the packed compiler, from an ES and a CommonJS configuration.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { strangersProject } from './stranger.mjs';

const { folder, write } = strangersProject([
  'vite',
  'rollup',
  'esbuild',
  'webpack',
  'typescript',
  '@types/node',
]);

const program = type => `import { bind, caseOf, match, range } from 'qo-match';
const label = (reply${type}) => caseOf(reply, m => m
  .when({ kind: 'ok', status: range(200, 299), body: bind('body') }, (_, { body }) => body)
  .when({ kind: 'bad' }, () => {
    throw new Error('thrown on line 5');
  })
  .else(() => 'failed'));
const twice = match(m => m.when(Number, n => n * 2));
console.log(label({ kind: 'ok', status: 204, body: 'fine' }), label(null), twice.call(21));
label({ kind: 'bad' });`;

write({
  'main.js': program(''),
  'main.ts': program(': unknown'),
  'partly.js':
    "import { matches } from 'qo-match';\nconsole.log(matches({ a: Intl.Locale }, { a: 1 }));",
  // Stands for any loader that comes first and gives a map.
  'strip-types.cjs': `module.exports = function (code) {
    const out = require('esbuild').transformSync(code, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath, banner: '\\n\\n' });
    this.callback(null, out.code, JSON.parse(out.map));
  };`,
});

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

function assertRuns(args, source) {
  const { output } = node('--enable-source-maps', ...args);
  assert.match(output, /^fine failed 42$/m);
  assert.match(output, new RegExp(`thrown on line 5\\n +at .*${source}:5:`));
  // Without the compiler, the handler would be called from the library.
  assert.doesNotMatch(output, /at caseOf/);
}

const webpackWith = config => `require('webpack')({
  mode: 'production', entry: './main.ts', target: 'node', devtool: 'source-map',
  output: { path: process.cwd() + '/out', filename: 'main.cjs' }, ${config}
}, (error, stats) => { if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? stats.toString(); });`;

const VITE =
  "{ plugins: [qo()], logLevel: 'warn', ssr: { noExternal: true }, build: { ssr: 'main.ts', outDir: 'out', sourcemap: true, minify: true } }";
const ROLLUP = `{ input: 'main.js', output: { dir: 'out', sourcemap: true },
  plugins: [qo(), { resolveId: id => /^qo-match/.test(id) ? require.resolve(id).replace('.cjs', '.js') : null }] }`;

/** A configuration and the tool that reads it, or a script that calls the tool. */
const TOOLS = {
  vite: { config: VITE, command: ['node_modules/vite/bin/vite.js', 'build', '-c'] },
  rollup: {
    config: ROLLUP,
    command: ['node_modules/rollup/dist/bin/rollup', '--silent', '-c'],
    source: 'main.js',
  },
  esbuild: {
    script:
      "require('esbuild').build({ entryPoints: ['main.ts'], bundle: true, minify: true, sourcemap: true, outdir: 'out', plugins: [qo()] });",
  },
  webpack: {
    script: webpackWith(
      "plugins: [qo()], module: { rules: [{ test: /\\.ts$/, loader: './strip-types.cjs' }] }",
    ),
  },
  loader: {
    script: webpackWith(
      "module: { rules: [{ test: /\\.ts$/, use: ['qo-match/loader', './strip-types.cjs'] }] }",
    ),
  },
};

const HEADERS = {
  mjs: tool => [
    `import qo from 'qo-match/${tool}'; import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`,
    'export default',
  ],
  cjs: tool => [`const qo = require('qo-match/${tool}');`, 'module.exports ='],
};

for (const [tool, { config, command = [], script, source = 'main.ts' }] of Object.entries(TOOLS)) {
  for (const [extension, headerOf] of Object.entries(HEADERS)) {
    const [header, exporting] = headerOf(tool);
    const file = `${tool}.config.${extension}`;
    write({ [file]: `${header}\n${script ?? `${exporting} ${config};`}` });
    rmSync(join(folder, 'out'), { recursive: true, force: true });
    assert.deepEqual(node(...command, file), { status: 0, output: '' });

    const bundle = join(
      'out',
      readdirSync(join(folder, 'out')).find(name => /js$/.test(name)),
    );
    assertRuns([bundle], source);
    const text = readFileSync(join(folder, bundle), 'utf8');
    assert.doesNotMatch(text, /No clause matched|new Function|misplaced|stands outside a list/);
    console.log(`${file}: a bundle of ${text.length} characters, without the library.`);
  }
}

for (const flag of ['--import', '--require'])
  assertRuns([flag, 'qo-match/register', 'main.js'], 'main.js');
const tsc = (...args) =>
  node('node_modules/typescript/bin/tsc', '--module', 'nodenext', '--strict', ...args);
assert.equal(tsc('main.ts', '--sourceMap', '--outDir', 'built').output, '');
assertRuns(['--import', 'qo-match/register', 'built/main.js'], 'main.ts');
console.log("register: it compiles, and follows tsc's source maps.");

write({
  'report.mjs': `import qo from 'qo-match/esbuild'; import { build } from 'esbuild';
    for (const options of [{ report: true }, { report: true, exclude: 'partly.js' }, { report: true, include: /main/ }, {}])
      await build({ entryPoints: ['partly.js'], bundle: true, write: false, plugins: [qo(options)] });
    try { qo({ reports: true }); } catch (error) { console.warn(error.message); }`,
});
const excluded = [
  'qo-match: 0 of 0 sites compiled fully, 0 partly and 0 not at all. These keep the library, or part of it, in the bundle:',
  `  ${resolve(folder, 'partly.js')}:1:20: The file is excluded [excluded-file]`,
];
assert.deepEqual(node('report.mjs').output.trim().split('\n'), [
  `qo-match: ${resolve(folder, 'partly.js')}:2:13: partly compiled. The library checks \`Intl.Locale\` at run time [unknown-part]`,
  'qo-match: 0 of 1 site compiled fully, 1 partly and 0 not at all. Nothing keeps the library in the bundle.',
  ...excluded,
  ...excluded,
  'qo-match takes the options include and exclude (globs or regexes), and report and trustConstants (booleans), but got { reports: true }.',
]);

const TYPED = `import { transform } from 'qo-match/compiler';
import forVite from 'qo-match/vite'; import forRollup from 'qo-match/rollup';
import forEsbuild from 'qo-match/esbuild'; import forWebpack from 'qo-match/webpack';
export const plugins: [import('vite', MODE).Plugin, import('rollup').Plugin, import('esbuild').Plugin, import('webpack').WebpackPluginInstance] =
  [forVite(), forRollup({ report: true }), forEsbuild({ include: [/a/, 'b'] }), forWebpack()];
export const compiled: 'fully' | 'partly' | 'no' = transform('', { filename: 'a.ts' }).sites[0].compiled;`.replace(
  'MODE',
  "{ with: { 'resolution-mode': 'import' } }",
);
write({ 'typed.mts': TYPED, 'typed.cts': TYPED });
assert.equal(tsc('typed.mts', 'typed.cts', '--noEmit', '--skipLibCheck').output, '');
console.log("The options work, and each plugin has its tool's type.");
