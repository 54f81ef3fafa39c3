// The Babel plugin, and the rules by which it finds modules without a host's resolver.

import { join } from 'node:path';
import { parseSync, transformFromAstSync, transformSync } from '@babel/core';
import qo from 'qo-match/babel';
import { load } from '../helpers/compiled';
import { ENUM } from '../helpers/enum-forms';
import { folderWith } from '../helpers/folder';

const ALONE = { configFile: false, babelrc: false };

const mainWith = (specifier, name = 'Kind', pattern = 'Kind.Ok') =>
  `import { caseOf } from 'qo-match'; import { ${name} } from '${specifier}';
  export const test = value => caseOf(value, m => m.when({ key: ${pattern} }, () => true).else(() => false));`;

function compilerIn(files, more = {}) {
  const { folder, write } = folderWith(files);
  const options = { ...ALONE, plugins: [qo], filename: join(folder, 'src/main.ts'), ...more };
  return { write, isKnown: code => !transformSync(code, options).code.includes('fitsKey') };
}

const JS = "export const Kind = Object.freeze({ Ok: 'ok' });";
const manifest = fields => JSON.stringify({ name: 'model', ...fields });

test.each([
  ['an ending', './kind', { 'src/kind.ts': ENUM }],
  ['.js for .ts', './kind.js', { 'src/kind.ts': ENUM }],
  ['.mjs for .mts', './kind.mjs', { 'src/kind.mts': ENUM }],
  ['a dot in the name', './kind.enum', { 'src/kind.enum.ts': ENUM }],
  ['a folder', '..', { 'index.tsx': ENUM }],
  [
    'paths in a configuration that is extended',
    '@/kind',
    {
      'tsconfig.json': '{ "extends": "./base.json", /* a comment */ }',
      'base.json': '{ "compilerOptions": { "paths": { "@/*": ["./gone/*", "./src/*"] } } }',
      'src/kind.ts': ENUM,
    },
  ],
  [
    'baseUrl',
    'src/kind',
    { 'jsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }', 'src/kind.ts': ENUM },
  ],
  [
    'imports',
    '#kind',
    { 'package.json': manifest({ imports: { '#*': './src/*.js' } }), 'src/kind.ts': ENUM },
  ],
  [
    'main',
    'model',
    {
      'node_modules/model/package.json': manifest({ main: 'lib' }),
      'node_modules/model/lib/index.js': JS,
    },
  ],
  [
    'exports',
    '@own/model/kind',
    {
      'node_modules/@own/model/package.json': manifest({
        exports: { './*': { require: './lib/*.js' } },
      }),
      'node_modules/@own/model/lib/kind.js':
        "const Kind = Object.freeze({ Ok: 'ok' }); module.exports = { Kind };",
    },
  ],
])('it finds a module by %s', (_, specifier, files) => {
  expect(compilerIn(files).isKnown(mainWith(specifier))).toBe(true);
});

test.each([
  ['two endings', './kind', { 'src/kind.ts': ENUM, 'src/kind.js': JS }],
  ['a platform', './kind', { 'src/kind.ts': ENUM, 'src/kind.ios.ts': ENUM }],
  [
    'a broken manifest',
    'model',
    { 'node_modules/model/package.json': '{', 'node_modules/model/index.js': JS },
  ],
  ...[
    { main: 'a.js', browser: 'b.js' },
    { exports: { 'react-native': './b.js', default: './a.js' } },
  ].map(fields => [
    JSON.stringify(fields),
    'model',
    {
      'node_modules/model/package.json': manifest(fields),
      'node_modules/model/a.js': JS,
      'node_modules/model/b.js': JS,
    },
  ]),
])('an import proves nothing with %s', (_, specifier, files) => {
  expect(compilerIn(files).isKnown(mainWith(specifier))).toBe(false);
});

test('it sees that a file has changed between two calls', () => {
  const { isKnown, write } = compilerIn({ 'src/kind.ts': ENUM });
  expect(isKnown(mainWith('./kind'))).toBe(true);
  write({ 'src/kind.ts': 'export const Kind = { Ok: String };' });
  expect(isKnown(mainWith('./kind'))).toBe(false);
});

test.each([
  ['an enum', "export enum Kind { Ok = 'ok' }", 'Kind.Ok', true],
  ['a class', 'export class Kind {}', 'Kind', true],
  ['a constant', "export const Kind = 'ok';", 'Kind', false],
  ['a literal', "export const Kind = { Ok: 'ok' } as const;", 'Kind.Ok', false],
  ['an arrow function', 'export const Kind = n => n > 1;', 'Kind', false],
])('under a tool with a cache of its own, %s', (_, declaration, pattern, isKnown) => {
  const [files, code] = [{ 'src/kind.ts': declaration }, mainWith('./kind', 'Kind', pattern)];
  expect(compilerIn(files).isKnown(code)).toBe(true);
  expect(compilerIn(files, { caller: { name: 'metro' } }).isKnown(code)).toBe(isKnown);
});

test('a tree that another tool has changed stays as it is', () => {
  const code = `${mainWith('./kind')} export const secret = 'before';`;
  const ast = parseSync(code.replace('before', 'after'), ALONE);
  const result = transformFromAstSync(ast, code, { ...ALONE, plugins: [qo] });
  expect(result.code).toMatch(/caseOf\([^]*after/);
});

test('it refuses an option that it does not have', () => {
  expect(() => transformSync('', { ...ALONE, plugins: [[qo, { reports: true }]] })).toThrow(
    /takes the options/,
  );
});

describe("Flow's type arguments", () => {
  const SITE = `import { caseOf } from 'qo-match';
    const make = text => [text];
    export default caseOf(1, m => m.when(1, () => make<string, number>('one')));`;

  function run(code) {
    const options = { configFile: false, babelrc: false, filename: 'module.js' };
    const parserOpts = { plugins: [['flow', { all: true }]] };
    const strip = () => ({
      visitor: { CallExpression: ({ node }) => void (node.typeArguments = null) },
    });
    const compiled = transformSync(code, { ...options, parserOpts, plugins: [qo, strip] });
    return { isCompiled: !compiled.code.includes('.when('), result: load(compiled.code).default };
  }

  test.each(['// @flow\n', "'use client';\n/**\n * @flow strict\n */"])(
    'are read after %j',
    start => {
      expect(run(start + SITE)).toEqual({ isCompiled: true, result: ['one'] });
    },
  );

  test('leave the module as it is, with a warning, where nothing says that it is Flow', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    expect(run(SITE)).toEqual({ isCompiled: false, result: ['one'] });
    expect(warn.mock.calls.join()).toMatch(/module\.js:3:\d+: .*begin the file with \/\/ @flow/);
    warn.mockRestore();
  });
});
