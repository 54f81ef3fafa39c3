// Prints what the package adds to a bundle, beside its ceiling. A bundle that is over its ceiling is
// reported so, and `heldAt` then keeps it from growing. Passing either limit fails the run.
import { gzippedBundle } from './bundle.mjs';

const CEILINGS = [
  { exports: '{ NoMatchError }', kib: 1.25 },
  { exports: '{ caseOf }', kib: 5.5, heldAt: 6.45 },
  { exports: '{ match, caseOf, and }', kib: 10, heldAt: 13.85 },
  { exports: '*', kib: 17, heldAt: 21.9 },
];

console.log(
  `ts-pattern's match and P: ${gzippedBundle("export { match, P } from 'ts-pattern';")} bytes`,
);
for (const { exports, kib, heldAt = kib } of CEILINGS) {
  const bytes = gzippedBundle(`export ${exports} from './dist/index.js';`);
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
