// Measures the checker's work on the same matches, written with qo-match and with ts-pattern.
import { geometricMean, printTable } from './measure.mjs';
import { compile } from './types/compile.mjs';
import { DIALECTS } from './types/dialects.mjs';
import { MADE_UP, onUnion } from './types/made-up.mjs';
import { PUBLISHED } from './types/published.mjs';
import { LITERAL_KINDS, smallSites } from './types/small-sites.mjs';

const MOST_MEAN = 0.25;
const MOST_RATIO = 1;
const MOST_ON_SMALL_SITES = 0.9;

const inBoth = program =>
  Object.values(DIALECTS).map(dialect => compile(`${dialect.header}\n${program(dialect)}`));

/** Prints a row for each program, and gives the ratios of their instantiations. */
function compare(programs) {
  const results = Object.entries(programs).map(([name, program]) => [name, ...inBoth(program)]);
  printTable(
    ['Program', ...Object.keys(DIALECTS), 'Ratio', 'Check time ratio', 'Peak memory ratio'],
    results.map(([name, ours, theirs]) => [
      name,
      ours.work.toLocaleString('en'),
      theirs.work.toLocaleString('en'),
      ...['work', 'seconds', 'peak'].map(key => (ours[key] / theirs[key]).toFixed(2)),
    ]),
  );
  return results.map(([, ours, theirs]) => ours.work / theirs.work);
}

const published = compare(PUBLISHED);
const mean = geometricMean(published);
console.log(`Geometric mean of the ratios: ${mean.toFixed(2)}\n`);
const madeUp = compare({
  ...MADE_UP,
  'One match of 200 variants': dialect => onUnion(dialect, 'V', 200),
});
// The second row shows where ts-pattern is cheaper, and has no limit of its own.
const [onSmallSites] = compare({
  '320 small sites of eight kinds': dialect => smallSites(dialect, 320),
  'The 160 of them with bare literals': dialect => smallSites(dialect, 160, LITERAL_KINDS),
});

// Counts are the same on every run, so only they can fail it.
if (mean > MOST_MEAN || Math.max(...published, ...madeUp) > MOST_RATIO) process.exitCode = 1;
if (onSmallSites > MOST_ON_SMALL_SITES) process.exitCode = 1;
