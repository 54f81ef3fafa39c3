// Prints what the package adds to a bundle, and fails if that is over its budget.
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';

const BUDGETS = [
  { name: 'match, caseOf and and', exports: '{ match, caseOf, and }', kib: 7 },
  { name: 'everything', exports: '*', kib: 12 },
];

async function bundle(exports) {
  const entry = {
    name: 'entry',
    resolveId: id => (id === 'entry' ? id : null),
    load: id => (id === 'entry' ? `export ${exports} from './dist/index.js';` : null),
  };
  const { output } = await (await rollup({ input: 'entry', plugins: [entry] })).generate({});
  return (await minify(output[0].code, { module: true, ecma: 2020 })).code;
}

for (const { name, exports, kib } of BUDGETS) {
  const bytes = gzipSync(await bundle(exports), { level: 9 }).length;
  const fits = bytes <= kib * 1024;
  console.log(
    `${name}: ${bytes} bytes, ${(bytes / 1024).toFixed(2)} KiB of ${kib}${fits ? '' : ' OVER BUDGET'}`,
  );
  if (!fits) process.exitCode = 1;
}
