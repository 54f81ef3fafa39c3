import { inspect } from 'node:util';
import { answerOf, projectWith } from '../helpers/command';
import { STRANGERS } from '../helpers/their-programs';

const PRELUDE = `import { isMatching, match, P } from 'ts-pattern';
import { Kind, Box, isSmall, first, both, constant, LIST, PLAIN } from './known';
import { Generated, outside, isOutside } from 'not-installed';`;

const KNOWN = `export enum Kind { None = 'a', One = 1 }
export class Box { constructor(public a: number) {} }
export function isSmall(value) { return typeof value === 'number' && value < 2; }
export const first = value => [value], both = (a, b) => [a, b], constant = value => () => value;
export const LIST = ['a', 'ab'] as const, PLAIN = { a: 1 };`;

const PATTERNS = [
  ['P._', 'Any'],
  ['P.any', 'Any'],
  ['P.unknown', 'Any'],
  ['P.nullish', 'Nil'],
  ['P.nonNullable', 'not(Nil)'],
  [
    '[P.string, P.number, P.boolean, P.bigint, P.symbol]',
    '[String, Number, Boolean, BigInt, Symbol]',
  ],
  ["P.union('a', P.intersection(P.number, 1))", "anyOf('a', allOf(Number, 1))"],
  ["P.not('a')", "not('a')"],
  ['P.not({ a: 1, b: 2 })', 'noneOf({ a: 1, b: 2 })'],
  ['P.array()', 'Array'],
  ['P.array(P._)', 'Array'],
  ['P.array(P.string)', 'arrayOf(String)'],
  ['P.set()', 'Set'],
  ['P.set(1)', 'setOf(1)'],
  ['P.map()', 'Map'],
  ['P.map(1, P.number)', 'mapOf(1, Number)'],
  ['P.record(P.number)', 'recordLike(String, Number)'],
  ['P.record(P.number, 1)', 'recordLike(Number, 1)'],
  ['[1, ...P.array()]', '[1, rest()]'],
  ["[...P.array(P.string), 'b']", "[rest(arrayOf(String)), 'b']"],
  ['{ b: 1, a: P.optional(1) }', '{ b: 1, a: optional(1) }'],
  ['{ b: 1, a: P.string.optional() }', '{ b: 1, a: optional(String) }'],
  ['{ a: P.optional(1).or(2) }', '{ a: anyOf(anyOf(undefined, 1), 2) }'],
  ['P.number.and(P.not(1))', 'allOf(Number, not(1))'],
  ['P.shape({ a: 1 })', '{ a: 1 }'],
  ["P.select('x', undefined)", 'Any'],
  ["P.string.startsWith('a')", "startsWith('a')"],
  ["P.string.endsWith('b').includes('a')", "allOf(endsWith('b'), includes('a'))"],
  ['P.string.minLength(1).maxLength(2)', 'allOf(String, { length: gte(1) }, { length: lte(2) })'],
  ['P.string.length(2)', 'allOf(String, { length: 2 })'],
  ['P.string.includes(text)', 'includes(String(text))'],
  ['P.string.regex(text)', 'allOf(String, (value: string) => !!value.match(text))'],
  ['P.when(it => it?.a)', 'it => !!it?.a'],
  ['P.string.regex(/b/)', '/b/'],
  ["P.string.regex('b')", "new RegExp('b')"],
  ['P.number.int().positive()', 'allOf(Integer, gt(0))'],
  ['P.number.finite().negative()', 'allOf(Finite, lt(0))'],
  ['P.number.between(1, 2)', 'range(1, 2)'],
  ['P.number.between(2, 1)', 'allOf(gte(2), lte(1))'],
  ['P.bigint.negative()', 'lt(0n)'],
  ['P.number.gt(limit)', 'allOf(Number, (n: number) => n > limit)'],
  ['P.instanceOf(Box)', 'Box'],
  ['P.instanceOf(Date)', 'Date'],
  ['P.instanceOf(String)', 'instanceOf(String)'],
  ['P.when(isSmall)', 'satisfies(isSmall)'],
  ['P.when(Array.isArray)', 'satisfies(Array.isArray)'],
  ['P.when(Boolean)', 'satisfies(Boolean)'],
  ['isSmall', 'same(isSmall)'],
  ['String', 'same(String)'],
  ['0', 'same(0)'],
  ['limit', 'same(limit)'],
  ['0 as const', 'same(0)'],
  ['Kind.None', 'Kind.None'],
  ['text', 'same(text)'],
  ['`${text}b`', 'same(`${text}b`)'],
  ['PLAIN', 'PLAIN'],
  ['{ ...PLAIN, b: P._ }', '{ ...PLAIN, b: Any }'],
  ['P.union(...LIST)', 'anyOf(...LIST)'],
  ['P.union(...Object.values(Kind))', 'anyOf(...Object.values(Kind))'],
  ['text ? P.string : P.number', 'text ? String : Number'],
  ['{ limit }', '{ limit: same(limit) }'],
  ['{ length: 0 }', 'allOf(noneOf(String, Function), { length: 0 })'],
  ['{ name: P.string }', 'allOf(noneOf(Function), { name: String })'],
  ['{ a: P.optional(1) }', 'allOf(Object, noneOf(Function), { a: optional(1) })'],
  ['{ link: P.string }', '{ link: String }'],
  ["{ name: 'Home' }", "{ name: 'Home' }"],
  ["{ name: 'isSmall' }", "allOf(noneOf(Function), { name: 'isSmall' })"],
].map(([before, after]) => [
  `match(v).with(${before}, () => 1).otherwise(() => 2)`,
  `caseOf(v).when(${after}, () => 1).else(() => 2)`,
]);

