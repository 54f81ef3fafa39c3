// Programs that use ts-pattern, each with values that are likely to reach its clauses.
import fc from 'fast-check';

const PRIMITIVES = [
  '0',
  '-0',
  '1',
  '2',
  '-1.5',
  'NaN',
  'Infinity',
  "''",
  "'a'",
  "'ab'",
  "'abc'",
  'true',
  'false',
  'null',
  'undefined',
  '1n',
  '-2n',
];

export const STRANGERS = [
  ...PRIMITIVES,
  ...[
    "Symbol('a')",
    'isSmall',
    'Box',
    'new Box(1)',
    'new Date(1)',
    '/a/',
    'stackless(new Error("a"))',
    '[]',
    '[1]',
    "['a', 'b']",
    '{}',
  ],
  ...[
    'Object.create(null)',
    '{ a: undefined }',
    '{ length: 2 }',
    "{ name: 'a' }",
    '{ [Symbol.iterator]: 1 }',
    'new Set()',
    'new Map([[1, 2]])',
  ],
];

const PRELUDE = `
class Box { constructor(a) { this.a = a; } }
enum Kind { None, One }
function isSmall(value) { log(['isSmall', value]); return typeof value === 'number' && value < 2; }
function Shouts(value) { return typeof value === 'string'; }
const one = value => ['one', value], two = (first, second) => ['two', first, second], all = (...args) => args;
const stackless = error => Object.assign(error, { stack: '' });
const LIMIT = 1, limits = { low: 0, none: NaN }, plain = { a: 1 } as const, letters = ['a', 'ab'];`;

const stranger = fc.constantFrom(...STRANGERS);
const of = (text, sample) => ({ text, sample });
const listed = (parts, field) => parts.map(part => part[field]).join(', ');

const LEAVES = [
  ...PRIMITIVES.map(text => [text, text]),
  ['Kind.One', '1'],
  ['LIMIT', '1'],
  ['limits.low', '-0'],
  ['isSmall', 'isSmall'],
  ['Box', 'Box'],
  ['plain', '{ a: 1 }'],
  ['P.when(isSmall)', '1'],
  ['P.when(Boolean)', "'a'"],
  ['P.when(Shouts)', "'a'"],
  ['P.when(Number)', "'1'"],
  ['P.when(it => it === 2)', '2'],
  ['P.union(...letters)', "'ab'"],
];

const MATCHERS = [
  ['P._', '1'],
  ['P.any', 'null'],
  ['P.unknown', "'a'"],
  ['P.string', "'a'"],
  ['P.number', '2'],
  ['P.bigint', '1n'],
  ['P.boolean', 'true'],
  ['P.symbol', "Symbol('a')"],
  ['P.nullish', 'null'],
  ['P.nonNullable', '0'],
  ['P.set()', 'new Set([1])'],
  ['P.map()', 'new Map()'],
  ['P.instanceOf(Box)', 'new Box(1)'],
  ['P.instanceOf(Error)', 'stackless(new RangeError())'],
  ['P.instanceOf(String)', "'a'"],
  ['P.instanceOf(Object)', '{}'],
  ...[
    ".startsWith('a')",
    ".endsWith('b')",
    ".includes('b')",
    '.minLength(2)',
    '.maxLength(LIMIT)',
    '.length(2)',
    '.minLength(limits.low)',
    '.regex(/^a/g)',
    ".regex('b$')",
    ".startsWith('a').maxLength(2)",
  ].map(tests => [`P.string${tests}`, "'ab'"]),
  ...[
    '.int()',
    '.finite()',
    '.positive()',
    '.negative()',
    '.between(0, 1)',
    '.between(2, 1)',
    '.gt(LIMIT)',
    '.gte(limits.low)',
    '.lt(limits.none)',
    '.lte(1)',
    '.int().positive()',
  ].map(tests => [`P.number${tests}`, '1']),
  ...['.positive()', '.negative()', '.between(-2n, 0n)', '.gte(1n)'].map(tests => [
    `P.bigint${tests}`,
    '1n',
  ]),
];

const from = table => fc.constantFrom(...table).map(([text, sample]) => of(text, sample));
const key = fc.constantFrom(
  'a',
  'b',
  'a',
  'b',
  'length',
  'name',
  'description',
  '0',
  'link',
  'hasOwnProperty',
);
const name = fc.constantFrom("'x'", "'y'", "'z'", "'a-b'");

