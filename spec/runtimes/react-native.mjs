// Builds the packed package as React Native does, with Metro and its Babel preset, and runs it on Hermes.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import Metro from 'metro';
import { examples, withAssertions } from '../helpers/examples.cjs';
import { run, strangersProject } from '../package/stranger.mjs';

const LEAST_EXAMPLES = 110;
const TOOLS = resolve('spec/runtimes/node_modules');
const BINARIES = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };
const hermes = join(TOOLS, 'hermes-engine-cli', BINARIES[process.platform], 'hermes');
const require = createRequire(import.meta.url);

/** Other packages and the web's classes are not a part of the engine. */
const needsOnlyUs = ({ code }) =>
  !/from '(?!qo-match')|\b(URL|URLSearchParams|Headers|Request|Response|await)\b/.test(code);
const chosen = examples.filter(needsOnlyUs);
assert.equal(chosen[0], examples[0], "The README's first example must be among them.");
assert(chosen.length >= LEAST_EXAMPLES, `Only ${chosen.length} examples were chosen.`);

const { folder, write } = strangersProject();
const programs = Object.fromEntries([
  ...chosen.map(({ code }, index) => [`example-${index}.js`, withAssertions(code)]),
  ['checks.js', readFileSync('spec/runtimes/react-native/checks.mjs', 'utf8')],
]);
write({
  ...programs,
  'assert.js': readFileSync('spec/runtimes/react-native/assert.mjs', 'utf8'),
  'babel.config.cjs': `module.exports = { presets: [${JSON.stringify(require.resolve('@react-native/babel-preset'))}] };`,
  'index.js': `${Object.keys(programs)
    .map(file => `import './${file}';`)
    .join('\n')}
    (globalThis.print ?? console.log)('passed');`,
});

const report = name => console.log(`${name}: ${chosen.length} examples and the checks passed.`);

assert.equal(run(folder, process.execPath, 'index.js'), 'passed');
report('Node');

const config = Metro.mergeConfig(await Metro.loadConfig({ cwd: folder }), {
  projectRoot: folder,
  watchFolders: [folder, TOOLS],
  cacheStores: [],
  maxWorkers: 1,
  reporter: { update() {} },
  resolver: {
    useWatchman: false,
    nodeModulesPaths: [TOOLS],
    resolveRequest: (context, name, platform) =>
      context.resolveRequest(context, name === 'node:assert/strict' ? './assert' : name, platform),
  },
  transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
});

for (const dev of [true, false]) {
  const options = { entry: 'index.js', platform: 'android', dev, minify: !dev };
  writeFileSync(join(folder, 'bundle.js'), (await Metro.runBuild(config, options)).code);
  assert.equal(run(folder, hermes, '-w', 'bundle.js'), 'passed');
  report(`Hermes, ${dev ? 'development' : 'release'}`);
}
