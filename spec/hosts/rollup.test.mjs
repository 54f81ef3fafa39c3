import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertCompiled, assertReports, LEFT, LIBRARY, project, setUp } from './project.mjs';

const REACT = "'react/jsx-runtime'";

/** The docs' configuration, with what Rollup needs for TypeScript listed before ours. */
const configWith = (plugins, external = `[${REACT}]`, more = '') => ({
  ...setUp('rollup.config.mjs'),
  'full.config.mjs': `import config from './rollup.config.mjs'; import { transformSync } from 'esbuild';
    import resolve from '@rollup/plugin-node-resolve'; import typescript from '@rollup/plugin-typescript';
    const lower = { name: 'lower', transform: (code, id) => /tsx?$/.test(id)
      ? transformSync(code, { loader: 'tsx', jsx: 'automatic', target: 'es2018' }).code : null };
    export default { ...config, external: ${external}, output: { file: 'dist/main.mjs' },
      plugins: [resolve({ extensions: ['.ts', '.tsx', '.js'] }), ${plugins}, ...config.plugins], ${more} };`,
});

const TSC = "typescript({ target: 'es2018', outDir: 'dist' })";

for (const [name, plugin] of [
  ['a plugin that transforms', 'lower'],
  ['one that loads', TSC],
]) {
  test(`Rollup, after ${name}, keeps the target and has one copy of the library`, () => {
    const app = project(configWith(plugin, `[${REACT}, 'qo-match']`));
    app.tool('rollup', '-c', 'full.config.mjs');
    assertCompiled(app.node('dist/main.mjs'));
    assert.match(app.read('dist/main.mjs'), /from 'qo-match\/runtime'/);
    assert.doesNotMatch(app.read('dist/main.mjs').replace(/\/\/.*/g, ''), /\?\.|\?\?/);
  });

  test(`Rollup, after ${name}, reports the user's lines, from a warm cache too`, () => {
    const app = project({
      ...LEFT,
      ...configWith(plugin),
      'twice.mjs': `import { rollup } from 'rollup'; import config from './full.config.mjs';
        const { cache } = await rollup(config); console.warn('again'); await rollup({ ...config, cache }); process.exit();`,
    });
    app.edit('rollup.config.mjs', 'qo()', 'qo({ report: true })');
    app.node('twice.mjs').split('again\n').forEach(assertReports);
  });
}

test('Rollup drops the library, and leaves an import with a type whole', () => {
  const text = `{ name: 'text', transform(code, id) {
    return this.getModuleInfo(id).attributes.type ? 'export default ' + JSON.stringify(code) : null; } }`;
  const app = project({
    ...configWith(`${text}, lower`),
    'src/sample.js': "import { matches } from 'qo-match'; export const isOne = matches(1);",
    'src/text.js': "import text from './sample.js' with { type: 'text' }; console.log(text);",
  });
  app.edit('src/main.ts', /^/, "import './text.js';");
  app.tool('rollup', '-c', 'full.config.mjs');
  const output = app.node('dist/main.mjs');
  assertCompiled(output);
  assert(output.startsWith(app.read('src/sample.js')));
  assert.doesNotMatch(app.read('dist/main.mjs'), LIBRARY);
});

test("Rolldown takes the docs' set-up as it is", () => {
  const app = project({
    ...setUp('rollup.config.mjs'),
    'dist/package.json': '{ "type": "module" }',
  });
  app.tool('rolldown', '-c', 'rollup.config.mjs');
  assertCompiled(app.node('dist/main.js'));
  assert.doesNotMatch(app.read('dist/main.js'), LIBRARY);

  app.edit('rollup.config.mjs', 'plugins', "external: ['qo-match'], plugins");
  app.tool('rolldown', '-c', 'rollup.config.mjs');
  assert.match(app.read('dist/main.js'), /from "qo-match\/runtime"/);
});

const SCRIPT = `import { caseOf, isMatcher } from 'qo-match';
  const size = (n, limit) => caseOf(n, m => m.when(limit, () => 'met').exhaustive());
  console.log(size(1, 1), isMatcher(1), /when/.test(size) ? 'uncompiled' : 'compiled');`;

/** Runs a script as a page would, with the package alone in a global. */
const IN_PAGE = `require('node:vm').runInNewContext(require('node:fs').readFileSync('dist/main.js', 'utf8'),
  { Qo: require('qo-match'), console });`;

for (const bundler of ['rollup', 'rolldown'])
  test(`through the API of ${bundler}, a script needs only the package's global, and a module imports the runtime`, () => {
    const app = project({ 'main.js': SCRIPT, 'page.cjs': IN_PAGE });
    function build(output) {
      app.write({
        'build.mjs': `import { ${bundler} } from '${bundler}'; import qo from 'qo-match/rollup';
          const bundle = await ${bundler}({ input: 'main.js', external: ['qo-match'], plugins: [qo()] });
          await bundle.write({ file: 'dist/main.js', sourcemap: true, ${output} });`,
      });
      assert.doesNotMatch(app.node('build.mjs'), /runtime/);
    }
    for (const format of ['iife', 'umd'])
      for (const globals of ["{ 'qo-match': 'Qo' }", "id => ({ 'qo-match': 'Qo' })[id]"]) {
        build(`format: '${format}', globals: ${globals}`);
        assert.equal(app.node('page.cjs'), 'met false compiled\n');
      }
    build("format: 'es'");
    assert.match(app.read('dist/main.js'), /from ["']qo-match\/runtime["']/);
  });

test('so it is with a function for the globals in Vite', () => {
  const app = project({
    'main.js': SCRIPT,
    'page.cjs': IN_PAGE,
    'vite.config.mjs': `import qo from 'qo-match/vite';
      export default { plugins: [qo()], build: { lib: { entry: 'main.js', name: 'App', fileName: () => 'main.js', formats: ['iife'] },
        rollupOptions: { external: ['qo-match'], output: { globals: id => ({ 'qo-match': 'Qo' })[id] } } } };`,
  });
  app.tool('vite', 'build');
  assert.equal(app.node('page.cjs'), 'met false compiled\n');
});

test("Nitro's output holds the runtime, and serves a compiled route", () => {
  const app = project({
    ...setUp('nitro.config.mjs'),
    'routes/index.js': `import { caseOf } from 'qo-match';
      const size = n => caseOf(n, m => m.when(1, () => 'one').exhaustive());
      export default defineEventHandler(() => [size(1), /when/.test(size)]);`,
    'ask.mjs': `import { createServer } from 'node:http'; import { listener } from './.output/server/index.mjs';
      const server = createServer(listener).listen(0, '127.0.0.1', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
        process.exit();
      });`,
  });
  app.tool('nitro', 'build', '--preset', 'node-listener');
  assert.deepEqual(JSON.parse(app.node('ask.mjs')), ['one', false]);
});

test('a build that only writes declarations, as that of tsdown does, reports nothing', () => {
  const app = project({
    'main.js': 'export const a = 1;',
    'build.mjs': `import { rolldown } from 'rolldown'; import qo from 'qo-match/rollup';
      const plugins = [qo({ report: true }), { name: process.argv[2] }];
      await (await rolldown({ input: 'main.js', plugins })).generate();`,
  });
  assert.equal(app.node('build.mjs', 'rolldown-plugin-dts:generate'), '');
  assert.match(app.node('build.mjs', 'other'), /0 of 0 sites/);
});
