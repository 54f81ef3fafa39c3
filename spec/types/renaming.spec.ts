import { openEditor } from '../helpers/language-service.cjs';

const { definitions, isReferenceOf, rename } = openEditor(`
import { allOf, and, Any, anyOf, arrayOf, bind, capture, caseOf, exact, func, grep, gt, match, matches, not, optional, or, rest, type Clauses, type Pattern } from 'qo-match';
type Circle = { kind: 'circle'; radius: number; state: 'a' | 'b' | 'c'; isFull: boolean };
interface Ball { kind: 'ball'; radius: 1 | 2 }
type Shape = Circle | Ball | { kind: 'dot' };
declare const shape: Shape;
declare const circle: Circle;
declare const circles: Circle[];
declare const scene: { main?: Circle; all: Circle[] };
declare const reply: ['ok', Circle] | ['err', Ball];
const h = () => 1;
`);

const DECLARATION = 'radius: number';

test.each([
  "caseOf(shape).when({ kind: 'circle', |radius: 0 }, h).else(h)",
  "caseOf(shape, m => m.when({ kind: anyOf('circle', 'dot'), |radius: gt(1) }, h))",
  'caseOf(circle).when({ isFull: Boolean, |radius: r => r > 1 }, it => it.state)',
  "caseOf(shape).when(anyOf({ kind: 'dot' }, { kind: 'circle', |radius: 3 }), h)",
  "caseOf(shape).whenAny({ kind: 'circle', |radius: 3 }, { kind: 'dot' }, h)",
  'caseOf(circle).whenAny({ state: "a" }, { state: "b" }, { isFull: true }, { |radius: 3 }, { isFull: false }, h)',
  'caseOf(circle).whenIf({ |radius: 3 }, h, h)',
  'caseOf(circle).when(Object, { |radius: 1 }, h)',
  'caseOf(circle).when({ |radius: 1 }, Object, h)',
  'caseOf(circle).when(or({ isFull: true, |radius: 3 }), h)',
  'caseOf(circle).when(not({ |radius: 3 }), h)',
  'caseOf(circle).when(exact({ |radius: 3 }), h)',
  'caseOf(circle).when(allOf(Object, Object, { |radius: 3 }), h)',
  'caseOf([1, circle]).when([Any, { |radius: 1 }], h)',
  'caseOf([1, 1, 1, 1, circle]).when(Any, Any, Any, Any, { |radius: 1 }, h)',
  'caseOf([1, 1, 1, circle]).when(and(Any, Any, Any, { |radius: 1 }), h)',
  'caseOf(circles).when([rest(), { |radius: 1 }], h)',
  'caseOf(circles).when([Any, rest(arrayOf({ |radius: 1 }))], h)',
  'caseOf(scene).when({ main: { |radius: 1 } }, h)',
  "caseOf(scene).when(bind('it', { main: optional({ |radius: 1 }) }), h)",
  'caseOf(scene).when({ all: arrayOf({ |radius: 1 }) }, h)',
  'caseOf(reply).success({ |radius: 1 }, h)',
  "match((m: Clauses<Circle>) => m.when({ |radius: bind('r') }, h))",
  'match<Circle, number>(m => { m.when({ |radius: 1 }, h); })',
  'func((m: Clauses<[Circle]>) => m.when([{ |radius: 1 }], h))',
  'circles.filter(matches({ |radius: 1 }))',
  'matches({ |radius: 1 }, circle)',
  "capture({ kind: 'circle', |radius: bind('r') }, shape)",
  'grep(circles, { |radius: 1 })',
  '({ |radius: 1 }) as const satisfies Pattern<Circle>',
  '<T extends Circle>(it: T) => caseOf(it).when({ |radius: 0 }, h)',
  // After clauses that have split the type.
  "caseOf(circle).when({ state: 'a' }, h).when({ state: 'b' }, h).when({ |radius: 1 }, h)",
  "caseOf(circle).when({ state: 'a' }, h).when({ state: 'b' }, h).else(it => it.|radius)",
  "caseOf(scene).when({ main: { state: 'a' } }, h).when({ main: { state: 'b' } }, h).when({ main: { |radius: 1 } }, h)",
  "caseOf(circle).cases('state', { a: it => it.|radius, b: h, c: h })",
  // Half typed.
  "caseOf(shape).when({ kind: 'circle', |radius: 0",
  "caseOf(shape, m => m.when({ kind: 'circle', |radius: 0 }, h).when({ kind: '",
  "caseOf(shape).when({ kind: 'dto' }, h).when({ kind: 'circle', |radius: 0 }, h).",
])('the editor follows the key in %s', code => {
  expect(rename(code, DECLARATION, 'size')).toBe(code.replace('|radius', 'size'));
  expect(definitions(code).map(text => text.startsWith(DECLARATION))).toEqual([true]);
  expect(isReferenceOf(code, DECLARATION)).toBe(true);
});

test('a field of the same name in another member is left alone', () => {
  const code = key =>
    `caseOf(shape).when({ kind: 'ball', radius: 1 }, h).when({ kind: 'circle', ${key}: 1 }, h)`;
  expect(rename(code('radius'), DECLARATION, 'size')).toBe(code('size'));
});

test('a tag is followed too, and a shorthand key keeps its value', () => {
  expect(rename("caseOf(shape).when({ kind: 'circle' }, h)", "kind: 'circle'", 'type')).toBe(
    "caseOf(shape).when({ type: 'circle' }, h)",
  );
  expect(rename('(radius: 1) => caseOf(circle).when({ radius }, h)', DECLARATION, 'size')).toBe(
    '(radius: 1) => caseOf(circle).when({ size: radius }, h)',
  );
});
