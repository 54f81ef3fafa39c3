import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as Qo from 'qo-match';
import { transform } from 'qo-match/compiler';
import ts from 'typescript';
import { CLEAN, node, ROOT } from '../helpers/processes';

const FOLDER = `${ROOT}/.scratch/docs`;
const read = file => readFileSync(`${ROOT}/${file}`, 'utf8');
const pages = ['README.md', ...readdirSync(`${ROOT}/docs`).map(name => `docs/${name}`)];
const declarations = read('dist/index.d.cts');
const TYPES = [...declarations.matchAll(/^export type \{ (.+) \};/gm)].flatMap(found =>
  found[1].split(', '),
);
const STATED = /\/\/ (=>|throws) (.+)/;

const blocks = pages.flatMap(page =>
  [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    source: page,
    language,
    code,
  })),
);
const comments = [...declarations.matchAll(/@example\n([^]*?)\*\//g)].map(([, lines]) => ({
  source: 'JSDoc',
  code: lines.replace(/^ *\* ?/gm, ''),
}));
const examples = [...blocks.filter(block => block.language === 'ts'), ...comments];

/** An example that imports nothing from the package is given all of it. */
function withImports(code) {
  if (code.includes("from 'qo-match'")) return code;
  const names = [
    ...Object.keys(Qo).filter(name => name !== 'case'),
    ...TYPES.map(name => `type ${name}`),
  ];
  return `import { ${names.join(', ')} } from 'qo-match';\n${code}`;
}

/** Turns `expression; // => value` and `expression; // throws Name` into assertions. */
function withAssertions(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const stated = file.statements.filter(ts.isExpressionStatement).flatMap(statement => {
    const found = STATED.exec(code.slice(statement.end).match(/^\s*(\/\/.*)?/)[0]);
    return found ? [{ statement, verb: found[1], expected: found[2] }] : [];
  });
  if (stated.length !== code.split('\n').filter(line => STATED.test(line)).length) {
    throw new Error(`A stated result follows no expression:\n${code}`);
  }
  const checked = stated.reduceRight((text, { statement, verb, expected }) => {
    const expression = statement.expression.getText();
    const assertion =
      verb === '=>'
        ? `assert.deepEqual(${expression}, ${expected});`
        : `assert.throws(() => ${expression}, { name: '${expected}' });`;
    return text.slice(0, statement.getStart()) + assertion + text.slice(statement.end);
  }, code);
  return `import assert from 'node:assert/strict';\n${ts.transpile(checked, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext })}`;
}

const programs = examples.map(({ code }) => {
  const plain = withAssertions(withImports(code));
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
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  examples.forEach(({ code }, index) => {
    writeFileSync(`${FOLDER}/${index}.ts`, withImports(code));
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

test('many of the examples are compiled', () => {
  expect(programs.filter(({ plain, compiled }) => compiled !== plain).length).toBeGreaterThan(20);
});

test('every other block is commands, whose scripts exist', () => {
  const { scripts } = JSON.parse(read('package.json'));
  const others = blocks.filter(block => block.language !== 'ts');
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
  const names = Object.keys(Qo).filter(name => name !== 'case');
  expect(names.filter(name => !documented(name))).toEqual([]);
  expect(
    [...names, ...TYPES].filter(name => !new RegExp(`\`(new )?${name}\\b`).test(manual)),
  ).toEqual([]);
});
