// Ways in which compiled code could differ that take more than one run to see.

import { reactive, watchSyncEffect } from 'vue';
import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { outcomeOf } from '../helpers/ways';

/** What a program exports as its default, if it is the same both ways. */
function agreed(program, filename = 'module.js', use = result => result) {
  const { plain, compiled, sites } = bothWays(`${IMPORTS}\n${program}`, filename);
  expect(sites.length).toBeGreaterThan(0);
  expect(sites.map(site => site.compiled)).not.toContain('no');
  const result = use(compiled.default);
  expect(result).toEqual(use(plain.default));
  return result;
}

test.each([
  [
    'what TypeScript could take for type arguments',
    'const a = 1, b = 2; export default [a < b, b > caseOf(a + 0, m => m.when(1, n => n).else(() => 5))];',
    [true, true],
  ],
  [
    'a function that is declared twice',
    'export default caseOf(1, m => m.else(() => { function f() { return 1; } function f() { return 2; } return f(); }));',
    2,
  ],
  [
    'a named function expression',
    'const built = match(m => m.else(function self() { return self; })); export default built.call(1) === built.call(2);',
    true,
  ],
  [
    'the name of a function',
    'const f = caseOf(1, m => m.else(() => () => 1)), g = caseOf(() => 1, m => m.else()), { k = caseOf(1, m => m.else(() => class {})) } = {}; export default [f.name, g.name, k.name];',
    ['', '', ''],
  ],
  [
    'a method as the result',
    'const o = { f() { return this; } }; export default [(caseOf(o, m => m.else(() => o.f)))(), delete caseOf(o, m => m.else(() => o.f)), typeof o.f];',
    [undefined, true, 'function'],
  ],
  [
    'a part that a predicate changes before its turn',
    'let part = 1; export default caseOf({ a: 0, b: 1 }, m => m.when({ a: () => (part = 2), b: part }, () => true));',
    true,
  ],
  [
    'a return that finally cancels',
    'function f() { const it = caseOf(1, m => m.else(() => { do { try { return 1; } finally { break; } } while (false); })); return [it]; } export default f();',
    [undefined],
  ],
  [
    'a default value that names what the body declares',
    'const b = 1; export default caseOf({}, m => m.else(({ a = b }) => { const b = 2; return [a, b]; }));',
    [1, 2],
  ],
  [
    'a name that a part binds too',
    "const [p, q] = [bind('n'), gt(0)].slice(); export default [[1], [2]].map(b => caseOf({ a: [1], b, c: 1 }, m => m.when({ a: p, b: bind('n'), c: q }, (_, all) => all)));",
    [{ n: [1] }, undefined],
  ],
  [
    'the indentation of a template',
    'function f(v) {\n  return caseOf(v, m => m\n        .when(1, () => { log(`a\n        b`); }).else());\n}\nlet seen; const log = text => (seen = text); f(1); export default seen;',
    'a\n        b',
  ],
])('%s', (_, program, expected) => {
  expect(agreed(program, 'module.ts')).toEqual(expected);
});

test.each([
  ['const LATE = 2;', 'LATE'],
  ['const LATE = anyOf(2);', 'LATE'],
  ['const LATE = [2].pop();', '{ a: LATE }'],
  ['class LATE {}', 'LATE'],
  ['const LATE = () => 2;', '2, LATE'],
])('a clause after the winner still reads %s too early', (declaration, args) => {
  const site = `caseOf(1, m => m.when(1, () => 'first').when(${args}))`;
  const attempt = run => `try { names.push(${run}); } catch (error) { names.push(error.name); }`;
  const program = `const names = []; ${attempt(site)} ${attempt('hoisted()')} ${declaration}
    function hoisted() { return ${site}; } ${attempt('hoisted()')} export default names;`;
  expect(agreed(program)).toEqual(['ReferenceError', 'ReferenceError', 'first']);
});

test('a match keeps the global that it was built with', () => {
  const seen = agreed(
    "export default () => match(m => m.when(Date, () => 'date'));",
    'module.js',
    make => {
      const [built, now, real] = [make(), new Date(), Date];
      globalThis.Date = class {};
      const answers = [built.call(now), built.call(new Date())];
      globalThis.Date = real;
      return answers;
    },
  );
  expect(seen).toEqual(['date', undefined]);
});

test.each(['constructor: Number', 'constructor: 1', 'valueOf: Any'])('Vue tracks { %s }', field => {
  const seen = agreed(`export default v => matches({ ${field} }, v);`, 'module.js', run => {
    const [state, answers] = [reactive({}), []];
    watchSyncEffect(() => answers.push(run(state)));
    state[field.split(':')[0]] = 1;
    return answers;
  });
  expect(seen).toEqual([false, true]);
});

test.each([
  ['an enum', 'enum Kind { MEMBERS }', '(node) => 1 + depth(node.next)'],
  [
    'unknown tags',
    'const Kind = Object.fromEntries(NAMES.map((name, n) => [name, n]));',
    '(node) => 1 + depth(node.next)',
  ],
  [
    'handlers with variables',
    'enum Kind { MEMBERS }',
    '({ next, a, b }) => { const c = [a, b]; return c.length + depth(next); }',
  ],
])(
  'a recursion of 30 clauses gets as deep as through the library, with %s',
  (_, declaration, handler) => {
    const names = Array.from({ length: 30 }, (_, n) => `K${n}`);
    const clauses = names.map(name => `.when({ kind: Kind.${name} }, ${handler})`).join('');
    const { plain, compiled } = bothWays(
      `${IMPORTS} ${declaration.replace('MEMBERS', names).replace('NAMES', JSON.stringify(names))}
    export let levels = 0;
    export const depth = node => { levels++; return caseOf(node, m => m${clauses}); };`,
      'module.ts',
    );
    const endless = { kind: 0 };
    endless.next = endless;
    for (const { depth } of [compiled, plain])
      expect(outcomeOf(() => depth(endless)).error.name).toBe('RangeError');
    expect(compiled.levels).toBeGreaterThan(plain.levels * 0.9);
  },
);

test.each([
  ['conditions', inner => `caseOf(v, m => m.whenIf({ a: part }, v => ${inner}, () => 1))`],
  ['predicates', inner => `caseOf(v, m => m.when({ a: part, b: v => ${inner} }, () => 1))`],
  ['queries', inner => `caseOf(v, m => m.when(or(v => ${inner}, { a: part }), 1, () => 1))`],
  [
    'shared handlers',
    inner => `caseOf(v, m => m.whenAny({ a: bind('n') }, [part], v => ${inner}))`,
  ],
  ['unknown parts', inner => `caseOf(v, m => m.when({ a: lazy(() => ${inner}) }, 1, () => 1))`],
])('sites nested in %s grow the output in step', (_, wrap) => {
  function sizeAt(depth) {
    const site = Array.from({ length: depth }).reduce(wrap, 'v');
    return transform(`${IMPORTS} export default (v, part) => ${site};`).code.replace(/ +/g, ' ')
      .length;
  }
  expect(sizeAt(24) - sizeAt(12)).toBeLessThan((sizeAt(12) - sizeAt(0)) * 1.2);
});

test('success and failure compile without a pattern', () => {
  const { compiled, warnings, sites } = bothWays(`${IMPORTS}
    export default [['ok', 1], ['err', 2], 3].map(it => caseOf(it, m => m.success(n => n).failure(n => -n)));`);
  expect([warnings, sites[0].compiled, compiled.default]).toEqual([
    [],
    'fully',
    [1, -2, undefined],
  ]);
});
