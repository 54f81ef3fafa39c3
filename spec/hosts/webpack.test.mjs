import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertCompiled,
  assertReports,
  LEFT,
  LIBRARY,
  project,
  setUp,
  TWO_SETS_OF_FLAGS,
} from './project.mjs';

const BABEL = `{ test: /\\.tsx?$/, exclude: /clip/, resourceQuery: { not: /raw/ }, loader: 'babel-loader', options: { presets: [
  ['@babel/preset-env', { targets: 'chrome 70' }], ['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'] } }`;

const TS_LOADER = `{ test: /\\.tsx?$/, loader: 'ts-loader', options: { compilerOptions: { target: 'es2018' } } }`;

const CACHES = {
  webpack: "cache: { type: 'filesystem', cacheDirectory: process.cwd() + '/cache' }",
  '@rspack/core':
    "cache: { type: 'persistent', storage: { type: 'filesystem', directory: process.cwd() + '/cache' } }",
};

for (const [bundler, cache] of Object.entries(CACHES)) {
  /** The docs' configuration, with loaders for TypeScript. */
  const configWith = (rules, more = '') => ({
    ...setUp('webpack.config.mjs'),
    'build.mjs': `import bundle from '${bundler}'; import config from './webpack.config.mjs';
      import { VueLoaderPlugin } from 'vue-loader';
      const compiler = bundle({ ...config, mode: 'production', target: 'node10', module: { rules: [${rules}] },
        resolve: { extensions: ['.ts', '.tsx', '.js'] }, output: { assetModuleFilename: '[name][ext]' }, ${more} });
      compiler.run((error, stats) => {
        if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? stats.toString();
        compiler.close(() => {});
      });`,
  });

  for (const [name, rule] of Object.entries({
    'babel-loader': BABEL,
    'ts-loader, which checks types': TS_LOADER,
  }))
    test(`${bundler} with ${name}: the target holds, and the runtime is as external as the package`, () => {
      const app = project(
        configWith(
          rule,
          "externals: { 'qo-match': 'commonjs qo-match', 'react/jsx-runtime': 'commonjs react/jsx-runtime' }",
        ),
      );
      assert.equal(app.node('build.mjs'), '');
      assertCompiled(app.node('dist/main.js'));
      assert.match(app.read('dist/main.js'), /require\("qo-match\/runtime"\)/);
      assert.doesNotMatch(app.read('dist/main.js'), /\?\.\D|\?\?/);
    });

  test(`${bundler} reports the files that thread-loader hands to another process`, () => {
    const rules = `{ test: /\\.tsx?$/, loader: 'thread-loader' }, ${BABEL}`;
    const app = project({ ...LEFT, ...configWith(rules) });
    app.edit('webpack.config.mjs', 'qo()', 'qo({ report: true })');
    assertReports(app.node('build.mjs'));
    assertCompiled(app.node('dist/main.js'));
  });

  test(`${bundler} asks a function of externals`, () => {
    const externals =
      "externals: [({ request }, done) => request === 'qo-match' ? done(null, request, 'commonjs') : done()]";
    const app = project(configWith(BABEL, externals));
    app.node('build.mjs');
    assert.match(app.read('dist/main.js'), /require\("qo-match\/runtime"\)/);
  });

  test(`${bundler} leaves assets whole, and drops the library`, () => {
    const video = Buffer.concat([
      Buffer.from([0x47, 0xff, 0xfe, 0x00, 0x80]),
      Buffer.from("from 'qo-match'"),
    ]);
    const assets =
      "{ test: /clip/, type: 'asset/resource' }, { resourceQuery: /raw/, type: 'asset/source' }";
    const app = project({ ...configWith(`${BABEL}, ${assets}`), 'src/clip.ts': video });
    app.edit(
      'src/main.ts',
      /^/,
      "import clip from './clip.ts'; import text from './label.ts?raw'; console.log(text, clip);",
    );
    app.node('build.mjs');
    const output = app.node('dist/main.js');
    assertCompiled(output);
    assert(output.startsWith(app.read('src/label.ts')));
    assert.deepEqual(app.read('dist/clip.ts', null), video);
    assert.doesNotMatch(app.read('dist/main.js'), LIBRARY);
  });

  test(`${bundler} with a warm cache follows a changed enum`, () => {
    const app = project(configWith(BABEL, cache));
    app.node('build.mjs');
    app.edit('src/model/kind.ts', 'enum Kind {', 'const Kind = {');
    app.edit('src/model/kind.ts', /(\w+) = ('\w+')/g, '$1: $2');
    app.edit('src/model/kind.ts', "'gone'", "(kind: string) => kind === 'ok'");
    app.node('build.mjs');
    assert.equal(JSON.parse(app.node('dist/main.js')).answers[1], 'gone');
  });

  test(`${bundler} reports from a warm cache, also one that was filled without the report`, () => {
    const app = project({ ...LEFT, ...configWith(BABEL, cache) });
    assert.equal(app.node('build.mjs'), '');
    app.edit('webpack.config.mjs', 'qo()', 'qo({ report: true })');
    assertReports(app.node('build.mjs'));
    assertReports(app.node('build.mjs'));
  });

  test(`${bundler} gives each layer the values of its own files`, () => {
    const entry =
      "{ server: { import: './flags.mjs', layer: 'server' }, client: { import: './flags.mjs', layer: 'client' } }";
    const rule =
      "{ issuerLayer: 'client', resolve: { conditionNames: ['production', 'import'] } }, { issuerLayer: 'server', resolve: { conditionNames: ['import'] } }";
    const app = project({ ...TWO_SETS_OF_FLAGS, ...configWith(rule, `entry: ${entry}`) });
    app.node('build.mjs');
    assert.equal(
      app.node('dist/server.js') + app.node('dist/client.js'),
      'none true compiled\nnew false compiled\n',
    );
  });

  test(`${bundler} compiles the script of a Vue file`, () => {
    const app = project({
      ...configWith(
        `${BABEL}, { test: /\\.vue$/, loader: 'vue-loader' }`,
        "externals: /^vue(\\/.*)?$/, externalsType: 'commonjs', plugins: [...config.plugins, new VueLoaderPlugin()]",
      ),
      'src/One.vue': `<template><p>{{ word }}</p></template>
<script setup>
import { caseOf } from 'qo-match';
import { Kind } from './model';
const word = caseOf({ kind: 'ok' }, m => m.when({ kind: Kind.Ok }, () => 'known').else(() => ''));
caseOf(word, m => m.when(String(word), () => 1));
</script>`,
      'src/main.ts': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
        import One from './One.vue'; renderToString(createSSRApp(One)).then(console.log);`,
    });
    app.edit('webpack.config.mjs', 'qo()', 'qo({ report: true })');
    assert.match(app.node('build.mjs'), /One.vue:6:1: partly[^]*1 of 2 sites compiled fully/);
    assert.equal(app.node('dist/main.js'), '<p>known</p>\n');
    assert.doesNotMatch(app.read('dist/main.js'), LIBRARY);
  });
}
