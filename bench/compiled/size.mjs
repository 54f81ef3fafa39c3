// What a fully compiled module adds to a bundle, beside the same logic by hand. Passing a limit fails the run.
import assert from 'node:assert/strict';
import { transform } from 'qo-match/compiler';
import { gzippedBundle } from '../bundle.mjs';
import { printTable } from '../measure.mjs';
import { DERIVED, FORMS, moduleOf } from './derived.mjs';

const LIMIT = 512;

// `exhaustive()` throws the library's own error, which brings the printer of values.
const LIMIT_WITH_EXHAUSTIVE = 1408;

const rows = DERIVED.map(({ name, byHand, clauses }) => {
  const method = String(byHand).startsWith('byHand') ? 'function ' : '';
  const plain = gzippedBundle(`export default ${method}${byHand};`);
  const added = Object.values(FORMS).map(spell => {
    const { code, sites } = transform(moduleOf(spell(clauses)));
    assert.equal(sites[0].compiled, 'fully');
    return gzippedBundle(code) - plain;
  });
  const limit = String(clauses).includes('.exhaustive()') ? LIMIT_WITH_EXHAUSTIVE : LIMIT;
  if (Math.max(...added) > limit) process.exitCode = 1;
  return [name, plain, ...added, limit];
});
printTable(['Module', 'By hand, bytes', 'caseOf adds', 'match adds', 'Limit'], rows);
