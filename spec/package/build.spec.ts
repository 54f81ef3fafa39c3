import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { node, ROOT } from '../helpers/processes';

const bundleOf = names =>
  buildSync({
    stdin: { contents: `export { ${names} } from 'qo-match'`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

const PLANNER = /function (plan|emit|treeRunner)\b|new Function/;

test.each([
  ['caseOf', PLANNER],
  ['caseOf, Any, Nil, Integer', PLANNER],
  ['caseOf', /class Matcher|function equal\b/],
  ['NoMatchError', /function (testPart|toNode)\b/],
  ['match, and', /function (equal|readAtSite)\b/],
])('a bundle of %s leaves out %p', (names, absent) => {
  expect(bundleOf('match, bind, arrayOf')).toMatch(absent);
  expect(bundleOf(names)).not.toMatch(absent);
});

test.each([
  ['module', "import { and } from 'qo-match';"],
  ['commonjs', "const { and } = require('qo-match');"],
])('a stack through the %s build leads to the source', (type, header) => {
  const program = `${header} and({ a: () => console.log(new Error().stack) }).match({ a: 1 });`;
  const { output } = node('--enable-source-maps', `--input-type=${type}`, '-e', program);
  const [, line] = /at testPart \(.*lib\/pattern\/walk\.ts:(\d+)/.exec(output);
  expect(readFileSync(`${ROOT}/lib/pattern/walk.ts`, 'utf8').split('\n')[line - 1]).toContain(
    'node.predicate',
  );
  expect(output).toMatch(/at HashMatcher\.match /);
});

test.each(['ok', 'gt', 'arrayOf'])(
  'a minified bundle still refuses %s when it is not called',
  name => {
    const contents = `import { caseOf, ${name} } from 'qo-match'; caseOf(1, m => m.when(${name}));`;
    const options = {
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      minify: true,
      write: false,
    };
    expect(() => runInNewContext(buildSync(options).outputFiles[0].text)).toThrow(
      `The builder ${name} is not called`,
    );
  },
);

describe('imports', () => {
  const LAYERS = [
    'cli',
    'eslint',
    'compiler',
    'source',
    'runtime',
    'index.ts',
    'rules',
    'trees',
    'interop',
    'clauses',
    'builders',
    'matchers',
    'plan',
    'pattern',
    'support',
    'types',
  ];
  const files = readdirSync(`${ROOT}/lib`, { recursive: true }).filter(file =>
    file.endsWith('.ts'),
  );
  const importsOf = file =>
    [...readFileSync(`${ROOT}/lib/${file}`, 'utf8').matchAll(/ from '(.+)';/g)].map(([, path]) =>
      relative('.', join(dirname(file), `${path}.ts`)),
    );
  const layerOf = file => LAYERS.indexOf(file.split('/')[0]);

  test('point down the layers', () => {
    const upwards = files.flatMap(file =>
      importsOf(file).flatMap(other => (layerOf(other) < layerOf(file) ? [[file, other]] : [])),
    );
    expect(upwards).toEqual([]);
  });

  test('that make a cycle fail the lint, those of types too', () => {
    const lint = input =>
      spawnSync(
        process.execPath,
        ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', 'lib/types/peers.ts'],
        { cwd: ROOT, input, encoding: 'utf8' },
      ).stdout;
    expect(lint("export type { Narrow } from './sift';")).toMatch(
      /leads back here: lib\/types\/sift\.ts → .*lib\/types\/peers\.ts/,
    );
    expect(lint("export type { Field } from './basics';")).toBe('');
  });
});