const CLAUSES = [
  [".with('a', 'ab', first)", ".whenAny('a', 'ab', first)"],
  ['.with(P.number, isSmall, first)', '.whenIf(Number, isSmall, first)'],
  ['.with(Kind.None, Kind.One, first)', '.whenAny(Kind.None, Kind.One, first)'],
  ['.when(it => it === 1, first)', '.when(it => it === 1, first)'],
  ['.when(Boolean, first)', '.when(satisfies(Boolean), first)'],
  ['.with([P.select()], item => item)', ".when([bind('item')], (_, { item }) => item)"],
  [
    '.with([P.select()], (item, all) => [item, all])',
    ".when([bind('item')], (all, { item }) => [item, all])",
  ],
  [
    '.with([P.select(P.number)], (item: number) => item)',
    ".when([bind('item', Number)], (_, { item }: { item: number }) => item)",
  ],
  [
    '.with({ a: P.select() }, ({ b } = {}) => b)',
    ".when({ a: bind('a') }, (_, { a }) => (({ b } = {}) => b)(a))",
  ],
  [
    '.with([P.select(P.string)], ({ length }) => length)',
    ".when([bind('value', String)], (_, { value: { length } }) => length)",
  ],
  ['.with({ a: P.select() }, first)', ".when({ a: bind('a') }, (_, { a }) => first(a))"],
  ['.with({ a: P.select() }, both)', ".when({ a: bind('a') }, (value, { a }) => both(a, value))"],
  ['.with({ a: P.select() }, a => _(a))', ".when({ a: bind('a') }, (_value, { a }) => _(a))"],
  [
    ".with([P.select('x'), P.string.select('y')], ({ x, y }) => x + y)",
    ".when([bind('x'), bind('y', String)], (_, { x, y }) => x + y)",
  ],
  [
    ".with(P.union([P.select('x')], 1), first)",
    ".when(anyOf([bind('x')], 1), (_, { x }) => first({ x }))",
  ],
  ['.with([P.select(), P.select(P.string)], () => 1)', '.when([Any, String], () => 1)'],
  ['.with(1, (_, whole) => whole)', '.when(1, (whole) => whole)'],
  ['.with(1, both)', '.when(1, value => both(value, value))'],
  [
    '.with(1, () => first(1)).with(2, constant(2))',
    '.when(1, () => first(1)).when(2, constant(2))',
  ],
  ['.returnType<unknown>().with(1, first).narrow()', '.returns<unknown>().when(1, first)'],
].map(([before, after]) => [
  `match(v)${before}.otherwise(() => 2)`,
  `caseOf(v)${after}.else(() => 2)`,
]);

