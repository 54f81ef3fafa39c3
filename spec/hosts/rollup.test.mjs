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
