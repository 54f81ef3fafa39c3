// What a built module or its `.d.ts` file proves. The modules are written by the real tools.

import { join } from 'node:path';
import { build, transformSync } from 'esbuild';
import forEsbuild from 'qo-match/esbuild';
import ts from 'typescript';
import { load } from '../helpers/compiled';
import { byTsc } from '../helpers/enum-forms';
import { folderWith } from '../helpers/folder';
import { ROOT } from '../helpers/processes';

const VALUES = ['ok', 'other', 1, 2, 20, undefined];

/** Whether the site needs no helper, and which values it matches. It must match the same ones uncompiled. */
async function outcomeOf(files, names, pattern, { options, external } = {}) {
  const { folder } = folderWith({
    ...files,
    'main.ts': `import { anyOf, caseOf } from 'qo-match'; import ${names};
      export const test = value => caseOf(value, m => m.when({ key: ${pattern} }, () => true));`,
  });
  const common = {
    entryPoints: [join(folder, 'main.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  };
  const [plain, compiled] = await Promise.all(
    [[], [forEsbuild(options)]].map(async plugins => {
      const more = {
        plugins,
        nodePaths: [`${ROOT}/node_modules`],
        external: Object.keys(external ?? {}),
      };
      return (await build({ ...common, ...more })).outputFiles[0].text;
    }),
  );
  const [expected, found] = [plain, compiled].map(code => {
    const { test } = load(code, 'module.js', external);
    return [...VALUES.filter(key => test({ key })), ...(test({}) ? ['absent'] : [])];
  });
  expect(found).toEqual(expected);
  return { isKnown: !/\bfits\w*\(/.test(compiled), found };
}

const SOURCE = `export const OK = 'ok'; export enum Kind { One = 1, Other = 'other' } export class Box {}`;
const bundledBy = options =>
  transformSync(SOURCE.replace('const', 'var').replace('class Box', 'var Box = class'), {
    loader: 'ts',
    ...options,
  }).code;

test.each([
  ['tsc, for CommonJS', byTsc(SOURCE, 'commonjs')],
  ['esbuild', bundledBy({})],
  ['esbuild, minified', bundledBy({ minify: true, format: 'esm' })],
])('a constant, an enum and a class are known as %s writes them', async (_, code) => {
  const pattern = 'anyOf(OK, Kind.One, Box)';
  expect(
    await outcomeOf({ 'model.js': code }, "{ OK, Kind, Box } from './model'", pattern),
  ).toEqual({
    isKnown: true,
    found: ['ok', 1],
  });
});

test.each([
  "exports.OK = 'ok'; exports.set = value => (exports.OK = value); exports.set(n => n > 9);",
  "if (!Date.now()) exports.OK = 'ok'; else module.exports = { OK: n => n > 9 };",
  "export var OK = 'ok'; OK = n => n > 9;",
])('a value that may be replaced is not: %s', async code => {
  expect(await outcomeOf({ 'model.js': code }, "{ OK } from './model'", 'OK')).toEqual({
    isKnown: false,
    found: [20],
  });
});

describe('the declarations of a package', () => {
  const TYPED = `${SOURCE}
    export const Table = { Ok: 'ok', Inner: { Two: 2 } } as const;
    export const LIST = ['ok', 2] as const;
    export const Frozen = Object.freeze({ Ok: 'ok' });
    export namespace Space { export const ONE = 1; }
    export const alias: typeof Table = Table;
    export const Loose: { text: string; maybe?: 'ok'; test: (n: number) => boolean } = { text: 'ok', test: n => n > 9 };`;
  const types = ts.transpileDeclaration(
    TYPED.replace('Frozen =', "Frozen: Readonly<{ Ok: 'ok' }> ="),
    {},
  ).outputText;
  // Nothing can be learnt from this script itself.
  const script = `Object.assign(module.exports, (exports => { ${byTsc(TYPED, 'commonjs')}; return exports; })({}));`;
  const packageWith = (manifest, declarations = types) => ({
    'node_modules/model/package.json': JSON.stringify(manifest),
    'node_modules/model/dist/index.js': script,
    'node_modules/model/dist/index.d.ts': declarations,
  });
  const MAIN = { main: 'dist/index.js' };
  const NAMES = "{ OK, Kind, Table, LIST, Frozen, Space, alias, Loose } from 'model'";

  test.each([
    ['OK', true, ['ok']],
    ['Kind.Other', true, ['other']],
    ['anyOf(Table.Ok, Table.Inner.Two)', true, ['ok', 2]],
    ['anyOf(...LIST)', true, ['ok', 2]],
    ['anyOf(Frozen.Ok, Space.ONE, alias.Inner.Two)', true, ['ok', 1, 2]],
    ['Loose.text', false, ['ok']],
    ['Loose.maybe', false, [undefined]],
    ['Loose.test', false, [20]],
    ['Table.Missing', false, [undefined]],
  ])('say whether %s is a constant: %s', async (pattern, isKnown, found) => {
    expect(await outcomeOf(packageWith(MAIN), NAMES, pattern)).toEqual({ isKnown, found });
  });

  test.each([
    [
      'exports',
      packageWith({ exports: { types: './dist/index.d.ts', default: './dist/index.js' } }),
      'model',
    ],
    ['a script beside them', packageWith({}), './node_modules/model/dist/index.js'],
    ['a barrel', { ...packageWith(MAIN), 'barrel.ts': "export * from 'model';" }, './barrel'],
    [
      'a huge namespace',
      packageWith(
        MAIN,
        `${types} declare namespace Huge { ${'type A = { a: "}" };\n'.repeat(120_000)} }`,
      ),
      'model',
    ],
    [
      '`export =`',
      packageWith(
        MAIN,
        `declare namespace model { enum Kind { Other = 'other' } } export = model;`,
      ),
      'model',
    ],
  ])('are found through %s', async (_, files, from) => {
    expect(await outcomeOf(files, `{ Kind } from '${from}'`, 'Kind.Other')).toEqual({
      isKnown: true,
      found: ['other'],
    });
  });

  test('serve for a package that is external, and give none of their values', async () => {
    const external = { model: { Kind: { Other: 20 }, LIST: [1, 'other', 2] } };
    expect(
      await outcomeOf(packageWith(MAIN), NAMES, 'anyOf(Kind.Other, ...LIST)', { external }),
    ).toEqual({
      isKnown: true,
      found: ['other', 1, 2, 20],
    });
  });

  test('do not count without trustConstants, nor beside a source in TypeScript', async () => {
    const options = { trustConstants: false };
    expect((await outcomeOf(packageWith(MAIN), NAMES, 'OK', { options })).isKnown).toBe(false);
    const stale = { 'model.d.ts': types, 'model.ts': 'export const OK = Object(n => n > 9);' };
    expect(await outcomeOf(stale, "{ OK } from './model'", 'OK')).toEqual({
      isKnown: false,
      found: [20],
    });
  });
});

test.each([
  ["import { z } from 'zod'", "z.enum(['ok', 'other'])", 'A.enum.ok', true],
  ["import * as z from 'zod'", "z.enum(LIST).describe('a')", 'anyOf(...A.options)', true],
  ["import z from 'zod/v3'", "z.enum(['ok'])", 'anyOf(A.Enum.ok, A.Values.ok)', true],
  ["import { z } from 'zod'", 'z.enum(Kind)', 'A.enum.Ok', true],
  ["import { z } from 'zod'", "z.enum(['ok'].concat())", 'A.enum.ok', false],
  ['const z = { enum: () => ({ enum: { ok: /^ok$/ } }) }', "z.enum(['ok'])", 'A.enum.ok', false],
])('%s; %s proves %s: %s', async (header, schema, pattern, isKnown) => {
  const model = `${header}; const LIST = ['ok'] as const; enum Kind { Ok = 'ok' } export const A = ${schema};`;
  expect(await outcomeOf({ 'model.ts': model }, "{ A } from './model'", pattern)).toEqual({
    isKnown,
    found: ['ok'],
  });
});