const SITES = [
  ['match(v).with(1, first).exhaustive()', 'caseOf(v).when(1, first).exhaustive()'],
  [
    'match(v).with(P.number, (n): n is 1 => n === 1, first).exhaustive()',
    'caseOf(v).when(allOf(Number, (n): n is 1 => n === 1), first).exhaustive()',
  ],
  ['match(v).exhaustive(both)', 'caseOf(v).exhaustive(value => both(value))'],
  [
    'match(v).with(1, first).run()',
    'caseOf(v).when(1, first).else(value => { throw new NoMatchError(value); })',
  ],
  [
    'match(+!v).with(0, first).with(1, first).exhaustive()',
    'caseOf(+!v).when(0, first).when(1, first).exhaustive()',
  ],
  [
    'match(v).with(0, () => 1).with(P._, first).exhaustive()',
    'caseOf(v).when(same(0), () => 1).when(Any, first).exhaustive()',
  ],
  [
    'match([v].length).with(0, first).otherwise(first)',
    'caseOf([v].length).when(0, first).else(first)',
  ],
  [
    'match({ name: v }).with({ name: P.string }, first).otherwise(first)',
    'caseOf({ name: v }).when({ name: String }, first).else(first)',
  ],
  ["match([v ? 'a' : 'b', v]).otherwise(first)", "caseOf([v ? 'a' : 'b', v] as const).else(first)"],
  ['match<unknown, unknown>(v).otherwise(first)', 'caseOf<unknown, unknown>(v).else(first)'],
  ['match<unknown>(v ?? 1).otherwise(first)', 'caseOf<unknown>(v ?? 1).else(first)'],
  [
    '{ let seen; match(v).with(1, it => (seen = it)); return seen; }',
    '{ let seen; caseOf(v).when(1, it => (seen = it)); return seen; }',
  ],
  [
    '{ const m = 5; return match(v).otherwise(() => m); }',
    '{ const m = 5; return caseOf(v).else(() => m); }',
  ],
  [
    'match(match(v).otherwise(first)).otherwise(it => match(it).otherwise(first))',
    'caseOf(caseOf(v).else(first)).else(it => caseOf(it).else(first))',
  ],
  [
    "{ const log = []; const later = () => (log.push('later'), first); match(v).with(1, () => log.push('one')).otherwise(later()); return log; }",
    "{ const log = []; const later = () => (log.push('later'), first); caseOf(v).when(1, () => log.push('one')).else(later()); return log; }",
  ],
  [
    '{ const base = match(v).with(1, first); return [base.with(P.string, first).otherwise(() => 2), base.otherwise(() => 3)]; }',
    '{ const base = caseOf(v).when(1, first); return [base.when(String, first).else(() => 2), base.else(() => 3)]; }',
  ],
  [
    '{ function start(it) { return match(it).with(1, first); } const more = start(v).with(P.string, first); return more.otherwise(() => 2); }',
    '{ function start(it) { return caseOf(it).when(1, first); } const more = start(v).when(String, first); return more.else(() => 2); }',
  ],
  [
    '{ let seen; Promise.all([v].map(async it => match(it).with(1, () => (seen = 1)))); return seen; }',
    '{ let seen; Promise.all([v].map(async it => void caseOf(it).when(1, () => (seen = 1)))); return seen; }',
  ],
  [
    '{ const log = []; (async () => { await match(v).with(1, () => log.push(1)); await match(v).with(1, await first).otherwise(first); })(); return log; }',
    '{ const log = []; (async () => { await void caseOf(v).when(1, () => log.push(1)); await caseOf(v).when(1, await first).else(first); })(); return log; }',
  ],
  ['isMatching(P.string, v)', 'matches(String, v)'],
  ['isMatching(P.string)(v)', 'matches(String, v)'],
  [
    '[v].filter(isMatching({ a: P.when(a => !a) }))',
    '[v].filter(matches({ a: satisfies(a => !a) }))',
  ],
  [
    '{ const String = 1; return isMatching(P.string, v); }',
    '{ const String = 1; return matches(globalThis.String, v); }',
  ],
  [
    '{ const [Any, matches] = [1, 2]; return isMatching([P._], v); }',
    '{ const [Any, matches] = [1, 2]; return qoMatches([QoAny], v); }',
  ],
  ['isMatching(P.when(/* why */ isSmall), v)', 'matches(satisfies(isSmall) /* why */, v)'],
];

const LEFT = [
  ['match(v).with(outside, first).run()', 'unknown-value'],
  ['match(v).with(Generated.P.Some, first).run()', 'unknown-value'],
  ['match(v).with(new Date(1), first).run()', 'instance-as-shape'],
  ['match(v).with(/a/, first).run()', 'bare-regex'],
  ['match(v).with({ toString: P._ }, first).run()', 'special-key'],
  ['match(v).with({ [v]: 1 }, first).run()', 'unknown-key'],
  ["match(v).with([P.select('x'), P.select('x')], first).run()", 'repeated-selection'],
  ["match(v).with(P.union([P.select('x'), 1], P._), first).run()", 'leaking-selection'],
  ["match(v).with(P.array(P.union([P.select('x')], 1)), first).run()", 'selection-in-collection'],
  ['match(v).with([P.select()], 1, first).run()', 'selection-in-choice'],
  ['match(v).when(async () => true, first).run()', 'async-predicate'],
  ['match(v).with(P.string.regex(/a/y), first).run()', 'sticky-regex'],
  ['match(v).with(1, first)', 'no-ending'],
  ['match(v).with(1, first).exhaustive', 'no-ending'],
  ['{ const base = match(v).with(1, first); return outside(base); }', 'no-ending'],
  ['{ const base: any = match(v).with(1, first); return base.run(); }', 'no-ending'],
  ['{ let base = match(v); base = base.with(1, first); return base.run(); }', 'no-ending'],
  ['{ const start = () => match(v).with(1, first); return [start]; }', 'no-ending'],
  [
    '{ function start() { if (v) return outside; return match(v); } return start().run(); }',
    'no-ending',
  ],
  ['[v].map(it => match(it).with(1, first))', 'no-ending'],
  [
    '{ const base = match(v).with(1, first); return base.with(new Date(1), P._, first).run(); }',
    'instance-as-shape',
  ],
  ['match(v).with(P.number.int(v), first).run()', 'no-equivalent'],
  ['match(v).with(P.strng, first).run()', 'no-equivalent'],
  ['match(v).with(first).run()', 'unusual-arguments'],
  ['[v].map(match)', 'outside-a-site'],
  ['({ id: P.string })', 'outside-a-site'],
];

