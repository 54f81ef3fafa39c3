import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  assertCompiled,
  assertReports,
  binary,
  LEFT,
  LIBRARY,
  project,
  ROOT,
  setUp,
} from './project.mjs';

const BUILDS = { esbuild: ['build.mjs', 'node'], Bun: ['build.bun.mjs', 'bun'] };

for (const [name, [script, runner]] of Object.entries(BUILDS)) {
  const build = app => (runner === 'node' ? app.node(script) : app.tool(runner, script));

  test(`${name} builds the application without the library`, () => {
    const app = project(setUp(script));
    assert.equal(build(app), '');
    assertCompiled(app.node('dist/main.js'));
    assert.doesNotMatch(app.read('dist/main.js'), LIBRARY);
  });

  test(`${name} reports`, () => {
    const app = project({ ...LEFT, ...setUp(script) });
    app.edit(script, 'qo()', 'qo({ report: true })');
    assertReports(build(app));
  });

  test(`${name} leaves an import with a type whole`, () => {
    const app = project({
      ...setUp(script),
      'src/main.ts':
        "import text from './label.ts' with { type: 'text' }; process.stdout.write(text);",
    });
    build(app);
    assert.equal(app.node('dist/main.js'), app.read('src/label.ts'));
  });
}

// Before 1.5, Bun lets no plugin pass a file on. That release is installed only on Linux for x64.
const OLDER_BUN = join(ROOT, 'node_modules/older-bun/bin/bun');

for (const [name, bun] of Object.entries({ Bun: binary('bun'), 'Bun 1.3': OLDER_BUN }))
  test(
    `${name} runs compiled code, and loads and requires CommonJS as before`,
    { skip: !existsSync(bun) },
    () => {
      const app = project({
        ...setUp('preload.bun.mjs'),
        'src/old.js': "module.exports = { age: 5, label: require('./label.ts') };",
      });
      app.exec('git', ['init', '--quiet']);
      app.edit('src/main.ts', /^/, "import { age } from './old.js'; console.log(age);");
      const output = app.exec(bun, ['--preload', './preload.bun.mjs', 'src/main.ts']);
      assertCompiled(output);
      assert.match(output, /^5\n/);
    },
  );

test("esbuild keeps a file's own loader", () => {
  const app = project({
    ...setUp('build.mjs'),
    'src/main.ts':
      "import './sample.copy.ts'; import { icon } from './icon.js'; console.log(String(icon));",
    'src/icon.js':
      "import { caseOf } from 'qo-match'; export const icon = n => caseOf(n, m => m.when(1, () => <b />));",
  });
  app.write({ 'src/sample.copy.ts': app.read('src/label.ts') });
  app.edit(
    'build.mjs',
    'bundle',
    "loader: { '.copy.ts': 'copy', '.js': 'jsx' }, assetNames: '[name]', format: 'esm', bundle",
  );
  app.node('build.mjs');
  assert.equal(app.read('dist/sample.copy.ts'), app.read('src/label.ts'));
  assert.match(app.read('dist/main.js'), /n === 1/);
});

test('esbuild still runs a later plugin that loads the same files, and the report names an earlier one', () => {
  const other = `{ name: 'other', setup: ({ onLoad }) => onLoad({ filter: /label/ }, async ({ path }) => ({ loader: 'ts',
    contents: (await import('node:fs')).readFileSync(path, 'utf8').replace("'late'", "'changed'") })) }`;
  const app = project(setUp('build.mjs'));
  app.edit('build.mjs', 'qo()', `qo(), ${other}`);
  app.node('build.mjs');
  assertCompiled(app.node('dist/main.js').replace('"changed"', '"late"'));
  assert.match(app.read('dist/main.js'), /changed/);

  app.write(setUp('build.mjs'));
  app.edit('build.mjs', 'qo()', `${other}, qo({ report: true })`);
  assert.match(app.node('build.mjs'), /label.ts:1:\d+: Another plugin loads the file/);
});

test('esbuild compiles the CommonJS that tsc writes', () => {
  const app = project(setUp('build.mjs'));
  app.tool('tsc', '--module', 'commonjs', '--outDir', 'built');
  app.edit('build.mjs', 'src/main.ts', 'built/src/main.js');
  app.node('build.mjs');
  assertCompiled(app.node('dist/main.js'));
});
