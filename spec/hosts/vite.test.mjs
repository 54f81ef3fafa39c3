import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertHotUpdate, usePage } from './browser.mjs';
import { assertCompiled, assertReports, LEFT, LIBRARY, project, setUp } from './project.mjs';

const PAGE = {
  'index.html': '<div id="root"></div><script type="module" src="/src/client.tsx"></script>',
  'src/client.tsx': `import { createRoot } from 'react-dom/client'; import Page from './Page';
    createRoot(document.getElementById('root')!).render(<Page />);`,
};

const withReact = plugins => ({
  ...PAGE,
  'vite.config.mjs': `import qo from 'qo-match/vite'; import babel from '@rolldown/plugin-babel';
    import react, { reactCompilerPreset } from '@vitejs/plugin-react';
    const memoise = babel({ presets: [reactCompilerPreset()] });
    export default { cacheDir: '.vite', plugins: [${plugins}] };`,
});

const configWith = (more, options = '') => ({
  'vite.config.mjs': `import qo from 'qo-match/vite'; export default { plugins: [qo(${options})], ${more} };`,
});

const ADDRESS = { host: '127.0.0.1', port: 0 };
const portOf = server => server.httpServer.address().port;

test("the docs' set-up builds the application without the library", () => {
  const app = project({
    ...setUp('vite.config.mjs'),
    'index.html': '<script type="module" src="/src/main.ts"></script>',
  });
  app.tool('vite', 'build', '--logLevel', 'error');
  app.write({
    'bundle.mjs': `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };${app.scriptsIn('dist')}`,
  });
  assertCompiled(app.node('bundle.mjs'));
  assert.doesNotMatch(app.scriptsIn('dist'), LIBRARY);
});

for (const [plugins, repeats] of [
  ['qo(), react(), memoise', 0],
  ['react(), memoise, qo()', 0],
  ['qo(), react()', 3],
])
  test(`with [${plugins}], a click hands the link new props ${repeats} times`, async t => {
    const app = project(withReact(plugins));
    app.tool('vite', 'build');
    assert.doesNotMatch(app.scriptsIn('dist'), LIBRARY);
    const { preview } = await app.load('vite');
    const server = await preview({ root: app.folder, configFile: false, preview: ADDRESS });
    // It has set this, and a dev server would then reload the page on each edit.
    delete process.env.NODE_ENV;
    t.after(() => server.close());
    assert.equal((await usePage(portOf(server))).repeats, repeats);
  });

test('the dev server memoises, and follows an enum with a hot update', async t => {
  const app = project(withReact('react(), memoise, qo()'));
  const { createServer } = await app.load('vite');
  const server = await createServer({ root: app.folder, logLevel: 'warn', server: ADDRESS });
  t.after(() => server.close());
  const { page, repeats } = await usePage(portOf(await server.listen()));
  assert.equal(repeats, 0);
  await assertHotUpdate(app, page);
});

test('a library that has the package external imports its runtime', () => {
  const library = (formats, output) =>
    configWith(`build: { lib: { entry: 'src/main.ts', name: 'App', fileName: 'main', formats: ${formats} },
      rollupOptions: { external: ['qo-match', 'react/jsx-runtime'], output: ${output} } }`);
  const app = project(library("['es']", '{}'));
  app.tool('vite', 'build');
  assert.match(app.read('dist/main.mjs'), /from "qo-match\/runtime"/);
  assertCompiled(app.node('dist/main.mjs'));

  app.write(library("['umd']", "{ globals: { 'qo-match': 'Qo', 'react/jsx-runtime': 'Jsx' } }"));
  app.tool('vite', 'build');
  assert.doesNotMatch(app.read('dist/main.umd.js'), /qo-match\/runtime/);
  assertCompiled(app.node('dist/main.umd.js'));
});

test("the report has the user's lines, and a summary", () => {
  const app = project({
    ...LEFT,
    ...configWith("build: { ssr: 'src/main.ts' }", '{ report: true }'),
  });
  assertReports(app.tool('vite', 'build'));
});

