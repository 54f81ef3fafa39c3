import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';

const compile = (code, filename = 'module.ts') => transform(code, { filename });
const verdicts = code => compile(code).sites.map(site => site.compiled);

describe('a site is found', () => {
  test.each([
    ["import { caseOf as c } from 'qo-match'; c(1, m => m.else());"],
    ["import { case as c } from 'qo-match'; c(1, m => m.else());"],
    ['import * as Qo from "qo-match"; Qo.case(1, m => m.when(Qo.range(1, 2)));'],
    ["import * as Qo from 'qo-match'; Qo['caseOf'](1, m => { return m.when(Qo.Nil); });"],
    [`${IMPORTS} match(m => m.when(1));`],
    [`${IMPORTS} func(m => m.when(1, 2, () => 3));`],
    [`${IMPORTS} matches({ a: 1 });`],
    [`${IMPORTS} matches({ a: 1 }, value);`],
    [`${IMPORTS} or({ a: 1, b: 2 }).toFunction();`],
    [`${IMPORTS} @sealed export class A { constructor(@inject x) { matches(1); } }`],
    [`${IMPORTS} export @sealed class A { accessor a = matches(1); }`],
  ])('in row %#', code => expect(verdicts(code)).toEqual(['fully']));

  test.each([
    ['function f(caseOf) { caseOf(1, m => m.else()); }'],
    ['function f() { caseOf(1, m => m.else()); { var caseOf; } }'],
    ['{ caseOf(1, m => m.else()); function caseOf() {} }'],
    ['try {} catch ({ caseOf }) { caseOf(1, m => m.else()); }'],
    ['for (const [caseOf] of list) caseOf(1, m => m.else());'],
    ['(function caseOf() { caseOf(1, m => m.else()); });'],
    ['other.caseOf(1, m => m.else()); guard(1).toFunction();'],
  ])('but not in %s', code => {
    expect(compile(IMPORTS + code)).toEqual({
      code: IMPORTS + code,
      map: null,
      sites: [],
      warnings: [],
    });
  });
});

