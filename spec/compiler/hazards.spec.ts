// Where writing a handler in place could change its meaning. Each program gives `result`.

import { bothWays, IMPORTS } from '../helpers/compiled';

const HAZARDS = [
  [
    "a parameter that hides the subject's name",
    `
    const f = r => caseOf(r.inner, m => m.when({ a: 1 }, x => r.tag + x.a).when({ a: 2 }, r => r.a));
    const result = [f({ tag: 'outer', inner: { a: 1 } }), f({ inner: { a: 2 } })];`,
    ['outer1', 2],
  ],
  [
    'a subject that a handler assigns to',
    `
    let v = { a: 1 };
    const result = caseOf(v, m => m.when(() => ((v = 0), false), () => 'no').when({ a: 1 }, x => [x, v]));`,
    [{ a: 1 }, 0],
  ],
  [
    'hidden globals',
    `
    const f = (Array, Object, Number, Set, undefined, NaN, v) => caseOf(v, m => m
      .when([Any], () => 'list').when({ a: Any }, () => 'key').when(Integer, () => 'whole')
      .when(anyOf('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'), () => 'letter')
      .when({ b: anyOf('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', -Infinity), c: Date }, () => 'dated')
      .when(undefined, () => 'five').when(NaN, () => 'six').when(Array, () => 'seven'));
    const result = [[0], { a: void 0 }, 1, 'i', { b: -Infinity, c: new Date() }, 5.5, 6.5, 7.5, null]
      .map(v => f(7.5, 0, 0, 0, 5.5, 6.5, v));`,
    ['list', 'key', 'whole', 'letter', 'dated', 'five', 'six', 'seven', undefined],
  ],
  [
    'a global that a handler hides',
    `
    const result = caseOf([1], m => m.when({ a: 1 }, Array => Array).when([1], () => { const Array = 2; return Array; }));`,
    2,
  ],
  [
    'a hidden builder',
    `
    const f = range => caseOf(3, m => m.when(range(1, 2), () => 'mine').else(() => 'theirs'));
    const result = f((a, b) => a + b);`,
    'mine',
  ],
  [
    "names like the compiler's own",
    `
    const _qo0v = 1, _qo$0v = 2;
    const result = caseOf(5, m => m.when(5, n => n + _qo0v + _qo$0v));`,
    8,
  ],
  [
    'parameters that are assigned',
    `
    const f = v => caseOf(v, m => m
      .when({ a: n => (n += 1) > 9 }, () => 'large')
      .whenIf({ a: bind('n') }, (_, { n }) => n++ > 5, (x, { n }) => { x = 0; n *= 2; return [x, n, v.a]; })
      .when({ a: 1 }, () => 'one'));
    const result = [f({ a: 6 }), f({ a: 1 })];`,
    [[0, 12, 6], 'one'],
  ],
  [
    'var',
    `
    let x = 'outer';
    const f = v => caseOf(v, m => m.when(1, () => { var x = 'inner'; return x; }).else(() => x));
    const result = [f(1), f(2)];`,
    ['inner', 'outer'],
  ],
  [
    'a function declared in a handler',
    `
    const g = () => 'outer';
    const f = v => caseOf(v, m => m.when(1, v => { return g() + v(); function g() { return 'a'; } function v() { return 'b'; } }).else(() => g()));
    const result = [f(1), f(2)];`,
    ['ab', 'outer'],
  ],
  [
    'return, where the match is not the last thing',
    `
    function f(v) {
      const log = [];
      const found = caseOf(v, m => m
        .when(Array, list => { for (const n of list) { switch (n) { case 2: return 'two'; } } return; })
        .when(1, () => { try { return 'try'; } finally { log.push('finally'); } })
        .else(() => { const inner = () => { return 'inner'; }; return caseOf(v, m => m.else(() => { return inner(); })); }));
      caseOf(v, m => m.else(() => { log.push('ran'); return 1; }));
      return [found, ...log];
    }
    const result = [[1, 2], [1], 1, 0].map(f);`,
    [
      ['two', 'ran'],
      [undefined, 'ran'],
      ['try', 'finally', 'ran'],
      ['inner', 'ran'],
    ],
  ],
  [
    'a body that falls off its end',
    `
    const log = [];
    const f = v => caseOf(v, m => m.when(Number, () => { log.push('a'); }).when(1, () => { log.push('b'); }).else(() => 'else'));
    const result = [f(1), log];`,
    [undefined, ['a']],
  ],
  [
    'labels',
    `
    function f() { outer: for (;;) return caseOf(1, m => m.else(() => { outer: for (;;) break outer; return 'out'; })); }
    const result = f();`,
    'out',
  ],
  [
    'this',
    `
    const o = { n: 2, run(v) { return caseOf(v, m => m
      .when(arrayOf(x => x === this.n), () => this.n).when(1, function () { return this; })); },
      make() { return match(m => m.when(0, () => this.n).else(function () { return this; })).toFunction(); } };
    const result = [o.run([2]), o.run(1), o.make().call('self', 0), o.make().call('self', 1)];`,
    [2, undefined, 2, 'self'],
  ],
  [
    'arguments',
    `
    function f() { return [caseOf(1, m => m.when(n => n === arguments[0], () => arguments.length)),
      func(m => m.when([1], () => arguments[1]).else(function () { return arguments.length; }))]; }
    const [count, g] = f(1, 'second', 3);
    const result = [count, g(1), g(1, 2, 3)];`,
    [3, 'second', 2],
  ],
  [
    'async and await',
    `
    const f = async p => caseOf(await p, m => m.when(1, async n => (await n) + 1).else(() => 0));
    const g = v => caseOf(v, m => m.else(async () => { throw new Error('late'); }));
    const result = Promise.all([f(1), f(2), g(1).catch(error => error.message), (async () => [caseOf(await 3, m => m.else())])()]);`,
    [2, 0, 'late', [3]],
  ],
  [
    'yield',
    `
    function* f() { const a = caseOf(yield 1, m => m.when(Number, n => n * 2)); return caseOf(yield a, m => m.else(n => [a, n])); }
    async function* g() { return caseOf(1, m => m.else(() => { return; })); }
    const run = f();
    const result = Promise.all([run.next().value, run.next(2).value, run.next(3).value, g().next()]);`,
    [1, 4, [4, 3], { done: true }],
  ],
  [
    'closures made in loops',
    `
    function f() { const made = [];
      for (var i = 0; i < 2; i++) { const g = caseOf({ a: i }, m => m.when({ a: bind('n', n => made.push(() => n)) }, (v, { n }) => () => [v.a, n])); made.push(g); }
      return made.map(g => g()); }
    const result = f();`,
    [0, [0, 0], 1, [1, 1]],
  ],
  [
    'default parameters',
    `
    const f = (v, n = caseOf(v, m => m.when(Number, x => x + 1))) => { var caseOf; return n; };
    const g = v => caseOf(v, m => m.when(Any, (x = 'default', { y = 'unbound' }, z = 3) => [x, y, z]));
    const result = [f(1), g(), caseOf(1, m => m.when(1, (...args) => args.length))];`,
    [2, ['default', 'unbound', 3], 2],
  ],
  [
    'class fields',
    `
    class A { #n = 1; static s = caseOf(1, m => m.else(() => this.name)); a = caseOf(1, m => m.when(this.#n, () => this.#n + 1));
      b = match(m => m.else(() => this.a)); static { this.t = caseOf(2, m => m.else()); } }
    const result = [A.s, A.t, new A().a, new A().b.call(0)];`,
    ['A', 2, 2, 2],
  ],
  [
    'names that are declared further down',
    `
    const f = v => caseOf(v, m => m.when(Later, later).when(LIMIT, () => 'limit'));
    let early;
    try { match(m => m.when(1, later)); } catch (error) { early = error.name; }
    class Later {}
    const later = () => 'later', LIMIT = 5;
    const result = [early, f(new Later()), f(5)];`,
    ['ReferenceError', 'later', 'limit'],
  ],
  [
    'a handler that is replaced',
    `
    function h() { return 'first'; }
    const built = match(m => m.else(h));
    h = () => 'second';
    const result = [built.call(1), caseOf(1, m => m.else(h))];`,
    ['first', 'second'],
  ],
  [
    'a function as the result',
    `
    function f() { let g; g = caseOf(1, m => m.else(() => () => 1)); return g.name; }
    const result = f();`,
    '',
  ],
  [
    'what a statement evaluates before the match',
    `
    function f() {
      const log = [];
      let n = 1, g = () => 'old';
      const bump = () => (n *= 10, (g = () => 'new'), log.push('match'), 2);
      for (const v of [0]) n -= caseOf(v, m => m.else(bump)) - 1;
      const first = n++;
      const list = [n, caseOf(0, m => m.else(bump))];
      g = () => 'old';
      const called = g(caseOf(0, m => m.else(bump)));
      false && caseOf(0, m => m.else(bump));
      n ||= caseOf(0, m => m.else(bump));
      if (!n) log.push('never'); else if (matches(Number, n)) log.push('if'); else log.push('never');
      const nested = caseOf(0, m => m.else(() => { return [caseOf(1, m => m.else()), caseOf(2, m => m.else())]; }));
      return { first, list, called, nested, log };
    }
    const result = f();`,
    {
      first: 0,
      list: [1, 2],
      called: 'old',
      nested: [1, 2],
      log: ['match', 'match', 'match', 'if'],
    },
  ],
  [
    'lines without semicolons',
    `
    const log = []
    const first = log
    caseOf([1], m => m.else()).forEach(n => log.push(n))
    matches(2)(2) && log.push(2)
    if (!first) caseOf(3, m => m.else(n => log.push(n)))
    else caseOf(4, m => m.else(n => log.push(n)))
    const result = log`,
    [1, 2, 4],
  ],
  [
    'a tagged template in a shared handler',
    `
    const f = v => caseOf(v, m => m.whenAny(1, String, () => (s => s)\`a\`));
    const result = f(1) === f('a');`,
    true,
  ],
  [
    'a shorthand key',
    `
    const f = (id, v) => caseOf(v, m => m.when({ id }, () => 'same').when({ n: n => ({ n }).n }, () => 'n'));
    const result = [f(1, { id: 1 }), f({ a: 1 }, { id: { a: 1 } }), f(1, { n: 1 })];`,
    ['same', 'same', 'n'],
  ],
];

