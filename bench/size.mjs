// Prints what the package adds to a bundle, beside its ceiling. A bundle that is over its ceiling is
// reported so, and `heldAt` then keeps it from growing. Passing the one that applies fails the run.
import { gzippedBundle } from './bundle.mjs';
import { printTable } from './measure.mjs';

const EVERYDAY = '{ caseOf, Any, Nil, anyOf, noneOf, optional, arrayOf, bind }';
const FOR_PARTS = 'fits, fitsKey, fitsAny, fitsList, fresh, bindingsOf';

const CEILINGS = [
  { exports: '{ NoMatchError }', kib: 1.25 },
  { exports: '{ caseOf }', kib: 5.5, heldAt: 5.79 },
  { exports: '{ caseOf, anyOf }', kib: 8.5, heldAt: 9.13 },
  { exports: EVERYDAY, kib: 10.5, heldAt: 12.09 },
  { exports: '{ match, caseOf, and }', kib: 10, heldAt: 15.35 },
  { exports: '*', kib: 23, heldAt: 23.77 },
  // What compiled code imports for its unknown parts: in `caseOf`, in `match` too, and as 0.2.0 wrote it.
  { exports: `{ ${FOR_PARTS} }`, from: 'runtime', kib: 4.5 },
  { exports: `{ ${FOR_PARTS}, settled }`, from: 'runtime', kib: 4.5, heldAt: 4.7 },
  { exports: '{ partOf, attempt, testFor, prepare }', from: 'runtime', kib: 4.5 },
];

const rows = CEILINGS.map(({ exports, from = 'index', kib, heldAt = kib }) => {
  const bytes = gzippedBundle(`export ${exports} from './dist/${from}.js';`);
  const size = bytes / 1024;
  if (size > heldAt) process.exitCode = 1;
  const verdict = size > heldAt ? 'FAILS' : size > kib ? 'over, and held' : 'within';
  return [exports, bytes, size.toFixed(2), kib, heldAt, verdict];
});
printTable(['Imports', 'Bytes', 'KiB', 'Ceiling', 'CI fails above', 'Verdict'], rows);
console.log(
  `ts-pattern's match and P: ${gzippedBundle("export { match, P } from 'ts-pattern';")} bytes\n`,
);