test.each([
  "'a'",
  '-1n',
  'undefined',
  'NaN',
  '`a`',
  'LIMIT',
  'adult',
  '{ a: { 0: null }, [KEY]: String }',
  "[1, rest(bind('r')), Array]",
  '/a/gv',
  'TypeError',
  'HTMLInputElement',
  'instanceOf(Date)',
  'n => n > 1',
  'satisfies(n => n.ok())',
  'anyOf(Nil, Never, Integer, Finite)',
  'same(0)',
  'noneOf(1)',
  'nand(1, 2)',
  'xor(1, Number)',
  'and(1, 2)',
  'or(1, 2)',
  'not({ a: 1 })',
  'allOf(gt(1), lte(LIMIT))',
  "range('a', 'b', { exclusive: true })",
  "endsWith('a')",
  '{ a: optional(1) }',
  'arrayOf(arrayOf(n => n))',
  "dig('a.b', bind('c'))",
  "ok(bind('a'))",
  '{ constructor: 1 }',
])('%s is compiled fully', pattern => {
  const { sites, code } = compile(`${IMPORTS}
    const LIMIT = 5, KEY = 'k', adult = gte(18);
    caseOf(v, m => m.when(${pattern}, () => 1).exhaustive());`);
  expect(sites).toEqual([{ line: 3, column: 5, compiled: 'fully' }]);
  expect(code).not.toMatch(/caseOf\(|attempt|partOf/);
});

test.each([
  ['m => m.when(Kind.A)', 'partly', 'unknown-part'],
  ['m => m.when({ a: exact({}) })', 'partly', 'unknown-part'],
  ['m => m.when(1, imported)', 'partly', 'unknown-part'],
  ["m => m.when([bind('a'), bind('a')])", 'partly', 'unplaced-name'],
  [`m => m.when([${'[1],'.repeat(200)}])`, 'partly', 'large-pattern'],
  ['m => { m.when(1); }', 'no', 'not-a-chain'],
  ['build', 'no', 'not-a-chain'],
  ['async m => m.when(1)', 'no', 'not-a-chain'],
  ['m => m.when(1).exhaustive', 'no', 'not-a-chain'],
  ['m => m.when(...args)', 'no', 'unusual-arguments'],
  ['m => m.when()', 'no', 'unusual-arguments'],
  ['m => m.with(1)', 'no', 'unknown-method'],
  ['m => m.when(1, () => m)', 'no', 'uses-parameter'],
  ["m => m.when(1, () => eval('m'))", 'no', 'calls-eval'],
])('row %# says why it is not', (build, compiled, code) => {
  expect(compile(`${IMPORTS} caseOf(v, ${build});`).sites).toMatchObject([{ compiled, code }]);
});

test.each([
  ['', 'exact({ a: 1 })', 'no'],
  ['', "Option.some(bind('a'))", 'no'],
  ['const shared = { a: 1 };', '[shared]', 'no'],
  ['const Kind = { A: 1 };', '{ a: Kind.A }', 'no'],
  ['', 'gt(limit)', 'no'],
])(
  'a match that is built once is left to the planner where that is faster: %s %s',
  (before, pattern, verdict) => {
    const sites = `match(m => m.when(${pattern})); caseOf(v, m => m.when(${pattern}));`;
    expect(verdicts(IMPORTS + before + sites)).toEqual([verdict, 'partly']);
  },
);

const numbers = count => Array.from({ length: count }, (_, index) => index);
const clausesFor = patterns => patterns.map(pattern => `.when(${pattern}, () => 1)`).join('');

test.each([
  ['48 choices', `.when({ a: anyOf(${numbers(48)}) })`, undefined],
  ['49 choices', `.when({ a: anyOf(${numbers(49)}) })`, 'many-cases'],
  ['49 alternatives', `.whenAny(${numbers(49)}, () => 1)`, 'many-cases'],
  ['200 clauses', clausesFor(numbers(200)), undefined],
  ['201 clauses', clausesFor(numbers(201)), 'many-cases'],
  [
    '6 times 40 choices',
    clausesFor(numbers(6).map(n => `[${n}, anyOf(${numbers(40)})]`)),
    'many-cases',
  ],
  ['a spread list', '.when(anyOf(...LIST))', 'many-cases'],
])('a reusable match with %s is compiled only if that is faster', (_, clauses, code) => {
  const { sites } = compile(
    `${IMPORTS} const LIST = [1, 2] as const; match(m => m${clauses}); caseOf(v, m => m${clauses});`,
    'module.ts',
  );
  expect(sites.map(site => site.code)).toEqual([code, undefined]);
});

test.each([
  ['m.when(range(9, 1))', 'range() needs two bounds'],
  ['m.when({ n: gt })', 'The builder gt is not called at n'],
  ['m.when([rest(), rest()])', 'a second rest()'],
  ['m.success(rest(), () => 1)', 'rest() stands outside a list'],
  ["m.when(not(bind('a')))", 'can bind nothing'],
  ['m.else().else()', 'one else()'],
])('%s is a warning, and still throws', (chain, message) => {
  const { warnings, compiled } = bothWays(
    `${IMPORTS}\nexport const run = () => caseOf(0, m => ${chain});`,
  );
  expect(warnings).toEqual([
    { line: 2, column: 26, code: 'invalid-pattern', message: expect.stringContaining(message) },
  ]);
  expect(compiled.run).toThrow(message);
});

test('a module that cannot be parsed passes through with a warning', () => {
  const code = `${IMPORTS}\nmatches(1);\nconst = 1;`;
  expect(compile(code)).toMatchObject({ code, map: null, warnings: [{ line: 3, column: 7 }] });
});

test('a module that does not import the library is not parsed', () => {
  expect(compile("import a from 'qo-match-other'; const = 1;").warnings).toEqual([]);
});

test('directives and comments outside a site stay, and nothing is evaluated', () => {
  const head = "#!/usr/bin/env node\n'use client';\n/** @license */\n";
  const { code } = compile(`${head}${IMPORTS}\n// why\nmatches({ a: [Date] }); // after`);
  expect(code.startsWith(head)).toBe(true);
  expect(code).toMatch(/\/\/ why\n.*\/\/ after$/s);
  expect(code).not.toMatch(/eval|Function/);
});

test('a thousand clauses are compiled', () => {
  const links = Array.from({ length: 1000 }, (_, n) => `.when({ tag: ${n} }, () => ${n})`);
  const { compiled, sites } = bothWays(
    `${IMPORTS} export const run = v => caseOf(v, m => m${links.join('')});`,
  );
  expect([sites[0].compiled, compiled.run({ tag: 999 })]).toEqual(['fully', 999]);
});

test('`same` of a number tells 0 from -0, also where Object is hidden', () => {
  const { compiled, plain } = bothWays(`${IMPORTS}
    export const run = (v, Object) => caseOf(v, m => m
      .when(same(0), () => 'zero').when({ n: same(-0) }, () => 'minus').when(same(NaN), () => 'none').else(() => 'other'));`);
  for (const { run } of [compiled, plain])
    expect([0, -0, { n: -0 }, { n: 0 }, {}, NaN].map(value => run(value))).toEqual([
      'zero',
      'other',
      'minus',
      'other',
      'other',
      'none',
    ]);
});

test('`same` of any expression is compiled, reads it in its turn, and needs the key', () => {
  const { compiled, plain, sites } = bothWays(`${IMPORTS}
    export function run(v, x) {
      const kept = match(m => m.when({ a: same(x) }, () => 'kept').else(() => 'not'));
      const calls = [];
      const result = caseOf(v, m => m
        .when({ a: same(x) }, () => 'key')
        .when(noneOf(same((calls.push(x), x = 5))), () => 'other')
        .else(() => 'five'));
      return [result, kept.call(v), matches([same(v), rest()], [v]), calls];
    }`);
  expect(sites.map(site => site.compiled)).toEqual(['fully', 'fully', 'fully']);
  const cases = [
    [{}, undefined],
    [{ a: undefined }, undefined],
    [{ a: String }, String],
    [{ a: -0 }, 0],
    [5, 1],
    [null, null],
  ];
  expect(cases.map(args => compiled.run(...args))).toEqual(cases.map(args => plain.run(...args)));
  expect(cases.map(args => compiled.run(...args)[0])).toEqual([
    'other',
    'key',
    'key',
    'other',
    'five',
    'other',
  ]);
});

test('a reason quotes the part that is unknown', () => {
  expect(compile(`${IMPORTS} caseOf(v, m => m.when({ a: Kind.A }));`).sites[0].reason).toContain(
    '`Kind.A`',
  );
});

test.each([
  ['// qo-match-ignore\nmatches(1);\nmatches(2);', ['no', 'fully']],
  ['matches(1); // qo-match-ignore: it is being debugged\nmatches(2);', ['no', 'fully']],
  ['f(/* qo-match-ignore */ matches(1));', ['no']],
  ['// qo-match-ignore\n// eslint-disable-next-line\nmatches(1);', ['no']],
  ['<p>\n{/* qo-match-ignore */}\n{matches(1, v)}</p>;', ['no']],
  ['// qo-match-ignore\r\ncaseOf(v, m => m\r\n.else(() => matches(1, v)));', ['no', 'fully']],
  ['// qo-match-ignore\nexport const f = v =>\nmatches(1, v);\nmatches(2);', ['no', 'fully']],
  ['f({\n// qo-match-ignore\na:\nmatches(1).call,\nb:\nmatches(2) });', ['no', 'fully']],
  ['// qo-match-ignore\nexport const f = v => {\nreturn matches(1, v);\n};', ['fully']],
  ['// qo-match-ignore\n\nmatches(1);', ['fully']],
  ['// qo-match-ignored\nmatches(1); "// qo-match-ignore";', ['fully']],
])('a qo-match-ignore comment in %j gives %j', (text, expected) => {
  const { sites, code } = compile(`${IMPORTS}\n${text}`, 'module.tsx');
  expect(sites.map(site => site.compiled)).toEqual(expected);
  expect(code.match(/\b(matches|caseOf)\(/g) ?? []).toHaveLength(
    sites.filter(site => site.code === 'ignored').length,
  );
});
