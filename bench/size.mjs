// Prints what the package adds to a bundle, and fails if that is over its ceiling.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const CEILINGS = [
  { exports: '{ NoMatchError }', kib: 1.25 },
  { exports: '{ caseOf }', kib: 5.5 },
  { exports: '{ match, caseOf, and }', kib: 10 },
  { exports: '*', kib: 17 },
];

const bundle = exports =>
  buildSync({
    stdin: { contents: `export ${exports} from './dist/index.js';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

for (const { exports, kib } of CEILINGS) {
  const bytes = gzipSync(bundle(exports), { level: 9 }).length;
  const fits = bytes <= kib * 1024;
  console.log(
    `${exports}: ${bytes} bytes, ${(bytes / 1024).toFixed(2)} KiB of ${kib}${fits ? '' : ' OVER THE CEILING'}`,
  );
  if (!fits) process.exitCode = 1;
}
