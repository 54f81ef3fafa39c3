// What a declaration in the same module proves.

import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { AS_MODULES, ENUM } from '../helpers/enum-forms';

const VALUES = `['ok', 1, 2, 3, -1, 0, 'a', 'ab', NaN, undefined, null, 20, {}, { a: 1 }, { a: { b: 1 } }, [1], new Error()]`;

/** Matches many values under a key, and a missing key. Gives the verdict and those that matched. */
function tried(declarations, pattern, more = '[]') {
  const { plain, compiled, sites, code } = bothWays(
    `${IMPORTS} ${declarations}
    const test = value => caseOf(value, m => m.when({ key: ${pattern} }, () => true).else(() => false));
    export const found = [...${VALUES}, ...${more}].filter(key => test({ key })).concat(test({}) ? 'absent' : []);`,
    'module.ts',
  );
  expect(compiled.found.map(String)).toEqual(plain.found.map(String));
  return { verdict: sites[0].compiled, found: compiled.found, code };
}

test.each(Object.entries({ TypeScript: ENUM, ...AS_MODULES }))(
  'an enum of %s is a switch',
  (_, declaration) => {
    const clauses = ['Ok', 'One', 'Two', 'Minus', 'Both'].map(
      name => `.when(Kind.${name}, () => '${name}')`,
    );
    const { compiled, code } = bothWays(
      `${IMPORTS} ${declaration}\nexport const name = kind => caseOf(kind, m => m${clauses.join('')});`,
      'module.ts',
    );
    expect(['ok', 1, 2, -1, 3, 'One'].map(compiled.name)).toEqual([
      'Ok',
      'One',
      'Two',
      'Minus',
      'Both',
      undefined,
    ]);
    expect(code).toMatch(/switch \(kind\) {\s+case Kind\.Ok:/);
    expect(code).not.toContain('runtime');
  },
);

test.each([
  ['const A = 1;', 'A', [1]],
  ['const A = 1, B = A;', 'B', [1]],
  ['const A = NaN;', 'A', [NaN]],
  ['const A = undefined;', 'A', [undefined]],
  ["const A = 'a';", 'startsWith(A)', ['a', 'ab']],
  ["const A = 'a';", '{ [A]: 1 }', [{ a: 1 }]],
  ['const A = { b: { c: 2 } } as const;', "A.b['c']", [2]],
  ['const A = <const>[1, 2] satisfies unknown;', 'A[1]', [2]],
  ['const A = { a: { b: 1 } } as const;', 'A', [{ a: { b: 1 } }]],
  ['const A = { a: optional(1) } as const;', 'A.a', [1, undefined, 'absent']],
  ['const A = Object.freeze({ a: 1 });', 'anyOf(A.a, A)', [1, { a: 1 }]],
  ['enum A { B = 2 } const { B: C } = A;', 'C', [2]],
  ["const P = 'a'; enum A { B = `${P}b`, C = 1 << 1, D = A.C + 1 }", 'anyOf(A.B, A.D)', [3, 'ab']],
  ['const enum A { B, C }', 'A.C', [1]],
  ["const A = ['a', 2, null] as const;", 'anyOf(...A, 3)', [2, 3, 'a', null]],
  ['const A = [] as const;', 'anyOf(...A)', []],
  ['const B = { a: 2 } as const, A = { a: 1, ...B, c: 3 } as const;', 'anyOf(A.a, A.c)', [2, 3]],
  ['let on = 1;', "on ? { a: 1 } : 'a'", [{ a: 1 }]],
  ['let on = 0;', "on > 0 ? 1 : startsWith('a')", ['a', 'ab']],
  ['const isBig = n => n > 9;', 'isBig', [20]],
  ['const A = { isBig: n => n > 9 } as const;', 'satisfies(A.isBig)', [20]],
  [
    'enum A { B = 1 } const isBig = n => n > 9; const P = anyOf(A.B, isBig, n => n === 3);',
    'P',
    [1, 3, 20],
  ],
])('%s proves %s', (declarations, pattern, found) => {
  expect(tried(declarations, pattern)).toMatchObject({ verdict: 'fully', found });
});

test.each([
  ['class A {}', 'A'],
  ['const A = class extends Error {};', 'A'],
  ['class A extends Error { constructor() { super(); Error.captureStackTrace(this, A); } }', 'A'],
  ['class B {} class A extends B { static make() {} }', 'instanceOf(A)'],
])('%s proves a class', (declarations, pattern) => {
  const { verdict, found, code } = tried(declarations, pattern, '[new A()]');
  expect([verdict, found.length]).toEqual(['fully', 1]);
  expect(code).toContain('instanceof A');
});

test.each([
  ['let A = 1; A = 2;', 'A', [2]],
  ['var A = 1;', 'A', [1]],
  ['const A = [1]; A.push(2);', 'anyOf(...A)', [1, 2]],
  ['const A = [undefined] as const;', 'anyOf(...A)', [undefined]],
  ['const A = [1, gt(9)] as const;', 'anyOf(...A)', [1, 20]],
  ['const A = [1, 2] as const;', 'allOf(...A)', []],
  ['let on = 1;', 'on ? optional(1) : 2', [1, undefined, 'absent']],
  ['let on = 1;', 'or(on ? { a: 1, b: 2 } : 2)', [{ a: 1 }]],
  ['let on = 1;', 'on ? 1 : range(9, 1)', [1]],
  ['const A = 1 + 1;', 'A', [2]],
  ['const A = { a: 1 }; (it => (it.a = 2))(A);', 'A.a', [2]],
  ['const A = { a: 1 } as const; (A as any).a = gt(9);', 'A.a', [20]],
  ['const A = Object.freeze({ a: { b: 2 } }); (it => (it.b = 1))(A.a);', 'A', [{ a: { b: 1 } }]],
  ['const B = { a: 2 }, A = { a: 1, ...B } as const;', 'A.a', [2]],
  ['const A = { get a() { return 2; } } as const;', 'A.a', [2]],
  ['const Object = { freeze: () => ({ a: 2 }) }, A = Object.freeze({ a: 1 });', 'A.a', [2]],
  ["enum A { B = 'ab'.length, C = B }", 'A.C', [2]],
  ['enum A { B = 1 } enum A { C = 2 }', 'anyOf(A.B, A.C)', [1, 2]],
  ['enum A { B } namespace A { export const C = gt(9); }', 'A.C', [20]],
  [
    'var A; (function (A) { A.B = 1; })(A || (A = {})); (function (A) { A.B = 2; })(A || (A = {}));',
    'A.B',
    [2],
  ],
  ['const A = (it => { it.B = 1; return { B: 2 }; })({});', 'A.B', [2]],
  [
    "class A { static '~standard' = { validate: it => (it === 2 ? {} : { issues: [] }) }; }",
    'A',
    [2],
  ],
  ['class A { static [Symbol.hasInstance](it) { return it === 2; } }', 'A', [2]],
  ['class A extends (() => class {})() {}', 'A', []],
  ['class A {} (A as any) = 2;', 'A', [2]],
  ['function isTwo(it) { return it === 2; }', 'isTwo', [2]],
  ['let b = 1; const A = anyOf(b); b = 2;', 'A', [1]],
])('%s does not prove %s', (declarations, pattern, found) => {
  expect(tried(declarations, pattern)).toMatchObject({ verdict: 'partly', found });
});

test('a name in a shared pattern means what it meant there', () => {
  const { compiled } = bothWays(`${IMPORTS}
    class A {} const ONE = 1, shared = anyOf(A, ONE), plain = anyOf(ONE, 5);
    const test = (A, ONE, it) => [matches(shared, it), matches(plain, it)];
    export default [test(Date, 2, new A()), test(Date, 2, 1), test(Date, 2, 2)];`);
  expect(compiled.default).toEqual([
    [true, false],
    [true, true],
    [false, false],
  ]);
});

test.each(['const A = B, B = A;', 'const A = { a: A.a } as const;', 'const A = anyOf(A, A);'])(
  '%s goes round in a circle, and proves nothing',
  declarations => {
    const code = `${IMPORTS} ${declarations} caseOf(v, m => m.when(A).when(A.a));`;
    expect(transform(code, { filename: 'module.ts' })).toMatchObject({
      sites: [{ compiled: 'partly' }],
      warnings: [],
    });
  },
);

test('without trustConstants, only what the language keeps constant is known', () => {
  const code = `${IMPORTS} enum A { B } const C = { d: 1 } as const, E = Object.freeze({ f: 1 }), G = 1;
    matches([A.B], v); matches([C.d], v); matches([E.f], v); matches([G], v);`;
  const { sites } = transform(code, { filename: 'module.ts', trustConstants: false });
  expect(sites.map(site => site.compiled)).toEqual(['partly', 'partly', 'fully', 'fully']);
});

test('a shared pattern may be dropped from a bundle only if it cannot throw', () => {
  const { code } = transform(`${IMPORTS} const a = gt(1), b = range(9, 1), c = gt(limit);`);
  expect(code).toContain('a = /* @__PURE__ */ gt(1), b = range(9, 1), c = gt(limit)');
});

test('a list of constants can be spread into whenAny, and no other list', () => {
  const { compiled, sites } = bothWays(
    `${IMPORTS} const A = ['a', 'b'] as const, B = ['c'];
    export const [known, other] = [
      v => caseOf(v, m => m.whenAny(...A, 1, () => true)),
      v => caseOf(v, m => m.whenAny(...B, () => true)),
    ];`,
    'module.ts',
  );
  expect(sites.map(site => site.compiled)).toEqual(['fully', 'no']);
  expect(['b', 1, 'c'].map(compiled.known)).toEqual([true, true, undefined]);
});