const TYPED = [
  [
    'annotations and assertions',
    `
    enum Kind { A = 'a', B = 'b' }
    type V = { kind: Kind; n?: number };
    const f = (v: V): unknown => (caseOf<V, unknown>(v as V, m => m.returns<unknown>()
      .when({ kind: Kind.A, n: (n?: number): n is 1 => n === 1 } as const, <U,>({ n }: V & U): unknown => n!)
      .when({ n: bind('n') }, (v?: V, { n }: { n: unknown } = { n: 0 }) => [n])
      .else((v?: V) => v!.kind)) satisfies unknown);
    const result = [f({ kind: Kind.A, n: 1 }), f({ kind: Kind.A, n: 2 }), f({ kind: Kind.B })];`,
    [1, [2], 'b'],
  ],
  [
    'a parameter property that hides a global',
    `
    class A { r: unknown; constructor(private String: number) { this.r = caseOf(1, m => m.when(String, () => 'hidden')); } }
    const result = new A(1).r;`,
    'hidden',
  ],
];

const WITH_JSX = [
  [
    'elements',
    `
    const f = v => <p>{caseOf(v, m => m.when({ Tag: Tag => <Tag />, n: bind('n') }, ({ Tag }, { n }) => <Tag a={n} />))}</p>;
    const result = f({ Tag: 'b', n: 1 });`,
    ['p', null, ['b', { a: 1 }]],
  ],
];

