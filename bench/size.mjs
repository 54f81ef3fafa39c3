// Prints what the package adds to a bundle, beside its ceiling. A bundle that is over its ceiling is
// reported so, and `heldAt` then keeps it from growing. Passing either limit fails the run.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const CEILINGS = [
  { exports: '{ NoMatchError }', kib: 1.25 },
  { exports: '{ caseOf }', kib: 5.5, heldAt: 6.45 },
  { exports: '{ match, caseOf, and }', kib: 10, heldAt: 13.85 },
  { exports: '*', kib: 17, heldAt: 21.9 },
];

const bundle = exports =>
  buildSync({
    stdin: { contents: `export ${exports} from './dist/index.js';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

for (const { exports, kib, heldAt = kib } of CEILINGS) {
  const bytes = gzipSync(bundle(exports), { level: 9 }).length;
  const size = bytes / 1024;
  const verdict = size <= kib ? 'within' : 'OVER';
  console.log(
    `${exports}: ${bytes} bytes, ${size.toFixed(2)} KiB, ${verdict} its ceiling of ${kib}`,
  );
  if (size > heldAt) {
    console.log(`  It may not grow past ${heldAt} KiB.`);
    process.exitCode = 1;
  }
}
