// Prints what the package adds to a bundle, beside its limit. Passing a limit fails the run.
import { gzippedBundle } from './bundle.mjs';
import { printTable } from './measure.mjs';

const EVERYDAY = '{ caseOf, Any, Nil, anyOf, noneOf, optional, arrayOf, bind }';
const FOR_PARTS = 'fits, fitsKey, fitsAny, fitsList, fresh, bindingsOf';

const LIMITS = [
  // With the chain and `cases`, these two may be 0.5 KiB above their sizes without them, 5.82 and 9.21.
  { exports: '{ caseOf }', kib: 6.32 },
  { exports: '{ caseOf, anyOf }', kib: 9.71 },
  // Each of these is 5% above the size in release 0.3.0.
  { exports: '{ NoMatchError }', kib: 1.31 },
  { exports: EVERYDAY, kib: 12.68 },
  // `match` holds the index of `matchAll`. Each of these is about 2% above the size in release 0.4.0.
  { exports: '{ match, caseOf, and }', kib: 17.65 },
  { exports: '{ caseOf, template }', kib: 11.8 },
  { exports: '{ matchAll, fromRule }', kib: 26.45 },
  { exports: '{ search }', kib: 6.9 },
  { exports: '*', kib: 34.45 },
  // What compiled code imports for its unknown parts: today, as 0.3.0 wrote it, and as 0.2.0 did.
  { exports: `{ ${FOR_PARTS} }`, from: 'runtime', kib: 5.1 },
  { exports: `{ ${FOR_PARTS}, settled }`, from: 'runtime', kib: 5.25 },
  { exports: '{ partOf, attempt, testFor, prepare }', from: 'runtime', kib: 5.15 },
];

const rows = LIMITS.map(({ exports, from = 'index', kib }) => {
  const bytes = gzippedBundle(`export ${exports} from './dist/${from}.js';`);
  if (bytes / 1024 > kib) process.exitCode = 1;
  return [exports, bytes, (bytes / 1024).toFixed(2), kib];
});
printTable(['Imports', 'Bytes', 'KiB', 'Limit'], rows);
console.log(
  `ts-pattern's match and P: ${gzippedBundle("export { match, P } from 'ts-pattern';")} bytes\n`,
);
