import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes that a module and its imports take, minified and gzipped. */
export function gzippedBundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
