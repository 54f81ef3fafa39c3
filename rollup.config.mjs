import typescript from '@rollup/plugin-typescript';
import MagicString from 'magic-string';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// esbuild keeps every class that has a computed key, used or not, and with it all that it calls.
const markClassesPure = {
  name: 'mark-classes-pure',
  transform(code) {
    const edited = new MagicString(code);
    for (const statement of this.parse(code).body) {
      const { type, id, body, start, end } = statement.declaration ?? statement;
      if (type !== 'ClassDeclaration' || !body.body.some(member => member.computed)) continue;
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
  },
};

export default [
  {
    input,
    output: [
      { file: 'dist/index.js', format: 'es', sourcemap: true },
      { file: 'dist/index.cjs', format: 'cjs', esModule: true, sourcemap: true },
    ],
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
];
