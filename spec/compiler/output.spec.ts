// The output is for people and other compilers to read.

import { readFileSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { decode } from '@jridgewell/sourcemap-codec';
import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { ROOT } from '../helpers/processes';

const sample = name => readFileSync(`${ROOT}/spec/fixtures/output/${name}`, 'utf8');
const compile = (name, code = sample(name)) => transform(code, { filename: name });

test.each(['known.ts', 'component.tsx'])('%s reads well', name => {
  const { code } = compile(name);
  expect(code).toMatchSnapshot();
  expect(code.split('\n').filter(line => line.length > 100)).toEqual([]);
});

test('what the snapshots show also runs', () => {
  const known = bothWays(sample('known.ts'), 'known.ts').compiled;
  const replies = [
    { kind: 'ok', status: 204, body: 'fine', size: 2000 },
    { kind: 'moved', to: '/' },
    { kind: 'ok' },
  ];
  expect([replies.map(known.label), known.cost(replies)]).toEqual([['fine', 'see /', 'failed'], 6]);
  expect([[-1], [1, null], 'a'].map(known.summary.toFunction())).toEqual([
    'negative',
    '2 numbers',
    'other',
  ]);

  const elsewhere = {
    Avatar: 'img',
    Role: { Admin: 1, Guest: 2, Bot: 3 },
    Option: { None: null, some: value => ({ value }) },
  };
  const { plain, compiled } = bothWays(sample('component.tsx'), 'component.tsx', {
    './elsewhere': elsewhere,
  });
  const users = [1, 2, 4].map(role => ({
    role,
    name: `n${role}`,
    state: 'new',
    posts: 9,
    isActive: true,
  }));
  const rendered = ({ Badge, Nickname, Roles }) => [
    users.map(user => Badge({ user, limit: 5 })),
    [null, { value: 'a long nickname' }].map(nickname => Nickname({ nickname, isShort: true })),
    Roles({ users, wanted: 2 }),
  ];
  expect(rendered(compiled)).toEqual(rendered(plain));
});

test("it follows the file's indentation and line ends", () => {
  const style = code =>
    code.replace(/^( {2})+/gm, found => '\t'.repeat(found.length / 2)).replaceAll('\n', '\r\n');
  expect(compile('known.ts', style(sample('known.ts'))).code).toBe(style(compile('known.ts').code));
});

test("each word of the user's maps to its place, and a test to its pattern", () => {
  const { code, map } = compile('known.ts');
  const [lines, source] = [code, map.sourcesContent[0]].map(text => text.split('\n'));
  function originOf(text) {
    const line = lines.findIndex(each => each.includes(text));
    const [, , row, column] = decode(map.mappings)[line].findLast(
      ([at]) => at <= lines[line].indexOf(text),
    );
    return source[row].slice(column);
  }
  for (const text of ['`see ${to}`', "'failed'", 'return total', 'head < 0'.slice(5)])
    expect(originOf(text).startsWith(text)).toBe(true);
  expect(originOf('instanceof Timeout')).toMatch(/^(Timeout|reply)/);
  expect(originOf('unmatched(value)')).toMatch(/^caseOf\(reply\.kind/);
});

describe('React Compiler', () => {
  function verdictsOn(code) {
    const events = [];
    const logger = { logEvent: (_, { kind, detail }) => events.push(detail?.reason ?? kind) };
    transformSync(code, {
      filename: 'component.jsx',
      configFile: false,
      parserOpts: { plugins: ['jsx'] },
      plugins: [['babel-plugin-react-compiler', { logger }]],
    });
    return events;
  }

  test('memoises each component of the sample', () => {
    expect(verdictsOn(compile('component.tsx').code)).toEqual(Array(3).fill('CompileSuccess'));
  });

  const CHAINS = [
    "m.when('a', () => 1).when('b', () => 2).when('c', () => 3).exhaustive()",
    "m.when({ a: bind('n', gt(1)), b: optional(String) }, (_, { n }) => n).else(({ c }) => { if (c) return 1; log(c); })",
    'm.when({ a: arrayOf({ b: Number }), c: [1, rest(), Date] }, v => v.a).when(n => isGood(n), () => 2)',
    'm.when({ a: Role.A, b: p.part }, p.onMatch).when([Role.B, Any], () => 2).when(make(), () => 3).else()',
    "m.whenAny({ a: bind('n') }, [bind('n')], (_, { n }) => n).whenIf(exact({ a: 1 }), v => v.b, async () => 1)",
    'm.when(noneOf(Role.A), () => { for (const each of p.list) { if (each) return each; } return null; })',
  ];
  const PLACES = [
    site => `return <p>{${site}}</p>;`,
    site => `if (p.isOn) return ${site}; return <p />;`,
    site => `const it = ${site}; return <p>{it}</p>;`,
    site => `let total = 0; for (const each of p.list) total += ${site}; return <p>{total}</p>;`,
    site => `${site}; return <p />;`,
    site => `let it; try { it = ${site}; } catch { log(); } return <p>{it}</p>;`,
    site => `const it = useMemo(() => ${site}, [p]); return <p>{p.isOn && it}</p>;`,
    site => `return <p onClick={() => { const it = ${site}; log(it); }} />;`,
  ];
  test.each(CHAINS)('takes %s wherever it takes the source', chain => {
    const sites = [
      `caseOf(p.value, m => ${chain})`,
      `caseOf(p, m => ${chain})`,
      `match(m => ${chain}).call(p)`,
    ];
    for (const body of PLACES.flatMap(place => sites.map(place))) {
      const code = `${IMPORTS} import { useMemo } from 'react'; export function View(p) { ${body} }`;
      expect([body, verdictsOn(compile('view.jsx', code).code)]).toEqual([
        body,
        ['CompileSuccess'],
      ]);
    }
  });
});
