import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { outcomeOf } from '../helpers/ways';

const compile = code => transform(IMPORTS + code, { filename: 'module.ts' });
const verdictOf = code => compile(code).sites.map(site => site.code ?? site.compiled);

test('a chain compiles to the same code as its callback form', () => {
  const clauses =
    ".when({ kind: 'a', n: bind('n') }, (_, { n }) => n).whenAny(1, 2, () => 0).cases('kind', { b: v => v.n })";
  const [chain, callback] = [`caseOf(v)${clauses}`, `caseOf(v, m => m${clauses})`].map(
    site => compile(`export const f = v => ${site};`).code,
  );
  expect(chain).toBe(callback);
  expect(chain).toContain('switch (v?.kind)');
  expect(chain).not.toContain('caseOf(');
});

test.each([
  ['caseOf(v).when(1, () => 1);', 'fully'],
  ['v && caseOf(v).when(1, () => 1);', 'fully'],
  ['(caseOf(v).when(1) as any).else().toFixed();', 'fully'],
  ["capture({ a: bind('a') }, v);", 'fully'],
  ["const KEY = 'kind'; caseOf(v).cases(KEY, { a() {}, async *['b']() {} });", 'fully'],
  ['caseOf(v).cases({ a: props.onA });', 'unknown-part'],
  ['const kept = caseOf(v).when(1);', 'open-chain'],
  ['use(caseOf(v));', 'open-chain'],
  ['caseOf(v).when(1)?.else();', 'open-chain'],
  ['caseOf(v).with(1).else();', 'unknown-method'],
  ['async () => caseOf(v).when(await p).else();', 'await-in-pattern'],
  ['caseOf(v).cases(table);', 'unknown-table'],
  ['caseOf(v).cases(key, { a: () => 1 });', 'unknown-table'],
  ['caseOf(v).cases({ ...table });', 'unknown-table'],
  ['caseOf(v).cases({ [name]: () => 1 });', 'unknown-table'],
  ["caseOf(v).cases({ 1: () => 1, '1': () => 2 });", 'unknown-table'],
  ['caseOf(v).cases({ __proto__: table });', 'unknown-table'],
  ['caseOf(v).cases({ get a() {} });', 'unknown-table'],
  ['caseOf(v).cases({ a() { return super.a; } });', 'unknown-table'],
  ['match(m => m.cases({}).when(1));', 'invalid-pattern'],
  ['match(m => m.else().cases({}));', 'invalid-pattern'],
])('%s is %s', (code, verdict) => expect(verdictOf(code)).toEqual([verdict]));

test('a handler runs before later arguments are evaluated', () => {
  const { plain, compiled, sites } = bothWays(`${IMPORTS}
    export function run(v) {
      const log = [];
      let later = () => 'old';
      const noted = (text, value) => (log.push(text), value);
      const result = caseOf(v)
        .when(1, () => noted('one', 1))
        .when(2, () => { later = undefined; })
        .when(noted('pattern', 3), () => noted('three', 3))
        .when(4, () => noted('four', 4))
        .else(later);
      return [result, ...log];
    }`);
  expect(sites[0].compiled).toBe('partly');
  expect(compiled.run(1)).toEqual([1, 'one', 'pattern']);
  for (const value of [1, 2, 3, 4, 5])
    expect(outcomeOf(() => compiled.run(value))).toEqual(outcomeOf(() => plain.run(value)));
});

const TAGS = [
  'a',
  'b',
  1,
  '1',
  0,
  -0,
  '-0',
  1.5,
  true,
  'true',
  false,
  null,
  'null',
  undefined,
  1n,
  ['a'],
  'toString',
  NaN,
];

function expectSameAnswers(plain, compiled) {
  for (const value of [...TAGS, ...TAGS.map(kind => ({ kind }))])
    plain.forms.forEach((run, form) =>
      expect([value, form, outcomeOf(() => compiled.forms[form](value))]).toEqual([
        value,
        form,
        outcomeOf(() => run(value)),
      ]),
    );
}

const formsOf = table => `export const forms = [
  v => caseOf(v).cases(${table}),
  v => [caseOf(v, m => m.when(null).cases('kind', ${table}))],
  v => match(m => m.cases(${table})).call(v),
];`;

test('a compiled table picks as the library does', () => {
  const table =
    "{ a: () => 'a', 1: v => v, 0: () => 0, 1.50: () => 1.5, true: () => true, null: () => null, b: broken.b }";
  const { plain, compiled, code } = bothWays(`${IMPORTS} const broken = {}; ${formsOf(table)}`);
  expect(code).not.toContain('.cases(');
  expectSameAnswers(plain, compiled);
});

test("a handler's parameter may be a shorthand key in an inner pattern or table", () => {
  const { compiled } = bothWays(`${IMPORTS}
    export const inTable = (make, tag) => caseOf(make()).else(a => caseOf(tag).cases({ a }));
    export const inPattern = (make, value) => caseOf(make(), m => m.else(id => matches({ id }, value)));`);
  expect(compiled.inTable(() => tag => [tag], 'a')).toEqual(['a']);
  expect([1, 2].map(id => compiled.inPattern(() => 1, { id }))).toEqual([true, false]);
});

test("the bindings of `capture` may start a statement or an arrow's body", () => {
  const { compiled } = bothWays(`import { bind, capture } from 'qo-match';
    export const operand = v => capture(bind('n'), v) && 1;
    export const member = v => capture(bind('n'), v).n;
    export const tested = v => capture(bind('n'), v) ? 1 : 2;
    export function statement(v, seen) { for (const _ of [1]) capture(bind('n'), v) && seen.push(v); return seen; }`);
  expect([compiled.operand(5), compiled.member(5), compiled.tested(5)]).toEqual([1, 5, 1]);
  expect(compiled.statement(5, [])).toEqual([5]);
});
