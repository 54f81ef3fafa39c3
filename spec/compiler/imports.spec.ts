// The ways in which a module comes by the package's names, and what the report says of them.

import { join } from 'node:path';
import { build, transformSync } from 'esbuild';
import { transform } from 'qo-match/compiler';
import forEsbuild from 'qo-match/esbuild';
import ts from 'typescript';
import { codesIn } from '../helpers/command';
import { bothWays, load } from '../helpers/compiled';
import { folderWith } from '../helpers/folder';

const siteWith = (caseOf = 'caseOf', gt = 'gt') =>
  `(n, limit) => ${caseOf}(n, m => m.when(${gt}(5), () => 'big').when(limit, () => 'met').else(() => 'other'))`;

const ANSWERS = ['big', 'met', 'other'];
const answersOf = ({ size }) => [size(6, 1), size(1, 1), size(2, 1)];

function expectCompiled(code, filename = 'module.cjs') {
  const result = transform(code, { filename });
  expect(result.sites.map(site => site.compiled)).toEqual(['partly']);
  expect(result.code).not.toMatch(/\.when\(|gt\)?\(5/);
  expect(answersOf(load(result.code, filename.replace('.c', '.')))).toEqual(ANSWERS);
  return result.code;
}

test.each([
  ["const { caseOf, gt } = require('qo-match');", siteWith()],
  ["var { caseOf: pick, gt } = require('qo-match');", siteWith('pick')],
  ["const Qo = require('qo-match');", siteWith('Qo.case', 'Qo.gt')],
  ["const Qo = require('qo-match'); const { caseOf } = Qo; const gt = Qo.gt;", siteWith()],
  ["var caseOf = require('qo-match').caseOf\nvar gt = require('qo-match').gt", siteWith()],
  ['', siteWith("require('qo-match').caseOf", "require('qo-match').gt")],
])('%s is followed, and then dropped', (header, site) => {
  const code = expectCompiled(
    `#!/usr/bin/env node\n'use strict'\n${header}\n;[exports.size] = [${site}];`,
  );
  expect(code).toMatch(
    /^#!.*\n'use strict'[\s;]+const \{ fits \} = require\("qo-match\/runtime"\);/,
  );
  expect(code).not.toContain("'qo-match'");
});

test('a require that is still needed stays', () => {
  const code = `const { caseOf, gt } = require('qo-match'); exports.size = ${siteWith()}; exports.gt = gt;`;
  expect(expectCompiled(code)).toContain("require('qo-match')");
});

test('a require inside a function is followed', () => {
  expectCompiled(`exports.size = make();
    function make() { const { caseOf, gt } = require('qo-match'); return ${siteWith()}; }`);
});

test.each([
  ["import * as Qo from 'qo-match'; const { caseOf, gt } = Qo;", siteWith()],
  ["import Qo = require('qo-match');", siteWith('Qo.caseOf', 'Qo.gt')],
])('%s is followed', (header, site) => {
  expect(expectCompiled(`${header} export const size = ${site};`, 'module.ts')).not.toContain(
    '= Qo',
  );
});

describe.each([
  ["import { caseOf, gt } from 'qo-match';", siteWith()],
  ["import * as Qo from 'qo-match';", siteWith('Qo.caseOf', 'Qo.gt')],
])('%s', (header, site) => {
  const source = `${header} export function size(...args) { return (${site})(...args); }`;
  test.each(['tsc', 'esbuild'])('as %s writes it for CommonJS', tool => {
    expectCompiled(
      tool === 'tsc'
        ? ts.transpile(source, {
            module: ts.ModuleKind.CommonJS,
            target: ts.ScriptTarget.ES2022,
            esModuleInterop: true,
          })
        : transformSync(source, { format: 'cjs' }).code,
    );
  });
});

test.each([
  ['a block that declares a function', 'if (true) { function Any() {} }', 'not-strict'],
  ['a write to arguments', 'function f(a) { arguments[0] = 1; }', 'not-strict'],
  ['with', 'with ({}) {}', 'not-strict'],
  ['a require that may fail', "try { require('qo-match'); } catch {}", 'optional-import'],
])('CommonJS with %s is left alone', (_, statement, reasonCode) => {
  const code = `const { caseOf, gt } = require('qo-match'); ${statement} exports.size = ${siteWith()};`;
  expect(transform(code, { filename: 'a.cjs' })).toMatchObject({
    code,
    sites: [{ compiled: 'no', code: reasonCode }],
  });
});

test.each([
  "let { caseOf, gt } = require('qo-match'); caseOf = () => 'own';",
  "const Qo = require('qo-match'); Qo.caseOf = () => 'own'; const { caseOf, gt } = Qo;",
  "const require = () => ({ caseOf: () => 'own' }); const { caseOf, gt } = require('qo-match');",
])('a name that may be another is no site: %s', header => {
  const code = `${header} exports.size = ${siteWith()};`;
  expect(transform(code, { filename: 'a.cjs' })).toMatchObject({ code, sites: [] });
});

test('a name that is read before its declaration still throws', () => {
  const { plain, compiled } = bothWays(`import * as Qo from 'qo-match';
    export function run() { const early = caseOf(1, m => m.when(1, () => 2)); const { caseOf } = Qo; return early; }`);
  for (const { run } of [plain, compiled]) expect(run).toThrow(/before initialization/);
});

test('transform() says that it cannot see through a barrel', () => {
  const { sites } = transform(
    `import { caseOf, gt } from './qo'; export const size = ${siteWith()};`,
  );
  expect(sites).toMatchObject([{ compiled: 'no', code: 'unfollowed-import' }]);
});

async function bundled(files, entry = 'main.ts') {
  const { folder } = folderWith(files);
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    const { outputFiles } = await build({
      entryPoints: [join(folder, entry)],
      bundle: true,
      format: 'esm',
      write: false,
      plugins: [forEsbuild({ report: true })],
    });
    const report = warn.mock.calls.join('\n').replaceAll(`${folder}/`, '');
    return { code: outputFiles[0].text, report };
  } finally {
    warn.mockRestore();
  }
}

