import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { transform } from 'qo-match/compiler';
import {
  blocks,
  declarations,
  examples,
  pages,
  read,
  TYPES,
  VALUES,
  withAssertions,
} from '../helpers/examples.cjs';
import { projectWith } from '../helpers/command';
import { CLEAN, node, ROOT } from '../helpers/processes';

const FOLDER = `${ROOT}/.scratch/docs`;

const programs = examples.map(({ code, language }) => {
  const plain = withAssertions(code, language);
  return { plain, compiled: transform(plain).code };
});

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'ES2022',
    types: ['node'],
    jsx: 'react-jsx',
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  examples.forEach(({ code, language = 'ts' }, index) => {
    writeFileSync(`${FOLDER}/${index}.${language}`, code);
    writeFileSync(`${FOLDER}/run-${index}.mjs`, programs[index].plain);
    writeFileSync(`${FOLDER}/compiled-${index}.mjs`, programs[index].compiled);
  });
});

afterAll(() => rmSync(FOLDER, { recursive: true }));

test('every example type-checks', () => {
  expect(node('node_modules/typescript/bin/tsc', '-p', FOLDER)).toEqual(CLEAN);
});

test.each(examples.map(({ source, code }, index) => [source, code.split('\n')[0], index]))(
  '%s: %s',
  (_, __, index) => {
    expect(node(`${FOLDER}/run-${index}.mjs`)).toEqual(CLEAN);
    if (programs[index].compiled !== programs[index].plain)
      expect(node(`${FOLDER}/compiled-${index}.mjs`)).toEqual(CLEAN);
  },
);

test('every example is laid out as Prettier leaves it', () => {
  expect(
    node(
      'node_modules/prettier/bin/prettier.cjs',
      '--log-level=warn',
      '--ignore-path=',
      '--check',
      `${FOLDER}/*.{ts,tsx}`,
    ),
  ).toEqual(CLEAN);
});

test('many of the examples are compiled', () => {
  expect(programs.filter(({ plain, compiled }) => compiled !== plain).length).toBeGreaterThan(20);
});

test('every block of JavaScript is a set-up that the tests of the toolchains use', () => {
  const tests = readdirSync(`${ROOT}/spec/hosts`).filter(name => name.endsWith('.test.mjs'));
  const text = [...tests.map(name => `hosts/${name}`), 'eslint/plugin.spec.ts']
    .map(name => read(`spec/${name}`))
    .join();
  const files = blocks
    .filter(block => block.language === 'js')
    .map(({ code }) => /^\/\/ ([\w.]+)/.exec(code)[1]);
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter(file => !text.includes(`'${file}'`))).toEqual([]);
});

test("the guide's set-up is the one that those tests use", () => {
  const { code } = blocks.find(
    block => block.source === 'docs/guide.md' && block.language === 'js',
  );
  expect(read('docs/toolchains.md')).toContain(code);
});

test('every other block is commands, whose scripts exist', () => {
  const { scripts } = JSON.parse(read('package.json'));
  const others = blocks.filter(block => !['ts', 'tsx', 'js'].includes(block.language));
  expect(new Set(others.map(block => block.language))).toEqual(new Set(['sh']));
  const named = pages.flatMap(page =>
    [...read(page).matchAll(/npm run ([\w:-]+)/g)].map(found => found[1]),
  );
  expect(named.filter(name => !(name in scripts))).toEqual([]);
});

test('every export has an example, and a place in the docs', () => {
  const manual = pages.map(read).join();
  const documented = name =>
    new RegExp(
      `@example\\n(?:(?!\\*/)[^])*\\*/\\s*(?://.*\\n)?declare (?:abstract )?\\w+ ${name}\\b`,
    ).test(declarations);
  expect(VALUES.filter(name => !documented(name))).toEqual([]);
  expect(
    [...VALUES, ...TYPES].filter(name => !new RegExp(`\`(new )?${name}\\b`).test(manual)),
  ).toEqual([]);
});

test('every use of the command runs', () => {
  const lines = blocks.flatMap(({ code }) => [...code.matchAll(/^npx qo-match ([^#\n]+)/gm)]);
  const project = projectWith({
    'src/a.ts': "import { isMatching } from 'ts-pattern';\nexport const a = isMatching(1);",
  });
  expect(lines.length).toBeGreaterThan(3);
  for (const [, args] of lines)
    expect(project.qo(...args.trim().split(' '))).toEqual({
      status: 0,
      stdout: expect.stringMatching(/\w/),
      stderr: '',
    });
});

test("the chart and the README's speeds are those of the table", () => {
  expect(node('bench/chart.mjs', '--check')).toEqual(CLEAN);
});
