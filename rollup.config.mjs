import typescript from '@rollup/plugin-typescript';
import MagicString from 'magic-string';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// Used or not, esbuild keeps a class that has a computed key or a static block, and webpack one that
// has a parent, and with it all that it calls.
const isKept = ({ superClass, body }) =>
  superClass || body.body.some(member => member.computed || member.type === 'StaticBlock');

const markClassesPure = {
  name: 'mark-classes-pure',
  transform(code) {
    const edited = new MagicString(code);
    for (const statement of this.parse(code).body) {
      const declaration = statement.declaration ?? statement;
      const { type, id, start, end } = declaration;
      if (type !== 'ClassDeclaration' || !isKept(declaration)) continue;
      edited.appendLeft(start, `const ${id.name} = /* @__PURE__ */ (() => `);
      edited.appendLeft(end, ')();');
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
};

// With one set of declarations, a matcher of one build has the same type as one of the other.
const shareDeclarations = {
  name: 'share-declarations',
  renderChunk: code =>
    code
      // A private field would keep one release's matcher from having the type of another's.
      .replace(/^ *#private;\n/gm, '')
      // The bundler forgets that this class is exported as a type only.
      .replace(/^(export \{.*) BuiltMatcher,(.*)/m, '$1$2\nexport type { BuiltMatcher };'),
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
    input: 'lib/compiler/index.ts',
    output: { file: 'dist/compiler/bundle.d.cts', format: 'es' },
    plugins: [dts({ tsconfig: 'lib/compiler/tsconfig.json' })],
  },
];
