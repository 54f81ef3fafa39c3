// The module that runs need not be the one that the compiler read. A host may pick another by a condition,
// an alias or a mock. Here it has the same kinds of export, with other values, and often with equal ones.

import { join } from 'node:path';
import fc from 'fast-check';
import forRollup from 'qo-match/rollup';
import { IMPORTS, load } from '../helpers/compiled';
import { folderWith } from '../helpers/folder';
import { runs } from '../helpers/runs';
import { outcomeOf } from '../helpers/ways';

const { folder, write } = folderWith({});

/** Compiles a module beside the `./other` that is given. */
function compiledBeside(other, code, options) {
  write({ 'other.ts': other });
  const context = { warn: message => expect(message).toBe('') };
  return forRollup(options).transform.call(context, code, join(folder, 'main.ts'))?.code ?? code;
}

const VALUES = ["'a'", "'b'", "'ab'", '0', '1', '2', 'true', 'false', 'null', '1n'];
const PREDICATES = [
  'it => it === 1',
  "it => typeof it === 'string'",
  '() => true',
  'it => Promise.resolve(it)',
  'async () => false',
];
const HANDLERS = ["() => 'none'", 'it => [it]', '(it, bound) => [it, bound]', '(...all) => all'];
const PATTERNS = [
  'Any',
  'Never',
  "anyOf('a', 1)",
  'gt(0)',
  'optional(1)',
  "bind('y')",
  'Object.freeze({ tag: 1 })',
  "{ tag: 'a' } as const",
  '[1, Any] as const',
];

const some = (list, count) =>
  fc.array(fc.constantFrom(...list), { minLength: count, maxLength: count });

const otherModule = fc
  .record({
    // Few values make equal ones likely.
    values: fc.subarray(VALUES, { minLength: 1, maxLength: 4 }).chain(chosen => some(chosen, 5)),
    members: some(["'a'", "'b'", '0', '1'], 3),
    predicates: some(PREDICATES, 2),
    handlers: some(HANDLERS, 1),
    patterns: some(PATTERNS, 2),
    builder: fc.constantFrom('gt', 'lt'),
    parent: fc.constantFrom('', 'extends First'),
  })
  .map(
    ({ values, members, predicates, handlers, patterns, builder, parent }) => `${IMPORTS}
    export const A = ${values[0]}, B = ${values[1]}, C = ${values[2]};
    export const Table = { x: ${values[3]}, y: ${values[4]} } as const;
    export enum Kind { X = ${members[0]}, Y = ${members[1]}, Z = ${members[2]} }
    export const holds = ${predicates[0]}, passes = ${predicates[1]}, handle = ${handlers[0]};
    export const shared = ${patterns[0]}, common = ${patterns[1]};
    export { ${builder} as beyond };
    export class First {}
    export class Second ${parent} {}`,
  );

const constant = fc.constantFrom(
  ...['A', 'B', 'C', 'Table.x', 'Table.y', 'Kind.X', 'Kind.Y', 'Kind.Z', 'all.A', 'ALIAS'],
);
const tag = fc.oneof(
  { weight: 6, arbitrary: constant },
  { weight: 2, arbitrary: fc.constantFrom("'a'", '1', 'OWN', 'undefined') },
  fc.tuple(constant, constant).map(pair => `anyOf(${pair})`),
);
const part = fc.oneof(
  { weight: 6, arbitrary: tag },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      ...['holds', 'passes', 'shared', 'common', 'First', 'Second', 'LOCAL', 'beyond(1)'],
      ...["bind('x')", 'Table', 'satisfies(holds)'],
    ),
  },
  fc
    .tuple(fc.constantFrom('not', 'optional', 'same', 'eq', 'arrayOf'), constant)
    .map(([builder, name]) => `${builder}(${name})`),
  fc.constantFrom('gt(Kind.X)', 'lte(Kind.Y)', '{ [Kind.X]: 1 }', 'Table[Kind.X]'),
);

const SHAPES = [
  first => first,
  first => `{ tag: ${first} }`,
  (first, second) => `{ tag: ${first}, size: ${second} }`,
  (first, second) => `[${first}, ${second}]`,
];

const clause = fc.record({
  first: fc.oneof({ weight: 3, arbitrary: tag }, part),
  second: part,
  other: tag,
  isShort: fc.boolean(),
  form: fc.constantFrom('when', 'when', 'when', 'when', 'whenAny', 'whenIf', 'handle'),
});

const mainModule = fc
  .tuple(fc.nat(SHAPES.length - 1), fc.array(clause, { minLength: 2, maxLength: 6 }))
  .map(([shape, clauses]) => {
    const chain = clauses.map(({ first, second, other, isShort, form }, index) => {
      const spell = SHAPES[shape === 2 && isShort ? 1 : shape];
      const [pattern, handler] = [spell(first, second), `(_, bound) => [${index}, bound]`];
      if (form === 'whenAny')
        return `.whenAny(${pattern}, ${spell(other, second)}, () => ${index})`;
      if (form === 'whenIf') return `.whenIf(${pattern}, holds, () => ${index})`;
      return `.when(${pattern}, ${form === 'handle' ? 'handle' : index % 2 ? handler : `() => ${index}`})`;
    });
    const build = `m => m${chain.join('')}.else(() => 'else')`;
    return `${IMPORTS} import * as all from './other';
      import { A, B, C, Table, Kind, holds, passes, handle, shared, common, beyond, First, Second } from './other';
      const OWN = 'b', ALIAS = B, LOCAL = anyOf(A, Kind.Z);
      export const forms = [value => caseOf(value, ${build}), value => match(${build}).call(value)];`;
  });

