// Times `cases` beside a `switch`, and the chain beside the callback form.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { caseOf } from 'qo-match';
import { Level, Op } from './compiled/domain.mjs';
import { DERIVED, FORMS } from './compiled/derived.mjs';
import { compileExpression, importCompiled } from './compiled/load.mjs';
import { figure, geometricMean, machine, measure, printTable, timer } from './measure.mjs';

const tables = await importCompiled(
  fileURLToPath(new URL('compiled/tables.mjs', import.meta.url)),
  { isKnown: true },
);

/** The same call with its table made once, which leaves only the library's own time. */
function keptTable({ cases }) {
  const [, key, table] = /\.cases\((?:'(\w+)', )?([^]*)\)$/.exec(String(cases));
  const source = `const table = ${table}; return value => caseOf(value).cases(${key ? `'${key}', ` : ''}table);`;
  return new Function('caseOf', 'Op', 'Level', source)(caseOf, Op, Level);
}

// Each side is held to the `switch` of its own module, whose constants it shares.
const ofCases = tables.workloads.map((compiled, index) => {
  const plain = tables.plain.workloads[index];
  const runs = [
    plain.byHand,
    plain.cases,
    keptTable(plain),
    plain.bareTable,
    plain.tsPattern,
    compiled.byHand,
    compiled.cases,
  ];
  return { ...plain, runs };
});

const ofChains = await Promise.all(
  DERIVED.map(async work => {
    const { name, clauses, byHand, tsPattern } = work;
    const callback = await compileExpression(`${name}-caseOf`, FORMS.caseOf(clauses));
    const chain = await compileExpression(
      `${name}-chain`,
      `value => caseOf(value)${String(clauses).replace(/^m =>\s*m/, '')}`,
    );
    return {
      ...work,
      runs: [byHand, callback.plain.default, chain.plain.default, tsPattern, chain.default],
    };
  }),
);

const times = await measure(
  [...ofCases, ...ofChains].flatMap(({ name, inputs, runs }) =>
    runs.map(run => {
      for (const input of inputs) assert.deepEqual(run(input), runs[0](input), `${name} differs`);
      return timer(run, inputs);
    }),
  ),
);

function print(head, workloads, ratiosOf) {
  const rows = workloads.map(({ name, runs }) => {
    const ns = times.splice(0, runs.length);
    return { name, byHand: ns[0], ratios: ratiosOf(...ns) };
  });
  const fixed = ratios => ratios.map(ratio => (ratio < 20 ? ratio.toFixed(2) : figure(ratio)));
  const means = rows[0].ratios.map((_, column) =>
    geometricMean(rows.map(row => row.ratios[column])),
  );
  printTable(
    ['Work', 'By hand, ns', ...head],
    [
      ...rows.map(({ name, byHand, ratios }) => [name, figure(byHand), ...fixed(ratios)]),
      ['**Geometric mean**', '', ...fixed(means)],
    ],
  );
}

console.log(`${machine}. Multiples of the time by hand, unless a column says otherwise.\n`);
print(
  ['cases', 'cases, table made once', 'A bare table', 'ts-pattern', 'cases, compiled'],
  ofCases,
  (byHand, cases, kept, bare, theirs, bundled, compiled) => [
    cases / byHand,
    kept / byHand,
    bare / byHand,
    theirs / byHand,
    compiled / bundled,
  ],
);
print(
  ['Chain', 'ts-pattern', 'Chain ÷ callback', 'Chain, compiled'],
  ofChains,
  (byHand, callback, chain, theirs, compiled) => [
    chain / byHand,
    theirs / byHand,
    chain / callback,
    compiled / byHand,
  ],
);
