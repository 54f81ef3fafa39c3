// Draws the first table of docs/performance.md as docs/speed.svg, and sums it up in the README.
// With `--check`, it fails if either is out of step with that table.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { figure, geometricMean } from './measure.mjs';

const LABELS = {
  Compiled: 'qo-match: caseOf, compiled',
  Generated: 'qo-match: reused',
  Planned: 'qo-match: reused, without eval',
  caseOf: 'qo-match: caseOf, not compiled',
  ArkType: 'ArkType, reused',
  Effect: 'Effect, reused',
  'ts-pattern': 'ts-pattern',
};

const WIDTH = 760;
const [LEFT, RIGHT, TOP, ROW] = [236, 600, 64, 28];
const LEAST = 0.5;

// It has a ground of its own, so it stays readable where the page's theme is not the system's.
const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .ground { fill: #fff } .grid { stroke: #d1d9e0 } .range { stroke: #1f2328 }
  .ours { fill: #54aeff } .theirs { fill: #afb8c1 } .title { font-weight: 600 }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc }
    .ground { fill: #0d1117 } .grid { stroke: #3d444d } .range { stroke: #f0f6fc }
    .ours { fill: #1f6feb } .theirs { fill: #656c76 }
  }`;

function drawChart(given, workCount) {
  const bars = given.toSorted((a, b) => a.mean - b.mean);
  const most = Math.max(...bars.map(bar => bar.most));
  const x = ratio =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / LEAST)) / Math.log(most / LEAST));
  const bottom = TOP + bars.length * ROW;

  const ticks = Array.from(
    { length: Math.floor(Math.log10(most)) + 1 },
    (_, power) => 10 ** power,
  ).map(
    tick =>
      `<path class="grid" d="M${x(tick)} ${TOP - 4}V${bottom}"/>` +
      `<text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle">${tick.toLocaleString('en')}×</text>`,
  );
  const rows = bars.map(({ label, mean, least, most }, index) => {
    const y = TOP + index * ROW + ROW / 2;
    const range = least === most ? '' : ` (${figure(least)} to ${figure(most)})`;
    return (
      `<text x="${LEFT - 10}" y="${y + 4}" text-anchor="end">${label}</text>` +
      `<rect class="${label.startsWith('qo-match') ? 'ours' : 'theirs'}" x="${LEFT}" y="${y - 9}" width="${x(mean) - LEFT}" height="18"/>` +
      (range && `<path class="range" d="M${x(least)} ${y - 4}v8m0 -4H${x(most)}m0 -4v8"/>`) +
      `<text x="${x(most) + 8}" y="${y + 4}">${figure(mean)}×${range}</text>`
    );
  });

  const title = 'Time for one match, as a multiple of hand-written code';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" width="${WIDTH}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style>`,
    '<rect class="ground" width="100%" height="100%" rx="6"/>',
    `<text class="title" x="16" y="24">${title}</text>`,
    `<text x="16" y="44">Geometric mean and range over ${workCount} kinds of work. Shorter is faster; the scale is logarithmic.</text>`,
    ...ticks,
    ...rows,
    '</svg>\n',
  ].join('\n');
}

const read = file => readFileSync(file, 'utf8');
const [table] = /^\| Work .*\n(\|.*\n)+/m.exec(read('docs/performance.md'));
const [head, , ...rows] = table
  .trim()
  .split('\n')
  .map(line => line.split('|').map(cell => cell.trim()));
// Only these have a figure in every column.
const charted = rows.filter(row => row[head.indexOf('Compiled')]);

function barOf(column) {
  const ratios = charted.map(row => Number(row[head.indexOf(column)].replaceAll(',', '')));
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  return { label: LABELS[column], mean: geometricMean(ratios), least, most };
}

function summary(column) {
  const { mean, least, most } = barOf(column);
  return `${figure(mean)} (${figure(least)} to ${figure(most)})`;
}

const byHand = { label: 'By hand', mean: 1, least: 1, most: 1 };
const summaries = ['Compiled', 'caseOf', 'ts-pattern'].map(summary);
const row = /^(\| Time ÷ hand-written code *\|).*/m;
assert.match(read('README.md'), row);
const readme = read('README.md').replace(row, `$1 ${summaries.join(' | ')} |`);

const files = {
  'docs/speed.svg': drawChart([byHand, ...Object.keys(LABELS).map(barOf)], charted.length),
  'README.md': await format(readme, { ...(await resolveConfig('README.md')), parser: 'markdown' }),
};
for (const [file, text] of Object.entries(files))
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else assert(text === read(file), `${file} is stale. Run \`npm run bench:chart\`.`);