function subjectsFor({ First, Second }) {
  const parts = ['a', 'b', 'ab', 0, 1, 2, true, false, null, undefined, 1n];
  const few = ['a', 'b', 0, 1, null];
  return [
    ...[...parts, new First(), new Second(), { a: 1 }, [1, 1]].flatMap(it => [it, { tag: it }]),
    ...few.flatMap(tag => few.flatMap(size => [{ tag, size }, [tag, size]])),
  ];
}

function answersOf(code, other) {
  const { forms } = load(code, 'main.ts', { './other': other });
  const answer = (run, subject) => {
    try {
      return JSON.stringify(run(subject), (_, it) => (typeof it === 'bigint' ? `${it}n` : it));
    } catch ({ name }) {
      return name;
    }
  };
  return forms.map(run => subjectsFor(other).map(subject => answer(run, subject)));
}

test('compiled code gives the uncompiled answers with any module of the same kinds', () => {
  const counts = { switches: 0, withoutHelpers: 0, differences: 0 };
  fc.assert(
    fc.property(mainModule, otherModule, otherModule, (code, read, run) => {
      const compiled = compiledBeside(read, code);
      const [asRead, asRun] = [read, run].map(text => load(text, 'other.ts'));
      const expected = answersOf(code, asRun);
      expect({ compiled, answers: answersOf(compiled, asRun) }).toEqual({
        compiled,
        answers: expected,
      });
      expect(compiled).not.toContain('caseOf(');
      counts.switches += Number(/case (Kind|Table)\./.test(compiled));
      counts.withoutHelpers += Number(!/\bfits/.test(compiled));
      counts.differences += Number(String(answersOf(code, asRead)) !== String(expected));
    }),
    runs(600),
  );
  // It proves nothing unless the names are known, and the two modules give other answers.
  expect(counts.switches).toBeGreaterThan(50);
  expect(counts.withoutHelpers).toBeGreaterThan(200);
  expect(counts.differences).toBeGreaterThan(400);
});

const siteOn = (pattern, imports = 'Flag') => `${IMPORTS} import { ${imports} } from './other';
  export const test = value => caseOf(value, m => m.when(${pattern}, () => true).else(() => false));`;

test('without trustConstants, the module that runs may have other kinds too', () => {
  const run = { Flag: it => it > 1, caseOf: () => 'own' };
  const options = { trustConstants: false };
  for (const read of ["export const Flag = 'a';", 'export class Flag {}']) {
    const { test } = load(compiledBeside(read, siteOn('Flag'), options), 'a.ts', {
      './other': run,
    });
    expect([1, 2].map(test)).toEqual([false, true]);
  }
  const code =
    "import { caseOf } from './other'; export default caseOf(1, m => m.when(1, () => 2));";
  const compiled = compiledBeside("export * from 'qo-match';", code, options);
  expect(load(compiled, 'a.ts', { './other': run }).default).toBe('own');
});

test('one of our patterns under another name is a value too', () => {
  const compiled = compiledBeside("export { Any as Flag } from 'qo-match';", siteOn('Flag'));
  const { Never } = load("export { Never } from 'qo-match';");
  expect(load(compiled, 'a.ts', { './other': { Flag: Never } }).test(1)).toBe(false);
});

test('a switch holds the names, and a clause that can miss goes on to the next', () => {
  const code = `${IMPORTS} import { Kind } from './other';
    export const name = it => caseOf(it, m => m
      .when({ kind: Kind.A, size: 1 }, () => 'small')
      .when({ kind: Kind.B }, () => 'b')
      .whenAny({ kind: Kind.C }, { kind: Kind.A }, () => 'c')
      .else(() => 'none'));`;
  const compiled = compiledBeside('export enum Kind { A, B, C }', code);
  expect(compiled).toMatch(/switch \(kind\) {\s+case Kind\.B:[^]*case Kind\.C:\s+case Kind\.A:/);
  const { name } = load(compiled, 'a.ts', { './other': { Kind: { A: 1, B: 1, C: 2 } } });
  expect([{ kind: 1, size: 1 }, { kind: 1 }, { kind: 2 }, null].map(name)).toEqual([
    'small',
    'b',
    'c',
    'none',
  ]);
});

test.each([
  [{ A: 'a', B: 'b' }],
  [{ A: 0, B: 1 }],
  [{ A: 'a', B: 1 }],
  [{ A: 0, B: 1n }],
  [{ A: 'a', B: 'a' }],
  [{ A: true, B: null }],
])('cases picks the same handler if the names in its table turn out to be %j', Kind => {
  const table = "{ [Kind.A]: () => 'first', [Kind.B]: () => 'second', b: () => 'third' }";
  const source = `${IMPORTS} import { Kind } from './other';
    export const forms = [v => caseOf(v).cases(${table}), match(m => m.cases(${table})).toFunction(),
      v => { const kept = caseOf(v).cases(${table}); return [kept]; }];`;
  const code = compiledBeside("export enum Kind { A = 'x', B = 'y' }", source);
  expect(code).not.toContain('.cases(');
  const [plain, compiled] = [source, code].map(
    text => load(text, 'main.ts', { './other': { Kind } }).forms,
  );
  for (const tag of ['a', 'b', 0, '0', 1, '1', true, 'true', null, 'null', 1n, ['a'], NaN])
    for (const form of [0, 1, 2])
      expect(outcomeOf(() => compiled[form](tag))).toEqual(outcomeOf(() => plain[form](tag)));
});

test("a table in which 1 and '1' could both be names is left to the library", () => {
  for (const table of ['{ [Kind.A]: f, [Kind.B]: f }', '{ 1: f, [Kind.A]: f }']) {
    const source = `${IMPORTS} import { Kind } from './other'; caseOf(v).cases(${table});`;
    expect(compiledBeside("export enum Kind { A = '1', B = 1 }", source)).toBe(source);
  }
});
