import { openEditor } from '../helpers/language-service.cjs';

const { errorsOf, fixesFor } = openEditor(`
import type { Node } from '@babel/types';
import { Any, anyOf, bind, capture, caseOf, match, matches, type Clauses } from 'qo-match';
type Circle = { kind: 'circle'; radius: number; style: { color: 'red' | 'blue' } };
type Rect = { kind: 'rect'; width: number };
type Shape = Circle | Rect;
type State = { status: 'idle' } | { status: 'busy'; since: Date; tries: number };
type Action = { type: 'start'; at: Date } | { type: 'stop'; reason: string };
enum Door { Open = 'open' }
enum Doc { Open = 'open', Lost = 'lost' }
declare function a<T>(): T;
const shape = a<Shape>();
const h = () => 1;
`);

/** A `^` marks where the only error must start. */
function expectOneError(marked, ...words) {
  const code = marked.replace('^', '');
  const errors = errorsOf(code);
  expect(errors.map(error => error.from)).toEqual([marked.slice(marked.indexOf('^') + 1)]);
  for (const word of words) expect(errors[0].message).toContain(word);
  return { code, message: errors[0].message };
}

const FORMS = [
  ['a chain', clauses => `const size: number = caseOf(shape)${clauses};`],
  ['a callback', clauses => `const size: number = caseOf(shape, m => m${clauses});`],
  [
    'a match',
    clauses => `const size: number = match((m: Clauses<Shape>) => m${clauses}).call(shape);`,
  ],
];

describe.each(FORMS)('in %s', (_, inForm) => {
  const RECT = ".when({ kind: 'rect' }, it => it.width).exhaustive()";

  test.each([
    [
      `.when({ ^kind: 'circel' }, ({ radius }) => radius)${RECT}`,
      '"circel"',
      `Did you mean '"circle"'?`,
    ],
    [`.when({ ^knd: 'circle' }, it => it.radius)${RECT}`, "no key 'knd'", "'kind'"],
    [
      `.when({ kind: 'circle', ^raduis: bind('r') }, (_, { r }) => r)${RECT}`,
      "no key 'raduis'",
      "'radius'",
    ],
    [
      `.when({ kind: 'circle', ^raduis: a<any>() }, h)${RECT}`.replace(/\{(.*?)\^/, '^{$1'),
      "no key 'raduis'",
      "'radius'",
    ],
    [`.when({ style: { ^color: 'rde' } }, it => it.radius)${RECT}`, '"rde"', '"red" | "blue"'],
    [
      ".when({ ^kind: anyOf('rect', 'circel') }, it => it.radius).exhaustive()",
      "never 'circel'",
      "'circle', 'rect'",
    ],
    [
      ".whenAny({ ^kind: 'circel' }, { kind: 'rect' }, () => 1).exhaustive()",
      '"circel"',
      '"circle"',
    ],
    [
      ".when({ ^kind: 'circel' }, it => it.radius).cases('kind', { rect: it => it.width })",
      '"circel"',
      '"circle"',
    ],
    [
      ".cases('kind', { ^circel: it => it.radius, rect: it => it.width })",
      "No case 'circel'",
      "Use 'circle'.",
    ],
    [".cases(^'knd', { circle: it => it.radius, rect: it => it.width })", '"knd"', '"kind"'],
  ])('%s has one short error, and no quick fix', (clauses, ...words) => {
    const { code, message } = expectOneError(inForm(clauses), ...words);
    expect(message.length).toBeLessThan(300);
    expect(fixesFor(code)).toEqual([]);
  });

  test.each(['circle: it => it.radius', 'circle: h', ''])(
    'the quick fix completes the table { %s }',
    handlers => {
      const { code } = expectOneError(inForm(`.cases('kind', ^{ ${handlers} })`), 'rect');
      const [fix, ...others] = fixesFor(code);
      expect([fix.description, others]).toEqual(['Add missing properties', []]);
      expect(fix.code).toMatch(/rect: function ?\(value: Rect\)/);
      expect(errorsOf(fix.code)).toEqual([]);
    },
  );
});

test('the quick fix completes a table without a key', () => {
  const [fix] = fixesFor('caseOf(a<404 | boolean | Doc>()).cases({ [Doc.Open]: h });');
  expect(errorsOf(fix.code)).toEqual([]);
});

test.each([
  ["caseOf(a<Node>()).when({ ^type: 'CallExpresion' }, h);", `Did you mean '"CallExpression"'?`],
  ["caseOf(a<Node>()).when({ type: 'CallExpression', ^calee: Any }, h);", "Did you mean 'callee'?"],
  ["caseOf([1, shape]).when([Any, { ^kind: 'rcet' }], h);", '"rect"'],
  ["caseOf([1, shape]).when(Any, { ^kind: 'rcet' }, h);", '"rect"'],
  [
    "capture({ ^nmae: bind('n') }, a<{ name: string }>());",
    "The input has no key 'nmae'. Use 'name'.",
  ],
  ["capture({ ^widht: bind('w') }, shape);", "'width'"],
  ["[shape].filter(matches({ ^kind: 'rcet' }));", '"rect"'],
  [
    "caseOf(shape).when({ kind: 'rect' }, h).when(^{ kind: 'rect' }, it => it.width);",
    'unreachable',
  ],
  [
    'caseOf(a<{ at: Door.Open; key: 1 } | { at: Doc.Open }>()).when({ at: Door.Open }, h).when(^{ at: Doc.Open }, h).exhaustive();',
    'unreachable',
  ],
  [
    "caseOf(a<Shape | null>()).cases('kind', ^{ circle: it => it.radius, rect: h });",
    'Match null and other values with when() first',
  ],
  [
    "caseOf(a<Rect | Date>()).cases('kind', ^{ rect: h });",
    'Match null and other values with when() first',
  ],
  ['caseOf(shape).cases(^{ circle: h, rect: h });', 'Name the key of its tag'],
])('%s says what is wrong', (marked, words) => {
  expect(fixesFor(expectOneError(marked, words).code)).toEqual([]);
});

test('a name in an array that has lost its positions asks for as const', () => {
  expectOneError(
    "const call = { args: [bind('first', Number)] }; caseOf(a<{ args: number[] }>()).when(call, (_, { ^first }) => first);",
    'declare the pattern as const',
  );
});

test.each([
  ['shape', '', '"circle" | "rect"'],
  [
    '[a<State>(), a<Action>()]',
    ".when([{ status: 'idle' }, Any], h).when([Any, { type: 'stop' }], h)",
    '["busy", "start"]',
  ],
  [
    '{ state: a<State>(), action: a<Action>() }',
    ".when({ state: { status: 'idle' } }, h).when({ action: { type: 'stop' } }, h)",
    '{ state: "busy"; action: "start"; }',
  ],
  [
    'a<{ ok: true; value: 1 } | { ok: false; error: Error }>()',
    '.when({ ok: true }, h)',
    '{ ok: false; }',
  ],
  ['a<Circle>()', ".when({ style: { color: 'red' } }, h)", '"blue"'],
  ['a<Date | string>()', '.when(String, h)', 'Date'],
])('the cases that are missing from %s are listed by tag', (value, clauses, tags) => {
  expectOneError(`caseOf(${value})${clauses}.^exhaustive();`, `MissingCases<${tags}>`);
});
