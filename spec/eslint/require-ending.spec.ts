import { testRule } from '../helpers/rule-tester';

const OPEN = 'caseOf(v).when(1, f)';
const each = (messageId, ...codes) =>
  codes.map(code => [code.replace('#', `«${OPEN}»`).replace(/\$(?!\{)/, OPEN), messageId]);
const valid = (...codes) => codes.map(code => code.replace(/\$(?!\{)/g, OPEN));

testRule(
  'require-ending',
  {
    valid: valid(
      '$.else(); $.exhaustive(); $.cases({}); $["else"]();',
      'caseOf(v, m => m.when(1, f)); caseOf(...args);',
      'const base = $; base.else(); base.when(2, f).exhaustive();',
      'export const base = $;',
      'const base = $; export { base };',
      'export const start = v => $;',
      'function start(v) { return $; } start(1).else();',
      'function start(v) { if (!v) return 0; return $; } start(0) + 1;',
      'const start = async v => $; start(1).then(f);',
      'finish($); use({ chain: $ }, [$]); this.chain = $;',
      'let chain = $; for (const p of all) chain = chain.when(p, f); chain = chain.else(); chain + 1;',
      '(flag ? $ : caseOf(v)).else();',
      'const chain = flag ? $ : null; if (chain) chain.else();',
      '((flag && $) || caseOf(v)).else();',
      '$[ending](); tag`${$}`;',
      '<Finish chain={$} />;',
      'function f(console) { console.log($); }',
      'function f(caseOf) { $; }',
      "import { caseOf } from 'not-qo-match'; $;",
      "import * as Qo from 'qo-match'; Qo.match(v).when(1, f); other.caseOf(v);",
      "import * as Qo from 'qo-match'; let { caseOf } = Qo; caseOf = other; $;",
      "import 'qo-match'; const a = b, b = a; a(v).when(1);",
    ),
    invalid: [
      ...each(
        'dropped',
        '#;',
        'void #;',
        'flag && #;',
        'flag ? # : 0;',
        'await #;',
        '(#, 1);',
        'const unused = #;',
        'const base = $; «base.when(2, f)»;',
        'const start = v => $; «start(1)»;',
        "import { case as on } from 'qo-match'; «on(v).when(1, f)»;",
        "import * as Qo from 'qo-match'; const on = Qo.caseOf; «Qo.case(v)»; «on(v).returns()»;",
        "const { caseOf } = require('qo-match'); #;",
        "const Qo = await import('qo-match'); «Qo.caseOf(v).success(f)»;",
      ),
      ...each(
        'usedAsResult',
        '# + 1;',
        'if (#) f();',
        'f(`${#}`);',
        'f(# ?? 0);',
        '#.toUpperCase();',
        'f(#.exhaustive);',
        'const { name } = #;',
        'f(...#);',
        'text += #;',
        'console.log(#);',
        '<p>{#}</p>;',
        '<p>{flag && #}</p>;',
        '<p title={#} />;',
        'const label = $; f(«label».length);',
        'function label(v) { return $; } console.log(«label(1)»);',
      ),
    ],
  },
  {
    valid: valid(
      '($ as any).else(); $!.else();',
      'export function start(): Chain<1> { return $; }',
    ),
    invalid: [
      ...each('dropped', '# as unknown;', "import Qo = require('qo-match'); «Qo.caseOf<1>(v)»;"),
      ...each(
        'usedAsResult',
        'export const label: string = #;',
        "export function f(): 'a' | null { return #; }",
      ),
    ],
  },
);
