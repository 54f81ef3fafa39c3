// `OTHER_NODES` may list more Node binaries, as a PATH would. Newer ones have other hooks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { test } from 'node:test';
import { assertCompiled, assertReports, LEFT, project, TWO_SETS_OF_FLAGS } from './project.mjs';

const [, COMMAND] = /```sh\nnode (.*)/.exec(readFileSync('docs/toolchains.md', 'utf8'));
const ARGS = COMMAND.split(' ');
const FLAGS = ARGS.slice(0, -1);

function builtByTsc(files, type) {
  const app = project({ ...files, 'package.json': JSON.stringify({ type }) });
  for (const file of [
    'main.ts',
    'outcome.ts',
    'label.ts',
    'owner.ts',
    'Icon.tsx',
    'model/index.ts',
  ])
    if (type === 'module')
      app.edit(
        `src/${file}`,
        /from '(\.[^']*)'/g,
        (_, path) => `from '${path.replace(/model$/, 'model/index')}.js'`,
      );
  const module = type === 'module' ? 'esnext' : type;
  app.tool('tsc', '--module', module, '--rootDir', 'src', '--outDir', 'dist', '--sourceMap');
  return app;
}

const [commonJs, esModules, reported] = [
  builtByTsc({}, 'commonjs'),
  builtByTsc({}, 'module'),
  builtByTsc(LEFT, 'commonjs'),
];

for (const node of [process.execPath, ...(process.env.OTHER_NODES?.split(delimiter) ?? [])]) {
  const name = `Node ${commonJs.exec(node, ['--version']).trim()}`;

  test(`${name} compiles what tsc writes, in both formats, and warns of nothing`, () => {
    for (const app of [commonJs, esModules])
      for (const args of [ARGS, ARGS.with(0, '--require')]) {
        const output = app.exec(node, args);
        assertCompiled(output);
        assert.equal(output.trim().split('\n').length, 1, output);
      }
  });

  test(`${name} compiles CommonJS that an ES module imports`, () => {
    commonJs.write({ 'entry.mjs': "import './dist/main.js';" });
    assertCompiled(commonJs.exec(node, [...FLAGS, 'entry.mjs']));
  });

  test(`${name} compiles beside tsx, in either order`, () => {
    for (const app of [commonJs, esModules])
      for (const flags of [
        ['--import', 'tsx', ...FLAGS],
        [...FLAGS, '--import', 'tsx'],
      ])
        assertCompiled(app.exec(node, [...flags, 'src/main.ts']));
  });

  test(`${name} compiles CommonJS that an ES module imports through tsx, and reports that`, () => {
    commonJs.write({ 'entry.mts': "import './dist/main.js';" });
    const args = ['--import', 'tsx', ...FLAGS, 'entry.mts'];
    const output = commonJs.exec(node, args, { QO_MATCH_REPORT: '1' });
    assertCompiled(output);
    assert.match(output, /2 of 3 sites compiled fully/);
  });

  test(`${name} gives the answers of the file that a condition picks`, () => {
    const app = project(TWO_SETS_OF_FLAGS);
    assert.equal(app.exec(node, [...FLAGS, 'flags.mjs']), 'none true compiled\n');
    assert.equal(
      app.exec(node, ['--conditions=production', ...FLAGS, 'flags.mjs']),
      'new false compiled\n',
    );
  });

  test(`${name} reports the lines of the TypeScript`, () => {
    const output = reported.exec(node, ARGS, { QO_MATCH_REPORT: '1' });
    assertReports(output);
  });

  test(`${name} loads the parser only for a module that needs it`, () => {
    const probe =
      "console.log(Object.keys(require.cache).some(file => file.endsWith('bundle.cjs')));";
    commonJs.write({ 'probe.js': `${probe} require('./dist/label.js'); ${probe}` });
    assert.equal(commonJs.exec(node, [...FLAGS, 'probe.js']), 'false\ntrue\n');
  });

  test(`${name} leaves the code as it is under V8's coverage`, () => {
    assert.match(commonJs.exec(node, ARGS, { NODE_V8_COVERAGE: 'coverage' }), /\.when\(/);
  });
}
