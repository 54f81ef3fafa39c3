import typescript from '@rollup/plugin-typescript';
import MagicString from 'magic-string';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// Used or not, esbuild keeps a class that has a computed key, and webpack one that has a parent,
// and with it all that it calls.
const isKept = ({ superClass, body }) => superClass || body.body.some(member => member.computed);

const PURE = '/* @__PURE__ */ (() => ';

const markClassesPure = {
  name: 'mark-classes-pure',
  renderChunk(code) {
    const edited = new MagicString(code);
    for (const statement of this.parse(code).body) {
      const { type, id, start, end, declarations = [] } = statement;
      if (type === 'ClassDeclaration' && isKept(statement))
        edited.appendLeft(start, `const ${id.name} = ${PURE}`).appendLeft(end, ')();');
      // Rollup writes a class that it renames as an expression. webpack's minifier drops that too
      // late to drop what it calls.
      for (const { init } of declarations)
        if (init?.type === 'ClassExpression')
          edited.appendLeft(init.start, PURE).appendLeft(init.end, ')()');
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
};

// With one set of declarations, a matcher of one build has the same type as one of the other.
const shareDeclarations = {
  name: 'share-declarations',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'index.d.ts',
      source: "export * from './index.cjs';\n",
    });
    // Only compiled code imports the runtime.
    for (const fileName of ['runtime.d.ts', 'runtime.d.cts'])
      this.emitFile({ type: 'asset', fileName, source: 'export {};\n' });
  },
};

export default [
  {
    input: { index: input, runtime: 'lib/runtime/index.ts' },
    // Compiled code and the library must share one copy, so both entry points lead to one chunk.
    output: [
      { format: 'es', entryFileNames: '[name].js', chunkFileNames: 'library.js' },
      {
        format: 'cjs',
        entryFileNames: '[name].cjs',
        chunkFileNames: 'library.cjs',
        esModule: true,
      },
    ].map(output => ({
      ...output,
      dir: 'dist',
      sourcemap: true,
      minifyInternalExports: false,
      manualChunks: id => (id.endsWith('index.ts') ? undefined : 'library'),
    })),
    plugins: [
      typescript({
        noEmit: false,
        noEmitOnError: true,
        outDir: 'dist',
        sourceMap: true,
        inlineSources: true,
      }),
      markClassesPure,
    ],
  },
  {
    input,
    output: { file: 'dist/index.d.cts', format: 'es' },
    plugins: [dts(), shareDeclarations],
  },
  {
    input: 'lib/eslint/index.ts',
    output: { file: 'dist/eslint-plugin.d.cts', format: 'es' },
    external: ['eslint'],
    plugins: [dts({ tsconfig: 'lib/eslint/tsconfig.json' })],
  },
  {
    input: 'lib/compiler/index.ts',
    output: { file: 'dist/compiler/bundle.d.cts', format: 'es' },
    plugins: [dts({ tsconfig: 'lib/compiler/tsconfig.json' })],
  },
];
