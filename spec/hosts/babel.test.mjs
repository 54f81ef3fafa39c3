import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ANSWERS,
  assertCompiled,
  assertReports,
  LEFT,
  LIBRARY,
  project,
  ROOT,
  setUp,
} from './project.mjs';

const metroWith = (transformer = '') => ({
  ...setUp('babel.config.cjs'),
  'build.cjs': `const Metro = require('metro');
    Metro.loadConfig({ cwd: __dirname }).then(defaults => Metro.runBuild(Metro.mergeConfig(defaults, {
      projectRoot: __dirname, watchFolders: [__dirname, ${JSON.stringify(`${ROOT}/node_modules`)}], maxWorkers: 1, reporter: { update() {} },
      cacheStores: [new (require('metro-cache').FileStore)({ root: __dirname + '/cache' })],
      fileMapCacheDirectory: __dirname, resolver: { useWatchman: false },
      transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'), ${transformer} },
    }), { entry: 'src/main.ts', platform: 'android', dev: false, minify: false, out: 'bundle.js' }));`,
});

/** With `Gone` the same as `Ok`, a reply with a bad status reaches its clause. */
const makeEqual = app => app.edit('src/model/kind.ts', "Gone = 'gone'", "Gone = 'ok'");
const AFTER = ANSWERS.with(1, 'gone');

test('Metro compiles beside React Compiler, and its warm cache stays right', () => {
  const app = project(metroWith());
  app.edit('src/main.ts', /^/, "import Page from './Page'; globalThis.page = Page;");
  app.node('build.cjs');
  assertCompiled(app.node('bundle.js'));
  const [counter] = /function Counter\([^]*?function Page/.exec(app.read('bundle.js'));
  assert.match(counter, /\$\[0\][^]*fitsKey/);
  makeEqual(app);
  app.node('build.cjs');
  assertCompiled(app.node('bundle.js'), AFTER);
});

test('Metro finds the runtime without reading `exports`, as Parcel and its older releases do', () => {
  const app = project(metroWith());
  app.edit(
    'build.cjs',
    'useWatchman: false',
    'useWatchman: false, unstable_enablePackageExports: false',
  );
  app.node('build.cjs');
  assertCompiled(app.node('bundle.js'));
});

test("Metro, with Hermes's parser, compiles Flow and leaves out the library", () => {
  const app = project({
    ...metroWith('hermesParser: true'),
    'src/main.ts': "import { isOk } from './flow'; console.log(isOk({ kind: 'ok' }), isOk({}));",
    'src/flow.js': `// @flow
      import { matches } from 'qo-match'; import { Kind } from './model';
      type Reply = {| +kind?: string |};
      export const isOk = (reply: ?Reply): boolean => matches({ kind: Kind.Ok }, (reply: any));`,
  });
  app.node('build.cjs');
  assert.equal(app.node('bundle.js'), 'true false\n');
  assert.doesNotMatch(app.read('bundle.js'), LIBRARY);
});

test('Jest runs compiled code, names the right line, and its warm cache stays right', () => {
  const app = project({
    ...setUp('babel.config.cjs'),
    'jest.config.json': '{ "cacheDirectory": "cache" }',
    'src/limit.ts': 'export const LIMIT = 1;',
    'all.test.ts': `import { caseOf } from 'qo-match'; import { LIMIT } from './src/limit'; import { outcome } from './src/outcome';
      test('all', () => {
        console.log(JSON.stringify(outcome()), '\\nlimit:', caseOf(5, m => m.when(LIMIT, () => 'met').else(() => 'missed')));
        console.log(caseOf(5, m => m
          .when(4, () => 'four')
          .when(5, () => new Error('five').stack)));
      });`,
  });
  const output = app.tool('jest');
  assertCompiled(output);
  assert.match(output, /limit: missed[^]*Error: five\n.*all.test.ts:6:26/);
  makeEqual(app);
  app.write({ 'src/limit.ts': 'export const LIMIT = (n: number) => n > 1;' });
  const again = app.tool('jest');
  assertCompiled(again, AFTER);
  assert.match(again, /limit: met/);
});

test('Babel alone reports', () => {
  const app = project({
    ...LEFT,
    ...setUp('babel.config.cjs'),
    'build.cjs': `for (const name of ['left.ts', 'label.ts', 'owner.ts', 'Icon.tsx', 'matching.ts'])
      require('@babel/core').transformFileSync('src/' + name);`,
  });
  app.edit('babel.config.cjs', "'qo-match/babel'", "['qo-match/babel', { report: true }]");
  assertReports(app.node('build.cjs'));
});
