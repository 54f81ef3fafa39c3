import typescript from '@rollup/plugin-typescript';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// A user's minifier cannot shorten property names, so the build does that for the internal ones.
// Copies of the package share nodes, so a name keeps its position here: add new ones at the end.
// None may also be a property that users or the platform define.
const INTERNAL_PROPERTIES = `
  kind run parts operand place names bare pure optional depth text list misplaced
  node leaf cases branches rowCount fallback literals subtree handler binds condition whole
  clauses otherwise calls title root trail winner settle addClause addQuery addTagged guards read
  misses hasMissed literalsMatched site offset detail
`.trim().split(/\s+/);

const LETTERS = 'etnrosiacuhlfdpgmybwvkxjqzETNROSIACUHLFDPGMYBWVKXJQZ';

const shortenProperties = {
  name: 'shorten-properties',
  async transform(code) {
    const mangleCache = Object.fromEntries(INTERNAL_PROPERTIES.map((name, index) => [name, LETTERS[index]]));
    const mangleProps = new RegExp(`^(${INTERNAL_PROPERTIES.join('|')})$`);
    return (await transform(code, { mangleProps, mangleCache })).code;
  },
};

export default [
  {
    input,
    output: [
      { file: 'dist/index.js', format: 'es' },
      { file: 'dist/index.cjs', format: 'cjs' },
    ],
    plugins: [typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist' }), shortenProperties],
  },
  {
    input,
    output: [
      { file: 'dist/index.d.ts', format: 'es' },
      { file: 'dist/index.d.cts', format: 'es' },
    ],
    plugins: [dts()],
  },
];
