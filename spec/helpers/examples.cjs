// The examples of the docs and the JSDoc, as programs that check their stated results.
const { readdirSync, readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const ts = require('typescript');
const { withImports } = require('../../scripts/example-imports.cjs');

const ROOT = resolve(__dirname, '../..');
const read = file => readFileSync(`${ROOT}/${file}`, 'utf8');
// The reference repeats the examples of the JSDoc.
const written = readdirSync(`${ROOT}/docs`).filter(name => name.endsWith('.md'));
const pages = ['README.md', ...written.map(name => `docs/${name}`)];
const declarations = read('dist/index.d.cts');
const VALUES = Object.keys(require(`${ROOT}/dist/index.cjs`)).filter(name => name !== 'case');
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
  code: withImports(lines.replace(/^ *\* ?| +$/gm, '')),
}));
const examples = [...blocks.filter(block => /^tsx?$/.test(block.language)), ...comments];

/** Turns `expression; // => value` and `expression; // throws Name` into assertions. */
function withAssertions(code, language = 'ts') {
  const fileName = `example.${language}`;
  const file = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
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
  return `import assert from 'node:assert/strict';\n${ts.transpile(checked, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, ...(language === 'tsx' && { jsx: ts.JsxEmit.ReactJSX }) }, fileName)}`;
}

module.exports = {
  blocks,
  declarations,
  examples,
  pages,
  read,
  TYPES,
  VALUES,
  withAssertions,
};