test('a worker is compiled and reported, and a ?raw import is left whole', () => {
  const app = project({
    ...configWith(
      "build: { lib: { entry: 'src/main.ts', fileName: 'main', formats: ['es'] } }",
      '{ report: true }',
    ),
    'src/worker.ts':
      "import { ownerOf } from './owner'; postMessage(ownerOf({ author: name }, 'a'));",
    'src/main.ts': `import text from './label.ts?raw'; process.stdout.write(text);
      export const start = () => new Worker(new URL('./worker.ts', import.meta.url));`,
  });
  const output = app.tool('vite', 'build');
  assert.match(
    output,
    /owner.ts:4:3: partly compiled[^]*0 of 1 site compiled fully, 1 partly .* Nothing keeps/,
  );
  assert.equal(output.match(/compiled fully/g).length, 1);
  assert.match(app.scriptsIn('dist/assets'), /mine/);
  assert.doesNotMatch(app.scriptsIn('dist/assets'), LIBRARY);
  assert.equal(app.node('dist/main.mjs'), app.read('src/label.ts'));
});

test('the scripts of Vue and Svelte files are compiled, and reported by their own lines', () => {
  const script = `import { caseOf } from 'qo-match';
import { Kind } from './model';
interface Unused {
  line: 5;
}
const known = caseOf({ kind: Kind.Ok as Kind }, m => m.when({ kind: Kind.Ok }, () => 'known').else(() => ''));
const other = caseOf(known, m => m.when(String(known), () => 'other').else(() => ''));`;
  const app = project({
    'vite.config.mjs': `import qo from 'qo-match/vite'; import vue from '@vitejs/plugin-vue';
      import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
      export default { plugins: [qo({ report: true }), vue(), svelte({ preprocess: vitePreprocess({ script: true }) })],
        ssr: { noExternal: ['qo-match'] }, build: { ssr: 'src/main.ts' } };`,
    'src/One.vue': `<script setup lang="ts">\n${script}\n</script>\n<template><p>{{ known }} {{ other }}</p></template>`,
    'src/Two.svelte': `<script lang="ts">\n${script}\n</script>\n<p>{known} {other}</p>`,
    'src/main.ts': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
      import { render } from 'svelte/server'; import One from './One.vue'; import Two from './Two.svelte';
      console.log(await renderToString(createSSRApp(One)), render(Two).body);`,
  });
  const output = app.tool('vite', 'build');
  for (const place of [
    'One.vue:8:15: partly',
    'Two.svelte:8:15: partly',
    '2 of 4 sites compiled fully',
  ])
    assert(output.includes(place), output);
  assert.equal(app.node('dist/main.mjs').match(/<p>known other<\/p>/g).length, 2);
  assert.doesNotMatch(app.scriptsIn('dist'), LIBRARY);
});

test('a root that cannot resolve the package gets no warning', async t => {
  const app = project();
  const [{ createServer, createLogger }, qo] = [
    await app.load('vite'),
    await app.load('qo-match/vite'),
  ];
  const root = mkdtempSync(join(tmpdir(), 'qo-match-'));
  t.after(() => rmSync(root, { recursive: true }));
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: text => warnings.push(text) };
  const server = await createServer({
    root,
    customLogger,
    plugins: [qo.default()],
    server: ADDRESS,
  });
  await (await server.listen()).close();
  assert.deepEqual(warnings, []);
});

test("the report counts a site in Vue's template, and tells what Nuxt adds or builds apart", () => {
  const app = project({
    'vite.config.mjs': `import qo from 'qo-match/vite'; import vue from '@vitejs/plugin-vue';
      const imports = { name: 'nuxt:imports', enforce: 'post',
        transform: (code, id) => (id.endsWith('auto.js') ? "import { anyOf } from 'qo-match';" + code : null) };
      export default { plugins: [qo({ report: true }), vue(), imports], build: { lib: { entry: 'src/main.ts', formats: ['es'] } } };`,
    'src/One.vue': `<script setup>
import { caseOf } from 'qo-match';
</script>
<template><p>{{ caseOf(1, m => m.when(1, () => 'one')) }}</p></template>`,
    'src/auto.js': 'console.log(anyOf(1));',
    'src/main.ts': "import './auto.js'; export { default } from './One.vue';",
  });
  const output = app.tool('vite', 'build');
  for (const line of [
    'src/One.vue:4:17: not compiled. It is in the markup of a component',
    '0 of 1 site compiled fully, 0 partly and 1 not at all. These keep',
    'src/auto.js:1:1: Another plugin adds an import',
    'Nuxt builds its server routes without Vite',
  ])
    assert(output.includes(line), output);
});
