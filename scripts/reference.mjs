// Writes docs/reference from the JSDoc. With `--check`, it fails if that folder is stale.
//
// The real signatures are written for the type checker, and no one could read them. So each function has a plain
// one in a `@signature` tag.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { withImports } from './example-imports.cjs';

const LIBRARY = `# Reference: the library

Everything on this page is exported by \`qo-match\`. The signatures are simplified: the real ones also carry the types of your values and bindings.
\`Pattern\` stands for [any pattern](../patterns.md), and \`Bindings\` for the object of [bound names](../patterns.md#bindings).`;

const COMPILER = `# Reference: the compiler

\`transform\` is exported by \`qo-match/compiler\`. Each plugin, and the loader, is the default export of the entry point of its name, such as
\`qo-match/vite\`. [Toolchains](../toolchains.md) shows how to set them up.`;

/** Each export goes to the first section that fits the path of its file. */
const SECTIONS = {
  Matching: /clauses\/|types\/clauses/,
  'Testing many items': /builders\/iterables/,
  'Queries and builders': /builders\//,
  'Stored rules': /rules\//,
  Trees: /trees\//,
  Validation: /interop\//,
  Matchers: /matchers\//,
  Settings: /plan\//,
  Errors: /support\//,
  Plugins: /compiler\/plugins\//,
  'One module': /compiler\//,
  Types: /types\//,
};

/** Others inherit the methods of these, and do not repeat them. */
const WITH_METHODS = ['Clauses', 'Matcher', 'PatternMatch'];

const { options } = ts.getParsedCommandLineOfConfigFile('lib/compiler/tsconfig.json', {}, ts.sys);
const program = ts.createProgram(['lib/index.ts', 'lib/compiler/index.ts'], options);
const checker = program.getTypeChecker();
const style = await resolveConfig('README.md');

function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker
    .getExportsOfModule(module)
    .map(alias => [alias.name, checker.getAliasedSymbol(alias)])
    .filter(
      ([name, symbol]) =>
        name === symbol.name && !['internal', 'hidden'].some(tag => tagsOf(symbol, tag).length),
    )
    .map(([, symbol]) => symbol)
    .sort(
      (a, b) => !a.valueDeclaration - !b.valueDeclaration || a.name.localeCompare(b.name, 'en'),
    );
}

const commentsOf = symbol =>
  symbol.declarations.flatMap(node => ts.getJSDocCommentsAndTags(node)).filter(ts.isJSDoc);

const tagsOf = (symbol, name) =>
  commentsOf(symbol).flatMap(({ tags = [] }) => tags.filter(tag => tag.tagName.text === name));

const textOf = ({ comment }) => ts.getTextOfJSDocComment(comment) ?? '';
const block = (language, code) => `\`\`\`${language}\n${code.trim()}\n\`\`\``;

/** The declaration of an interface that only holds data, which is readable as it is. */
function fieldsOf(symbol) {
  const [node] = symbol.declarations;
  const isData = ts.isInterfaceDeclaration(node) && node.members.every(ts.isPropertySignature);
  return isData && !node.getText().includes("'~")
    ? [node.getText().replace(/^export | readonly(?= \w+\??:)/g, '')]
    : [];
}

async function entryOf(symbol, heading) {
  const signatures = tagsOf(symbol, 'signature');
  const comment = signatures[0]?.parent ?? commentsOf(symbol)[0];
  assert(comment, `${symbol.name} has no JSDoc.`);
  assert(
    signatures.length || !(symbol.flags & ts.SymbolFlags.Function),
    `${symbol.name} has no @signature.`,
  );
  for (const tag of signatures)
    assert.match(
      textOf(tag),
      new RegExp(`^(new )?${symbol.name}\\b`),
      'A signature has another name.',
    );

  const lines = [...signatures.map(textOf), ...fieldsOf(symbol)];
  const examples = tagsOf(symbol, 'example').map(tag =>
    format(withImports(textOf(tag)), { ...style, parser: 'typescript' }),
  );
  return [
    `${heading} ${symbol.name}`,
    ...(lines.length ? [block('text', lines.join('\n'))] : []),
    textOf(comment),
    ...(await Promise.all(examples)).map(code => block('ts', code)),
  ].join('\n\n');
}

function methodsOf(symbol) {
  const members = WITH_METHODS.includes(symbol.name)
    ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
    : [];
  return members
    .filter(member => tagsOf(member, 'signature').length)
    .sort((a, b) => a.declarations[0].pos - b.declarations[0].pos);
}

const sectionOf = ({ declarations }) =>
  Object.keys(SECTIONS).find(title =>
    SECTIONS[title].test(declarations[0].getSourceFile().fileName.split('lib/').at(-1)),
  );

async function pageOf(introduction, file) {
  const [parts, symbols] = [[introduction], exportsOf(file)];
  for (const title of Object.keys(SECTIONS)) {
    const inSection = symbols.filter(symbol => sectionOf(symbol) === title);
    if (inSection.length) parts.push(`## ${title}`);
    for (const symbol of inSection)
      parts.push(
        entryOf(symbol, '###'),
        ...methodsOf(symbol).map(method => entryOf(method, '####')),
      );
  }
  return `${(await Promise.all(parts)).join('\n\n')}\n`;
}

const PAGES = {
  'docs/reference/qo-match.md': await pageOf(LIBRARY, 'lib/index.ts'),
  'docs/reference/compiler.md': await pageOf(COMPILER, 'lib/compiler/index.ts'),
};

for (const [file, text] of Object.entries(PAGES)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is stale. Run \`npm run reference\`.`);
    process.exitCode = 1;
  }
}
