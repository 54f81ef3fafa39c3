import typescript from '@rollup/plugin-typescript';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// A user's minifier cannot shorten property names, so the build does that for the internal ones.
// Copies of the package share nodes, so a name keeps its position here: add new ones at the end.
// None may also be a property that users or the platform define.
const INTERNAL_PROPERTIES = `
  kind run parts operand place names bare pure optional depth text list misplaced
  node onMatch cases branches rowCount fallback onlyLiteral literals subtree handler binds condition whole
  clauses otherwise calls title root trail winner settle addClause addQuery addTagged guards read
  misses hasMissed literalsMatched offset found weight
`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnrosiacuhlfdpgmybwvkxjqzETNROSIACUHLFDPGMYBWVKXJQZ';

const shortenProperties = {
  name: 'shorten-properties',
  async transform(code) {
    const mangleCache = Object.fromEntries(
      INTERNAL_PROPERTIES.map((name, index) => [name, LETTERS[index]]),
    );
    const mangleProps = new RegExp(`^(${INTERNAL_PROPERTIES.join('|')})$`);
    return (await transform(code, { mangleProps, mangleCache })).code;
  },
};

// With one set of declarations, a matcher of one build has the same type as one of the other.
const shareDeclarations = {
  name: 'share-declarations',
  // The bundler forgets that this class is exported as a type only.
  renderChunk: code =>
    `${code.replace(/^(export \{.*) BuiltMatcher,/m, '$1')}\nexport type { BuiltMatcher };`,
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'index.d.ts',
      source: "export * from './index.cjs';\n",
    });
  },
};

export default [
  {
    input,
    output: [
      { file: 'dist/index.js', format: 'es' },
      { file: 'dist/index.cjs', format: 'cjs', esModule: true },
    ],
    plugins: [
      typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist' }),
      shortenProperties,
    ],
  },
  {
    input,
    output: { file: 'dist/index.d.cts', format: 'es' },
    plugins: [dts(), shareDeclarations],
  },
];