const FROM_BARREL = `import { caseOf, gt } from './qo'; export const size = ${siteWith()};`;

test.each([
  ['a star', { 'qo.ts': "export * from 'qo-match';" }],
  ['two stars', { 'qo.ts': "export * from './inner';", 'inner.ts': "export * from 'qo-match';" }],
  [
    'names',
    {
      'qo.ts':
        "import { gt } from 'qo-match'; export { case as caseOf } from 'qo-match'; export { gt };",
    },
  ],
  [
    'a namespace',
    {
      'qo.ts': "export * as Qo from 'qo-match';",
      'main.ts': `import { Qo } from './qo'; export const size = ${siteWith('Qo.case', 'Qo.gt')};`,
    },
  ],
])('a barrel with %s is seen through', async (_, files) => {
  const { code, report } = await bundled({ 'main.ts': FROM_BARREL, ...files });
  expect(answersOf(load(code))).toEqual(ANSWERS);
  expect(code).not.toContain('.when(gt');
  expect(report).toMatch(/0 of 1 site compiled fully, 1 partly and 0 not at all. Nothing keeps/);
});

test('so is one with other names, but a builder that it renames could be any', async () => {
  const { code, report } = await bundled({
    'qo.ts': "export { caseOf as pick, gt as above } from 'qo-match';",
    'main.ts': `import { pick, above } from './qo'; export const size = ${siteWith('pick', 'above')};`,
  });
  expect(answersOf(load(code))).toEqual(ANSWERS);
  expect(report).toMatch(/1 partly[^]*qo.ts:1:26: `gt`.*`above`.*\[exported-use\]/);
});

test('so is one in CommonJS, though it keeps the library', async () => {
  const { report } = await bundled({
    'main.ts': FROM_BARREL,
    'qo.js': "module.exports = require('qo-match');",
  });
  expect(report).toMatch(/1 partly[^]*qo.js:1:18: .*\[whole-package\]/);
});

test("a barrel's own effects stay, and so does its own function of our name", async () => {
  const { code } = await bundled({
    'main.ts': `${FROM_BARREL} export const ran = globalThis.barrelRan;`,
    'qo.ts': "export * from 'qo-match'; export const gt = () => 2; globalThis.barrelRan = true;",
  });
  const exports = load(code);
  expect([exports.ran, answersOf(exports)]).toEqual([true, ['other', 'met', 'big']]);
});

test('a site is left where the runtime would be of another copy', async () => {
  const { report } = await bundled({
    'main.ts': FROM_BARREL.replace('./qo', 'shared'),
    'node_modules/shared/index.js': "export * from 'qo-match';",
    'node_modules/shared/node_modules/qo-match/index.js': 'export const caseOf = 1, gt = 2;',
    'node_modules/shared/node_modules/qo-match/runtime.js': '',
  });
  expect(report).toMatch(/main.ts:1:\d+: not compiled.*\[other-copy\]/);
});

test('the summary names all that keeps the library, and nothing else', async () => {
  const { report } = await bundled({
    'main.ts': `import { anyOf, caseOf, gt, lt, recordOf, type Pattern, Matcher } from 'qo-match';
import * as Qo from 'qo-match';
import 'dependency';
import './other';
const dissolved = gt(1);
const used = lt(1);
export const shared = anyOf(1, 2);
export let typed: Pattern<number> | Matcher | typeof gt;
export const size = n => caseOf(n, m => m.when(dissolved, () => used).when(recordOf(1), () => 2));
console.log(Qo, import('qo-match'));`,
    'other.ts': "import { explain } from './qo'; console.log(explain);",
    'qo.ts': "export * from 'qo-match';",
    'node_modules/dependency/index.js': "import { gt } from 'qo-match'; console.log(gt);",
  });
  expect(codesIn(report)).toEqual([
    'main.ts:6:14 used-at-run-time',
    'main.ts:7:23 exported-use',
    'main.ts:9:76 used-at-run-time',
    'main.ts:10:13 whole-package',
    'main.ts:10:17 whole-package',
    'node_modules/dependency/index.js:1:15 excluded-file',
    'other.ts:1:45 used-at-run-time',
  ]);
});