describe.each([
  ['module.js', [...HAZARDS, ...WITH_JSX]],
  ['module.ts', [...HAZARDS, ...TYPED]],
  ['module.tsx', [...HAZARDS, ...TYPED, ...WITH_JSX]],
])('in %s', (filename, rows) => {
  test.each(rows)('%s', async (_, program, expected) => {
    const { plain, compiled, code, sites, warnings } = bothWays(
      `${IMPORTS}${program}\nexport { result };`,
      filename,
    );
    expect(await plain.result).toEqual(expected);
    expect(await compiled.result).toEqual(expected);
    expect(warnings).toEqual([]);
    expect(code).not.toMatch(/\bm => m\b/);
    expect(sites.filter(site => site.compiled === 'no')).toEqual([]);
  });
});

test.each([
  '"',
  "'",
  '`${boom}`',
  '*/',
  '\n',
  '\u2028',
  '\\',
  '");throw 1;("',
  '\ud800',
  '\0',
  '\x000,9\0',
  '__proto__',
  'constructor',
])('the key, string and name %j stay text', awkward => {
  const it = JSON.stringify(awkward);
  const { plain, compiled, sites } = bothWays(`${IMPORTS}
      export const run = v => caseOf(v, m => m
        .when({ [${it}]: ${it}, a: bind(${it}, startsWith(${it})) }, (_, all) => Object.entries(all))
        .when({ a: bind(${it}, includes(${it})) }, (_, { ${it}: found }) => [found])
        .when({ ${JSON.stringify(`_${awkward}`)}: v => v }, () => 'key'));`);
  const values = [{ [awkward]: awkward, a: awkward }, { a: awkward }, { [`_${awkward}`]: 1 }, {}];
  const expected = [[[awkward, awkward]], [awkward], 'key', undefined];
  expect(values.map(plain.run)).toEqual(expected);
  expect(values.map(compiled.run)).toEqual(expected);
  expect(sites[0].compiled).not.toBe('no');
});
