// Projects in which one module exports a pattern of ts-pattern, and another comes by it in some way.
import fc from 'fast-check';

const THEIRS = "import { isMatching, match, P } from 'ts-pattern';";

/** Each gives the module that declares `name`, and the members that lead to the pattern in it. */
const DECLARATIONS = {
  named: name => [`${THEIRS} export const ${name} = { x: P.number };`, [name]],
  renamed: name => [`${THEIRS} const own = { x: P.number }; export { own as ${name} };`, [name]],
  default: () => [`${THEIRS} const own = { x: P.number }; export default own;`, ['default']],
  table: name => [`${THEIRS} export const Table = { ${name}: { x: P.number } };`, ['Table', name]],
  namespace: name => [
    `${THEIRS} export namespace Space { export const ${name} = { x: P.number }; }`,
    ['Space', name],
  ],
  required: name => [
    `const { P } = require('ts-pattern'); const ${name} = { x: P.number }; module.exports = { ${name} };`,
    [name],
  ],
  assigned: name => [
    `const { P } = require('ts-pattern'); const own = { x: P.number }; exports.${name} = own;`,
    [name],
  ],
  nested: name => [
    `const { P } = require('ts-pattern'); const ${name} = { x: P.number }; module.exports = { Inner: { ${name} } };`,
    ['Inner', name],
  ],
};

/** Each gives a barrel over a module, and the members that lead to the pattern in the barrel. */
const BARRELS = {
  star: (from, path) =>
    path[0] === 'default' ? BARRELS.renamed(from, path) : [`export * from '${from}';`, path],
  starAs: (from, path) => [`export * as Shapes from '${from}';`, ['Shapes', ...path]],
  renamed: (from, [first, ...rest]) => [
    `export { ${first} as Other } from '${from}';`,
    ['Other', ...rest],
  ],
  imported: (from, [first, ...rest]) => [
    `import { ${first} as it } from '${from}'; export { it as Again };`,
    ['Again', ...rest],
  ],
  whole: (from, path) => [`import * as All from '${from}'; export { All };`, ['All', ...path]],
  copied: (from, path) => [
    `import * as all from '${from}'; export const Copy = { ...all };`,
    ['Copy', ...path],
  ],
  asDefault: (from, path) => [
    `import * as all from '${from}'; export default all;`,
    ['default', ...path],
  ],
  required: (from, path) => [`module.exports = require('${from}');`, path],
};

/** How a module at the root names one in `lib`. The bundler knows all of these, and `migrate` only the first two. */
const SPECIFIERS = {
  relative: name => `./lib/${name}`,
  paths: name => `~/lib/${name}`,
  alias: name => `unknown-alias/${name}`,
  workspace: name => `@own/lib/${name}`,
};

const dotted = path => path.map(name => `.${name}`).join('');

/** Each gives what a module begins with, and its expression for the pattern. */
const ACCESSES = {
  named: (from, [first, ...rest]) => [
    `import { ${first} as Got } from '${from}';`,
    `Got${dotted(rest)}`,
  ],
  namespace: (from, path) => [`import * as All from '${from}';`, `All${dotted(path)}`],
  required: (from, path) => [`const rules = require('${from}');`, `rules${dotted(path)}`],
  destructured: (from, [first, ...rest]) => [
    `const { ${first}: got } = require('${from}');`,
    `got${dotted(rest)}`,
  ],
  inPlace: (from, path) => ['', `require('${from}')${dotted(path)}`],
  later: (from, path) => [`let Rules; Rules = require('${from}');`, `Rules${dotted(path)}`],
  rest: (from, path) => [
    `const { none, ...Others } = require('${from}');`,
    `Others${dotted(path)}`,
  ],
  equals: (from, path) => [`import Rules = require('${from}');`, `Rules${dotted(path)}`],
  computed: (from, [first, ...rest]) => [
    `import * as all from '${from}';`,
    `all[atob('${btoa(first)}')]${dotted(rest)}`,
  ],
  dynamic: (from, path) => ['', `(await import('${from}'))${dotted(path)}`],
  then: (from, path) => ['', `await import('${from}').then(all => all${dotted(path)})`],
};

/** Each tests `value` with a pattern. */
const USES = {
  site: pattern => [THEIRS, `match(value).with(${pattern}, () => true).otherwise(() => false)`],
  test: pattern => [THEIRS, `isMatching(${pattern}, value)`],
  // A date is a shape to ts-pattern, so this site stays.
  stays: pattern => [
    THEIRS,
    `match(value).with(${pattern}, () => true).with([new Date()], () => 0).otherwise(() => false)`,
  ],
  dependency: pattern => ["import { check } from 'checker';", `check(${pattern}, value)`],
};

const USERS = ['user.ts', 'user.ts', 'user.ts', 'user.ts', 'ignored.ts', 'user.mdx', 'user.gts'];

const keyOf = table => fc.constantFrom(...Object.keys(table));
const often = (table, ...common) => fc.oneof(fc.constantFrom(...common), keyOf(table));
const specifier = often(SPECIFIERS, 'relative');

export const projectShape = fc.record({
  name: fc.constantFrom('point', 'Point', 'POINT'),
  declaration: often(DECLARATIONS, 'named', 'table'),
  barrels: fc.array(fc.tuple(often(BARRELS, 'star', 'starAs', 'renamed'), specifier), {
    maxLength: 2,
  }),
  specifier,
  access: often(ACCESSES, 'named', 'namespace', 'required'),
  use: often(USES, 'site', 'dependency'),
  user: fc.constantFrom(...USERS),
});

/** Gives the files, and the options with which esbuild bundles them. The user exports `run`. */
export function filesOf(shape) {
  let [text, path] = DECLARATIONS[shape.declaration](shape.name);
  const files = { 'lib/m0.ts': text };
  for (const [index, [barrel, way]] of shape.barrels.entries()) {
    const from = way === 'relative' ? `./m${index}` : SPECIFIERS[way](`m${index}`);
    [text, path] = BARRELS[barrel](from, path);
    files[`lib/m${index + 1}.ts`] = text;
  }
  const from = SPECIFIERS[shape.specifier](`m${shape.barrels.length}`);
  const [start, pattern] = ACCESSES[shape.access](from, path);
  const [library, use] = USES[shape.use](pattern);
  Object.assign(files, {
    [shape.user]: `${library}\n${start}\nexport const run = async value => ${use};`,
    '.gitignore': 'ignored.ts\nnode_modules',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'lib/package.json':
      '{ "name": "@own/lib", "private": true, "exports": { "./*": "./dist/*.js" } }',
    'node_modules/checker/package.json': '{ "dependencies": { "ts-pattern": "5" } }',
    'node_modules/checker/index.js': "export { isMatching as check } from 'ts-pattern';",
  });
  const options = {
    alias: { 'unknown-alias': './lib', '@own/lib': './lib' },
    loader: { '.mdx': 'ts', '.gts': 'ts' },
  };
  return { files, options };
}