const MOVED = [...PATTERNS, ...CLAUSES, ...SITES];

const moduleOf = (site, start = '') => `${PRELUDE}
const _ = first, stackless = error => Object.assign(error, { stack: '' });
export const values = [${STRANGERS}, { a: 1 }, { a: { b: 2 } }, { a: 1, b: 1 }, [1, 2], ['a']];
export const run = ${start}(v: unknown, limit: number, text: string) => ${site};
`;

let project, before, printed;

function answersOf(file) {
  const { run, values } = project.load(file);
  return values.map(value =>
    inspect(
      answerOf(() => run(value, 0, 'a')),
      { depth: 9 },
    ),
  );
}

beforeAll(() => {
  project = projectWith({
    'known.ts': KNOWN,
    ...Object.fromEntries(MOVED.map(([site], index) => [`moved-${index}.ts`, moduleOf(site)])),
    ...Object.fromEntries(
      LEFT.map(([site], index) => [`left-${index}.ts`, moduleOf(site, 'async ')]),
    ),
    'assumed.ts': moduleOf(
      'match(v).with(Generated.Admin, outside).with(1, isOutside, first).run()',
    ),
  });
  before = MOVED.map((_, index) => answersOf(`moved-${index}.ts`));
  printed = project.migrate();
});

test.each(MOVED.map((row, index) => [...row, index]))('%s', (_, after, index) => {
  const text = project.read(`moved-${index}.ts`);
  expect(/text: string\) => (.*);\n/.exec(text)[1]).toBe(after);
  expect(text).not.toContain('ts-pattern');
  expect(answersOf(`moved-${index}.ts`)).toEqual(before[index]);
});

test.each(LEFT.map((row, index) => [...row, index]))('it leaves %s', (site, code, index) => {
  expect(project.read(`left-${index}.ts`)).toContain(site);
  const lines = printed.split('\n').filter(line => line.startsWith(`left-${index}.ts:`));
  expect(lines).toEqual([expect.stringContaining(`[${code}]`)]);
  expect(lines[0]).toMatch(/^left-\d+\.ts:6: .+\. [A-Z].+\. \[[a-z-]+\]$/);
});

test('it lists what it has taken on trust', () => {
  expect(project.read('assumed.ts')).toContain(
    ').when(Generated.Admin, outside).whenIf(1, isOutside, first)',
  );
  expect(printed).toMatch(/\[taken-for-constant\]:\n {2}Generated\n/);
  expect(printed).toMatch(/\[one-argument\]:\n(.+\n)* {2}assumed\.ts:6: outside\n/);
  expect(printed).toMatch(/\[taken-for-guard\]:\n {2}isOutside\n/);
});

test('in JavaScript, a chain that grows in a variable moves too, unless that may hold another value', () => {
  const grown = start => `import { match, P } from 'ts-pattern';
export function run(v, other) {
  let chain = match(v);
  ${start}
  if (v) chain = chain.with(P.number, () => 'number');
  return chain.otherwise(() => 'other');
}`;
  const scripts = projectWith({ 'own.js': grown(''), 'shared.js': grown('chain = other;') });
  expect(scripts.migrate()).toMatch(/shared\.js:3: .*\[no-ending\]/);
  expect(scripts.read('own.js')).not.toContain('ts-pattern');
  expect([0, 1].map(scripts.load('own.js').run)).toEqual(['other', 'number']);
});

test('a second run changes nothing, and leaves the same', () => {
  const left = text => /^Left to you:\n(.+\n)+/m.exec(text)[0].replace(/:\d+:/g, '');
  const again = project.migrate();
  expect(again).toMatch(/^Moved 0 of \d+ sites, in 0 files/);
  expect(left(again)).toBe(left(printed));
});
