import { openEditor } from '../helpers/language-service.cjs';

const { complete, errorsOf, hover } =
  openEditor(`import { allOf, and, Any, anyOf, arrayOf, bind, capture, caseOf, grep, matches, noneOf, not, optional, or } from 'qo-match';
type Color = 'red' | 'green';
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; size: { w: number; h: number } };
declare const color: Color;
declare const pair: [Color, 'on' | 'off'];
declare const shape: Shape;
declare const shapes: Shape[];
declare const paint: { color?: Color; more: Color[] };
declare const reply: ['ok', 'new' | 'old'] | ['err', 'late'];
`);

const COLORS = ['green', 'red'];
const KINDS = ['circle', 'rect'];
const KEYS = ['kind', 'r', 'size'];

describe.each([
  ['without a handler', ''],
  ['with a handler', ', () => 1'],
])('%s', (_, handler) => {
  test.each([
    ['color', "when('|'", COLORS],
    ['color', "when('red', () => 1).when('|'", ['green']],
    ['color', "whenIf('|', () => true", COLORS],
    ['color', "when(anyOf('|')", COLORS],
    ['color', "when(anyOf('red', '|')", COLORS],
    ['color', "when(or('|')", COLORS],
    ['color', "when(or('red', '|')", COLORS],
    ['color', "when(not('|')", COLORS],
    ['color', "when(noneOf('|')", COLORS],
    ['color', "when(allOf(String, '|')", COLORS],
    ['color', "when(bind('c', '|')", COLORS],
    ['color', "when(bind('c', anyOf('|'))", COLORS],
    ['color', "whenAny('|'", COLORS],
    ['color', "whenAny('|', 'red'", COLORS],
    ['color', "whenAny('red', '|'", COLORS],
    ['color', "whenAny('red', 'red', 'red', '|'", COLORS],
    ['color', "whenAny('red', 'red', 'red', 'red', 'red', '|'", COLORS],
    ['pair', "when(['|', Any]", COLORS],
    ['pair', "when([Any, '|']", ['off', 'on']],
    ['pair', "when([Any, anyOf('|')]", ['off', 'on']],
    ['pair', "when('|', Any", COLORS],
    ['pair', "when(Any, '|'", ['off', 'on']],
    ['shape', 'when({ | }', KEYS],
    ['shape', "when({ kind: '|' }", KINDS],
    ['shape', "when({ kind: anyOf('circle', '|') }", KINDS],
    ['shape', "when({ kind: bind('k', '|') }", KINDS],
    ['shape', 'when(anyOf({ | })', KEYS],
    ['shape', 'when(or({ | })', KEYS],
    ['shape', "when(and({ kind: '|' })", KINDS],
    ['shape', "when(bind('s', { size: { | } })", ['h', 'w']],
    ['shape', 'whenAny({ | }', KEYS],
    ['shape', 'whenAny({ r: 1 }, { | }', KEYS],
    ['shape', "whenAny({ r: 1 }, { kind: '|' }", KINDS],
    ['shape', "whenAny({ r: 1 }, { r: 2 }, { r: 3 }, { r: 4 }, { r: 5 }, { kind: '|' }", KINDS],
    ['paint', "when({ color: optional('|') }", COLORS],
    ['paint', "when({ more: arrayOf('|') }", COLORS],
    ['reply', "success('|'", ['new', 'old']],
    ['reply', "failure('|'", ['late']],
  ])('on %s, %s offers the names and no error text', (value, clause, expected) => {
    expect(complete(`caseOf(${value}, m => m.${clause}${handler}))`)).toEqual(expected);
    expect(complete(`caseOf(${value}).${clause}${handler})`)).toEqual(expected);
  });
});

test.each([
  ["caseOf(color, m => m.when('|", COLORS],
  ["caseOf(color, m => m.whenIf('|'))", COLORS],
  ["caseOf(color, m => m.when('re|', () => 1))", COLORS],
  ["caseOf(color, m => m.when('red|', () => 1))", COLORS],
  ["caseOf(color).when('|", COLORS],
  ['caseOf(shape).when({ |', KEYS],
  ["caseOf(shape).when({ kind: 'ci|' }, () => 1)", KINDS],
  ['caseOf(shape).when({ ki| }, () => 1)', KEYS],
  ["caseOf(shape).cases('|", ['kind']],
  ["caseOf(shape).cases('|', {})", ['kind']],
  ["caseOf(shape).cases('kind', { |", KINDS],
  ["caseOf(shape).cases('kind', { circle: it => it.| })", ['kind', 'r']],
  ["caseOf(shape, m => m.cases('kind', { circle: it => 1, | }))", ['rect']],
  ["caseOf(shape).cases('kind', { circle: it => 1, re| })", ['rect']],
  ["caseOf(color).when('red', () => 1).cases({ | })", ['green']],
  ['capture({ | }, shape)', KEYS],
  ["grep([color], '|')", COLORS],
  ["[color].filter(matches('|'))", COLORS],
  ["matches('|', color)", COLORS],
  ['shapes.filter(matches({ | }))', KEYS],
  ["shapes.find(matches({ kind: '|' }))", KINDS],
  ["shapes.filter(matches({ kind: anyOf('|') }))", KINDS],
  ['matches({ | }, shape)', KEYS],
  ["matches({ kind: '|' }, shape)", KINDS],
])('%s offers the names and no error text', (code, expected) => {
  expect(complete(code)).toEqual(expected);
});

test.each([
  ["caseOf(color, m => m.when('blue', () => 1))", 'This pattern can never match.'],
  ["caseOf(color, m => m.when('red', () => 1).when('red', () => 2))", 'This clause is unreachable'],
  ["caseOf(color, m => m.when('red', 'green', () => 1))", 'For alternatives, use anyOf'],
  ["caseOf(color, m => m.when('red', 'green', () => 1))", 'whenAny'],
  [
    "caseOf(['a', 'b'] as [string, string], m => m.when(1, 'b', () => 1))",
    'can never match together',
  ],
  ["caseOf(color, m => m.whenAny('red', 'blue', () => 1))", 'can never match'],
  ["caseOf(color, m => m.whenAny('red', 'green'))", 'The last argument is the handler.'],
  ['caseOf(shape, m => m.when({ r: optional }, () => 1))', 'The builder at r is not called.'],
  ['caseOf(color, m => m.else(() => 1).returns<number>())', 'must come before the first clause'],
  ["shapes.filter(matches({ knd: 'rect' }))", "The input has no key 'knd'."],
  ["matches({ knd: 'rect' }, shape)", "The input has no key 'knd'."],
  [
    "const n: number = caseOf(color, m => m.when('red', () => 1).exhaustive())",
    'MissingCases<"green">',
  ],
])('%s has one error, which says what is wrong', (code, message) => {
  expect(errorsOf(code).map(error => error.message)).toEqual([expect.stringContaining(message)]);
});

test('the hover on m names the input', () => {
  expect(hover('caseOf(shape, |m => m.else())').text).toBe(
    '(parameter) m: Clauses<Shape, unknown, Shape, never, undefined, Shape>',
  );
});

test('the hover on when has a sentence and an example', () => {
  const { text, sentence, tags } = hover("caseOf(shape, m => m.|when({ kind: 'rect' }, () => 1))");
  expect(text).not.toMatch(/Checked|Hint|Handler|After/);
  expect(sentence).toBe("On a match, the result is the handler's.");
  expect(tags).toEqual(['example']);
});
