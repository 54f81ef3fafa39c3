import { openEditor } from '../helpers/language-service.cjs';

const { errorsOf } = openEditor(`
import { and, Any, anyOf, caseOf, match, matchAll, not, or, range, search, template, type Clauses } from 'qo-match';
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; size: { w: number; h: number } };
declare const shape: Shape;
declare const day: 'mo' | 'tu' | 'we' | 'th' | 'fr';
declare const level: 1 | 2 | 3;
declare const pair: [number, number];
declare const people: { name: string; age: number }[];
declare const isBig: (pair: [number, number]) => boolean;
const h = () => 1;
`);

/** A `^` in the code marks where the first error must start. */
function expectErrors(marked, text, count = 1) {
  const errors = errorsOf(marked.replace('^', ''));
  expect(errors).toHaveLength(count);
  expect(errors[0].from).toBe(marked.slice(marked.indexOf('^') + 1));
  expect(errors[0].message).toContain(text);
  return errors[0].message;
}

const OVAL = `Type '"oval"' is not assignable to type '"circle" | "rect"'.`;

test.each([
  [".when({ kind: 'circle' }, h).^exhaustive()", 'MissingCases<"rect">'],
  ['.when({ size: { w: 1, ^hh: 2 } }, h).else()', "The input has no key 'size.hh'."],
  [".when({ ^kind: 'oval' }, h).else()", OVAL],
  [".when({ kind: 'rect' }).when(^{ kind: 'rect' }, h)", 'This clause is unreachable'],
  [".when({ kind: 'rect' }, ^{ kind: 'circle' }, h)", 'For alternatives, use anyOf'],
  ['.when(^{ r: (r: string) => r }, h)', 'The function at r cannot take every value'],
  ['.when(^{ r: range }, h)', 'The builder at r is not called.'],
  [".whenAny({ ^kind: 'oval' }, { kind: 'rect' }, h)", OVAL],
  [".whenAny({ kind: 'rect' }, { ^radius: 1 }, h)", "The input has no key 'radius'."],
])('%s has one error, at the clause', (clauses, text) => {
  expect(expectErrors(`caseOf(shape, m => m${clauses});`, text)).not.toContain('overload');
});

describe('a typo in one alternative', () => {
  const DAYS = '"mo" | "tu" | "we" | "th" | "fr"';

  test.each([
    ["^'xx'"],
    ["^'xx', 'mo'"],
    ["'mo', ^'xx'"],
    ["'mo', ^'xx', 'tu'"],
    ["'mo', 'tu', 'we', ^'xx'"],
    ["'mo', 'tu', ^'xx', 'we', 'th'"],
    ["'mo', 'tu', 'we', 'th', 'fr', ^'xx'"],
  ])('whenAny(%s, …) lists the tags at that argument', patterns => {
    const message = expectErrors(`caseOf(day, m => m.whenAny(${patterns}, h).else(h));`, DAYS);
    expect(message).toContain('can never match');
    expect(message).not.toContain('overload');
  });

  test('lists numbers too', () => {
    expectErrors('caseOf(level, m => m.whenAny(1, ^4, h).else(h));', '1 | 2 | 3');
  });
});

describe('a matcher where a function belongs', () => {
  test.each([
    'people.filter(^and({ age: 1 }));',
    'people.find(^or({ age: 1 }, { age: 2 }));',
    'people.some(^not({ age: 1 }));',
    'people.every(^anyOf({ age: 1 }, { age: 2 }));',
  ])('%s names toFunction and matches', code => {
    expectErrors(code, 'Pass its toFunction(), or use matches(pattern).');
  });

  test('a match names toFunction', () => {
    expectErrors('people.map(^match(m => m.else(h)));', 'Pass its toFunction().');
  });
});

// The second error is for `with`, which does not exist.
test.each(["match(^day).with('mo', h);", "match(^shape).with({ kind: 'rect' }, h).exhaustive();"])(
  '%s names caseOf',
  code => {
    const message = expectErrors(code, 'write caseOf(value, m => m.when(…))', 2);
    expect(message).not.toContain('overload');
  },
);

describe("ts-pattern's guard form on a pair names whenIf", () => {
  const REMEDY = 'For a condition, use whenIf(pattern, condition, handler).';

  test('with a function by name', () => {
    expectErrors('caseOf(pair, m => m.when([1, Any], ^isBig, h).else(h));', REMEDY);
  });

  // Nothing reaches the function, so its parameter cannot be taken apart either.
  test('with an inline function', () => {
    expectErrors('caseOf(pair, m => m.when([1, Any], ^([a, b]) => a > b, h).else(h));', REMEDY, 2);
  });

  test('a predicate for the second item is no slip', () => {
    expect(errorsOf('caseOf(pair, m => m.when(1, n => n > 1, h).else(h));')).toEqual([]);
  });
});

test.each([
  ["matchAll(^(m: Clauses<Shape>) => m.when({ kind: 'rect' }, h));", 'write AllClauses<Input>'],
  ["template(^'/{id:integer}');", "'integer' is not a kind of hole"],
  ["template(^'{a}{b}');", 'Two holes touch'],
  ["search([shape], { ^knid: 'rect' });", "The input has no key 'knid'"],
])('%s says what to write', (code, text) => {
  expectErrors(code, text);
});