const { pattern } = fc.letrec(tie => {
  const part = tie('pattern');
  const parts = (minLength, maxLength) => fc.array(part, { minLength, maxLength });
  const around = (write, sample = inner => inner) =>
    part.map(inner => of(write(inner.text), sample(inner.sample)));
  const list = sample => `[${sample}, ${sample}]`;
  const matcher = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'pattern' },
    { weight: 4, arbitrary: from(MATCHERS) },
    fc
      .tuple(parts(1, 3), fc.nat())
      .map(([all, roll]) => of(`P.union(${listed(all, 'text')})`, all[roll % all.length].sample)),
    parts(1, 2).map(all => of(`P.intersection(${listed(all, 'text')})`, all[0].sample)),
    around(text => `P.not(${text})`),
    around(text => `P.optional(${text})`),
    around(text => `P.shape(${text})`),
    around(
      text => `P.set(${text})`,
      sample => `new Set([${sample}])`,
    ),
    around(
      text => `P.map(P._, ${text})`,
      sample => `new Map([[1, ${sample}]])`,
    ),
    around(
      text => `P.record(${text})`,
      sample => `{ k: ${sample} }`,
    ),
    around(
      text => `P.record(P.number, ${text})`,
      sample => `{ 1: ${sample} }`,
    ),
  );
  const items = fc.oneof(
    around(text => `P.array(${text})`, list),
    fc.constant(of('P.array()', '[1]')),
  );
  const selectedItems = fc.oneof(
    items,
    fc
      .tuple(items, name)
      .map(([inner, called]) => of(`${inner.text}.select(${called})`, inner.sample)),
  );
  const exact = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'pattern' },
    { weight: 3, arbitrary: from(LEAVES) },
    { weight: 4, arbitrary: matcher },
    {
      weight: 3,
      arbitrary: fc
        .tuple(name, stranger)
        .map(([called, sample]) => of(`P.select(${called})`, sample)),
    },
    stranger.map(sample => of('P.select()', sample)),
    fc
      .tuple(fc.option(name), part)
      .map(([called, inner]) =>
        of(`P.select(${called ? `${called}, ` : ''}${inner.text})`, inner.sample),
      ),
    {
      weight: 5,
      arbitrary: fc
        .uniqueArray(fc.tuple(key, part), { maxLength: 3, selector: ([each]) => each })
        .map(fields => {
          const write = field =>
            `{ ${fields.map(([each, inner]) => `${each}: ${inner[field]}`).join(', ')} }`;
          return of(write('text'), write('sample'));
        }),
    },
    {
      weight: 2,
      arbitrary: parts(0, 3).map(all =>
        of(`[${listed(all, 'text')}]`, `[${listed(all, 'sample')}]`),
      ),
    },
    selectedItems,
    fc.tuple(parts(0, 1), selectedItems, parts(0, 1)).map(([before, middle, after]) => {
      const all = [...before, of(`...${middle.text}`, `...(${middle.sample})`), ...after];
      return of(`[${listed(all, 'text')}]`, `[${listed(all, 'sample')}]`);
    }),
    fc
      .tuple(matcher, fc.constantFrom('.optional()', '.select()', ".select('x')"))
      .map(([inner, method]) => of(inner.text + method, inner.sample)),
    fc
      .tuple(matcher, fc.constantFrom('and', 'or'), part)
      .map(([first, method, second]) =>
        of(`${first.text}.${method}(${second.text})`, second.sample),
      ),
  );
  return { pattern: exact };
});

const HANDLERS = [
  '() => #',
  'it => [#, it]',
  '(it, whole) => [#, it, whole]',
  '(_, whole) => [#, whole]',
  '(it, unused) => [#, it]',
  '_ => [#, _]',
  '({ x, y }) => [#, x, y]',
  '({ x = 9, ...others }) => [#, x, JSON.stringify(Object.keys(others))]',
  '(it: any) => { log(#); return it; }',
  '(...args) => [#, args]',
  'function () { return [#, [...arguments]]; }',
  '(it, whole = 7) => [#, it, whole]',
  'one',
  'two',
  'all',
  'String',
  'it => [#, it && typeof it === "object" ? Object.keys(it) : it]',
  'it => [#, m, value]',
  'it => match(it).with(P.string, m => [#, m]).otherwise(() => m)',
];
const GUARDS = ['isSmall', 'it => it !== 1', '(...args) => args.length === 1', 'Boolean'];
const ENDINGS = [
  '.otherwise(it => ["else", it])',
  '.otherwise(all)',
  '.otherwise(two)',
  '.run()',
  '.exhaustive()',
  '.exhaustive(all)',
];

const handler = fc.constantFrom(...HANDLERS);
const clause = fc.record({
  patterns: fc.oneof(
    { weight: 5, arbitrary: fc.tuple(pattern) },
    fc.array(pattern, { minLength: 2, maxLength: 3 }),
  ),
  guard: fc
    .option(fc.constantFrom(...GUARDS), { freq: 4, nil: undefined })
    .chain(guard => fc.constantFrom(guard, undefined, undefined)),
  handler,
  form: fc.constantFrom('with', 'with', 'with', 'with', 'shared', 'when', 'test'),
});

function write({ clauses, ending, kept }) {
  const constants = [];
  const links = clauses.map(({ patterns, guard, handler: given, form }, index) => {
    const [first] = patterns;
    const handling = given.replaceAll('#', String(index));
    if (form === 'when') return `.when(${guard ?? 'Shouts'}, ${handling})`;
    if (form === 'test') return `.when(it => isMatching(${first.text}, it), ${handling})`;
    if (form === 'shared') constants.push(`const shared${index} = ${first.text};`);
    const tests =
      form === 'shared'
        ? [`shared${index}`]
        : guard
          ? [first.text, guard]
          : patterns.map(each => each.text);
    return `.with(${tests.join(', ')}, ${handling})`;
  });
  const [start, others] = [links.slice(0, kept), links.slice(kept)].map(some => some.join('\n  '));
  const inOne = `match(subject)\n  ${start}${others}\n  ${ending}`;
  const inTwo = `{\n  const base = match(subject)${start};\n  return base${others}${ending};\n}`;
  const samples = clauses.flatMap(({ patterns }) => patterns.map(each => each.sample));
  const values = [...samples, ...STRANGERS];
  return `import { isMatching, match, P } from 'ts-pattern';
export const calls = [];
const log = entry => calls.push(entry), m = 'm', value = 'value';${PRELUDE}
${constants.join('\n')}
export const run = subject => ${kept < links.length ? inTwo : inOne};
export const values = [${values.join(', ')}];
`;
}

export const program = fc
  .record({
    clauses: fc.array(clause, { minLength: 1, maxLength: 3 }),
    ending: fc.constantFrom(...ENDINGS),
    // So many clauses stand before the chain is kept in a variable. With more than there are, it is not kept.
    kept: fc.nat(5),
  })
  .map(write);
