// An example in JSDoc leaves out its import. This adds it, for the reference and for the tests.
const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const ts = require('typescript');

const parse = code => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

/** Each export of the library, as an import writes it. */
const SPECIFIERS = new Map(
  parse(readFileSync(resolve(__dirname, '../lib/index.ts'), 'utf8')).statements.flatMap(statement =>
    statement.exportClause.elements.map(({ name: { text }, isTypeOnly }) => [
      text,
      statement.isTypeOnly || isTypeOnly ? `type ${text}` : text,
    ]),
  ),
);

/** The names that a piece of code uses, without those of properties and declarations. */
function namesUsedIn(node) {
  if (ts.isIdentifier(node)) return node.parent.name === node ? [] : [node.text];
  return node.getChildren().flatMap(namesUsedIn);
}

function withImports(code) {
  const used = new Set(namesUsedIn(parse(code)));
  const names = [...used]
    .filter(name => SPECIFIERS.has(name))
    .sort((a, b) => a.localeCompare(b, 'en'));
  return `import { ${names.map(name => SPECIFIERS.get(name)).join(', ')} } from 'qo-match';\n\n${code}`;
}

module.exports = { withImports };
