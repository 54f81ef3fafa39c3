// What a declaration in another module proves, through the host's own resolver.

import { join, relative } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { build, context } from 'esbuild';
import forEsbuild from 'qo-match/esbuild';
import forRollup from 'qo-match/rollup';
import { rollup } from 'rollup';
import { load } from '../helpers/compiled';
import { AS_COMMONJS, AS_MODULES, byTsc, ENUM } from '../helpers/enum-forms';
import { folderWith } from '../helpers/folder';

const mainWith = (imports, pattern) => `import { caseOf } from 'qo-match'; ${imports};
  export const test = value => caseOf(value, m => m.when({ key: ${pattern} }, () => true).else(() => false));`;

const optionsFor = (folder, more, options) => ({
  absWorkingDir: folder,
  entryPoints: ['main.ts'],
  bundle: true,
  format: 'esm',
  write: false,
  logLevel: 'silent',
  plugins: [forEsbuild(options)],
  ...more,
});

function outcomeOf(code, modules) {
  const { test } = load(code, 'module.js', modules);
  const found = ['ok', 'other', 1, 2, 3, 20].filter(key => test({ key }));
  return { isKnown: !/\bfitsKey\b/.test(code), found };
}

async function bundled(files, more = {}, options = {}) {
  const { outputFiles, warnings } = await build(
    optionsFor(folderWith(files).folder, more, options),
  );
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const KNOWN = { isKnown: true, found: ['ok'] };
const OK = mainWith("import { Kind } from './model'", 'Kind.Ok');

test.each([
  ['a barrel', { 'model/index.ts': "export { Kind } from './kind';", 'model/kind.ts': ENUM }],
  [
    'other names',
    {
      'model.ts': "import { default as K } from './a'; export { K as Kind };",
      'a.ts': "export { Kind as default } from './b';",
      'b.ts': ENUM,
    },
  ],
  [
    'stars in a circle',
    {
      'model.ts': "export * from './a'; export * from './b';",
      'a.ts': "export * from './model'; // Kind",
      'b.ts': "export * from './c';",
      'c.ts': ENUM,
    },
  ],
  [
    'a barrel that hides a name',
    {
      'model.ts': "export * from './a';",
      'a.ts': `export * from './b'; ${ENUM}`,
      'b.ts': 'export const Kind = { Ok: 1 };',
    },
  ],
  [
    'a namespace',
    { 'model.ts': "export * as Kind from './a';", 'a.ts': "export const Ok = 'ok';" },
  ],
  [
    'an alias',
    {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'model.ts': "export * from '@/kind';",
      'src/kind.ts': ENUM,
    },
  ],
  [
    'a package',
    {
      'model.ts': "export * from 'kinds';",
      'node_modules/kinds/package.json': '{ "exports": { "import": "./a.mjs" } }',
      'node_modules/kinds/a.mjs': AS_MODULES.tsc,
    },
  ],
  [
    'a type of the same name',
    { 'model.ts': "export const Kind = { Ok: 'ok' } as const; export type Kind = 'ok';" },
  ],
  [
    'a module that imports its importer',
    { 'model.ts': `import { test } from './main'; ${ENUM} export const again = () => test;` },
  ],
  ['a byte-order mark and CRLF', { 'model.ts': `\ufeff// Kinds\r\n${ENUM}\r\n` }],
  ...Object.entries(AS_COMMONJS).map(([tool, code]) => [
    `CommonJS of ${tool}`,
    { 'model.js': code },
  ]),
  [
    'CommonJS barrels of tsc',
    {
      'model.js': byTsc("export * from './a';", 'commonjs'),
      'a.js': byTsc("export { Kind } from './b';", 'commonjs'),
      'b.js': AS_COMMONJS.tsc,
    },
  ],
  [
    'a CommonJS barrel of Babel',
    {
      'model.js':
        "var _a = require('./a'); Object.keys(_a).forEach(function (key) { Object.defineProperty(exports, key, { enumerable: true, get: () => _a[key] }); });",
      'a.js': AS_COMMONJS.Babel,
    },
  ],
])('an enum is found behind %s', async (_, files) => {
  const code = await bundled({ 'main.ts': OK, ...files });
  expect(outcomeOf(code)).toEqual(KNOWN);
  expect(code.includes('InvalidPatternError')).toBe(false);
});

test.each([
  ['export let Kind = { Ok: 1 } as const; Kind = { Ok: 2 } as never;', 'model.ts'],
  ['export const Kind = { Ok: 2 };', 'model.ts'],
  ['exports.Kind = { Ok: 2 };', 'model.js'],
  [`${AS_COMMONJS.tsc}; exports.Kind = { Ok: 2 };`, 'model.js'],
  ['{ "Kind": { "Ok": 2 } }', 'model.json'],
])('row %# proves nothing, and still matches', async (code, name) => {
  expect(outcomeOf(await bundled({ 'main.ts': OK, [name]: code }))).toEqual({
    isKnown: false,
    found: [2],
  });
});

test('an external module may be another at run time', async () => {
  const code = await bundled({ 'main.ts': OK, 'model.ts': ENUM }, { external: ['./model'] });
  expect(outcomeOf(code, { './model': { Kind: { Ok: 3 } } })).toEqual({
    isKnown: false,
    found: [3],
  });
});

test('trustConstants reaches other modules', async () => {
  const code = await bundled({ 'main.ts': OK, 'model.ts': ENUM }, {}, { trustConstants: false });
  expect(outcomeOf(code)).toEqual({ isKnown: false, found: ['ok'] });
});

test('predicates and classes leave the library out', async () => {
  const code = await bundled({
    'main.ts': mainWith(
      "import { isBig, Box, Kind } from './model'; import { anyOf } from 'qo-match'",
      'anyOf(Kind.Ok, isBig, Box)',
    ),
    'model.ts': `${ENUM} export class Box {} export const isBig = n => n > 9;`,
  });
  expect(outcomeOf(code)).toEqual({ isKnown: true, found: ['ok', 20] });
  expect(code.includes('InvalidPatternError')).toBe(false);
});

test('a pattern of another module is an unknown part', async () => {
  const code = await bundled({
    'main.ts': mainWith("import { small } from './shared'", 'small'),
    'shared.ts':
      "import { anyOf, range } from 'qo-match'; export const small = anyOf('ok', range(2, 3));",
  });
  expect(outcomeOf(code)).toEqual({ isKnown: false, found: ['ok', 2, 3] });
});

test.each([
  'module.exports = { A }; module.exports.A = isBig;',
  'module.exports.A = A; module.exports = { A: isBig };',
  'module.exports.A = A; module.exports.A = isBig;',
  "exports.A = A; exports['A'.trim()] = isBig;",
  'exports.A = A; Object.assign(exports, { A: isBig });',
  'exports.A = A; const api = module.exports; api.A = isBig;',
  'module.exports = { A }; exports = module.exports; exports.A = isBig;',
  'exports.A = A; delete exports.A; exports.A ??= isBig;',
  'module.exports = { A }; if (Date.now()) module.exports = { A: isBig };',
])('CommonJS that sets an export again proves nothing: %s', async writes => {
  const code = await bundled({
    'main.ts': mainWith("import { A } from './model'", 'A'),
    'model.js': `const A = 'ok'; function isBig(n) { return n > 9; } ${writes}`,
  });
  expect(outcomeOf(code).found).toEqual([20]);
});

test('`export import` hides the name of a star', async () => {
  const code = await bundled({
    'main.ts': mainWith("import { Z } from './model'", 'Z'),
    'model.ts': "import * as B from './b'; export * from './a'; export import Z = B.Z;",
    'a.ts': "export const Z = 'ok';",
    'b.ts': 'export const Z = (n: number) => n > 9;',
  });
  expect(outcomeOf(code).found).toEqual([20]);
});

test.each([
  ['its own module', 'export class Box {} validated(Box);', ''],
  ['a loop', 'export class Box {} for (const each of [Box]) validated(each);', ''],
  ['a static block', 'export class Box { static { validated(this); } }', ''],
  ['its parent', 'class Base {} validated(Base); export class Box extends Base {}', ''],
  ['a computed key', 'export class Box {} Box[KEY] = SCHEMA;', ''],
  ['the module of the site', 'export class Box {}', 'validated(Box)'],
])('a class that is made a schema by %s is one', async (_, model, more) => {
  const helpers = "import { KEY, SCHEMA, validated } from './helpers';";
  const code = await bundled({
    'main.ts': mainWith(`${helpers} import { Box } from './model'; ${more}`, 'Box'),
    'model.ts': helpers + model,
    'helpers.ts': `export const KEY = '~standard';
      export const SCHEMA = { version: 1, vendor: 'own', validate: value => (value > 9 ? { value } : { issues: [] }) };
      export const validated = type => (type[KEY] = SCHEMA);`,
  });
  expect(outcomeOf(code).found).toEqual([20]);
});

// As a constant it is compared, and as a predicate it must be called.
const BEFORE = { 'kind.js': "export const Ok = 'ok';" };
const AFTER = { 'kind.js': 'export const Ok = key => key > 9;' };
const THROUGH_BARREL = mainWith("import { Ok } from './model.js'", 'Ok');
const BARREL = {
  'model.js': "export * from './kind.js'; export * from './other.js';",
  'other.js': 'export const a = 1;',
};

test('a package without side effects gives no warning for a barrel that is no longer used', async () => {
  const code = await bundled({
    'package.json': '{ "sideEffects": false }',
    'main.ts': mainWith("import { anyOf } from './model'", "anyOf('ok')"),
    'model.ts': "export { anyOf } from 'qo-match';",
  });
  expect(outcomeOf(code)).toEqual(KNOWN);
});

test('esbuild sees a changed constant when it builds again', async () => {
  const { folder, write } = folderWith({ 'main.ts': THROUGH_BARREL, ...BARREL, ...BEFORE });
  const builder = await context(optionsFor(folder));
  const rebuilt = async () => outcomeOf((await builder.rebuild()).outputFiles[0].text);
  const first = await rebuilt();
  write(AFTER);
  const second = await rebuilt();
  await builder.dispose();
  expect([first, second]).toEqual([KNOWN, { isKnown: true, found: [20] }]);
});

describe('Rollup', () => {
  async function built(folder, plugins, cache) {
    const bundle = await rollup({
      input: join(folder, 'main.js'),
      external: /^qo-match/,
      plugins,
      cache,
      onwarn() {},
    });
    const { output } = await bundle.generate({});
    return { code: output[0].code, cache: bundle.cache };
  }

  test('notes what was read, and sees a change through a warm cache', async () => {
    const { folder, write } = folderWith({ 'main.js': THROUGH_BARREL, ...BARREL, ...BEFORE });
    const plugins = [forRollup()];
    const { code, cache } = await built(folder, plugins);
    const { transformDependencies } = cache.modules.find(({ id }) => id.endsWith('main.js'));
    expect(transformDependencies.map(file => relative(folder, file))).toEqual([
      'model.js',
      'kind.js',
    ]);
    write(AFTER);
    const again = await built(folder, plugins, cache);
    expect([code, again.code].map(each => outcomeOf(each))).toEqual([
      KNOWN,
      { isKnown: true, found: [20] },
    ]);
  });

  test('ends, beside the CommonJS plugin, when two modules with sites import each other', async () => {
    const { folder } = folderWith({
      'main.js': `${mainWith("import { Ok } from './model.js'", 'Ok')} export const ONE = 1;`,
      'model.js': `${mainWith("import { ONE } from './main.js'", 'ONE')} export const Ok = 'ok';`,
    });
    expect(outcomeOf((await built(folder, [commonjs(), forRollup()])).code)).toEqual(KNOWN);
  }, 20_000);

  test('knows `as const` after another plugin has stripped it', async () => {
    const { folder } = folderWith({
      'main.js': "export * from './typed.ts';",
      'typed.ts': mainWith("const Kind = { Ok: 'ok' } as const", 'Kind.Ok'),
    });
    const strip = { name: 'strip', transform: code => byTsc(code, 'esnext') };
    expect(outcomeOf((await built(folder, [strip, forRollup()])).code)).toEqual(KNOWN);
  });
});
