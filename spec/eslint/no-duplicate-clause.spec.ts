import { testRule } from '../helpers/rule-tester';

const inChain = clauses => `caseOf(v)${clauses}.else();`;
const duplicates = (...codes) => codes.map(code => [code, 'duplicate']);

testRule(
  'no-duplicate-clause',
  {
    valid: [
      ...[
        ".when(1, f).when('1', f).when(1n, f).when([1], f).when({ 1: 1 }, f).when(-1, f)",
        ".when(null, f).when('null', f).when(undefined, f).when(/a/, f).when('/a/', f).when(/a/i, f)",
        ".when(['a,b'], f).when(['a', 'b'], f).when('a', 'b', f)",
        '.when({ a: 1, b: 2 }, f).when({ a: 1 }, f).when({ a: 1, a: 2 }, f).when({ a: 2, a: 1 }, f)',
        '.whenIf(1, isOdd, f).whenIf(1, isBig, f).when(1, f)',
        '.when(next(), f).when(next(), f).when({ [key()]: 1 }, f).when({ [key()]: 1 }, f)',
        '.when(() => coin(), f).when(() => coin(), f).when(via(draw, 1), f).when(via(draw, 1), f)',
        '.when(...some, f).when(...some, f).when({ ...rest }, f).when({ ...rest }, f)',
        '.success(1, f).failure(1, f).when(1, f).success(f).failure(f)',
        '.when(range(1, 2), f).when(range(1, 3), f).when(Kind.A, f).when(Kind.B, f)',
        '.when(1, () => caseOf(w).when(1, f).else())',
      ].map(inChain),
      `let code = 1; ${inChain('.when(code, f).when(code, f)')}`,
      `const coin = () => Math.random() < 0.5; ${inChain('.when(coin, f).when(coin, f)')}`,
      'const base = caseOf(v); base.when(1, f).else(); base.when(1, f).else();',
      'match(m => { if (a) m.when(1, f); else m.when(1, g); m.when(1, h); });',
      'match(m => { add(); m.when(1, f); function add() { if (a) m.when(1, g); } });',
      'other(m => m.when(1, f).when(1, f)); schema.when(1, f).when(1, f);',
      "import { caseOf } from 'not-qo-match'; caseOf(v).when(1, f).when(1, f);",
    ],
    invalid: duplicates(
      ...[
        '.when(404, f).when(500, f).when(«404», f).when(«0x194»)',
        ".when({ method: 'GET', id: Any }, f).when(«{ 'id': Any, method: `GET` }», f)",
        ".whenAny('a', 'b', f).when(«'b'», f).when(anyOf('c', «'a'»), f)",
        ".when(anyOf('a', 'b'), f).whenAny('c', «'a'», f)",
        '.when(1, f).whenIf(«1», isOdd, f)',
        '.when(String, 1, f).when(«String», 1, f)',
        ".when([range(1, 2), bind('a')], f).when(«[range(1, 2), bind('a')]», f)",
        '.when(Kind.A, f).when(«Kind["A"]», f)',
        '.failure(1, f).failure(«1», f).success(f).success(«g»)',
      ].map(inChain),
      `const GONE = 410; ${inChain('.when(GONE, f).when(«410», f)')}`,
      'const base = caseOf(v).when(1, f); base.when(«1», f).else();',
      'caseOf(v, m => m.when(1, f).when(«1», f)); func(it => it.when([1], f).when(«[1]», f));',
      'match(function (m) { m.when(1, f); if (a) m.when(«1», g); return m.when(«1», h); });',
      "import * as Qo from 'qo-match'; Qo.case(v, m => m.when(Qo.Nil, f).when(«Qo.Nil», f));",
    ),
  },
  {
    valid: [],
    invalid: duplicates(
      `enum Kind { A } ${inChain('.returns<1>().when(Kind.A, f).when(«Kind.A», f)')}`,
      inChain('.when({ a: 1 } as const, f).when(«{ a: 1 }», f)'),
    ),
  },
);
