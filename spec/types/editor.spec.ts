import { openEditor } from '../helpers/language-service.cjs';

const { complete, hover } = openEditor(`import { bind, caseOf } from 'qo-match';
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; size: { w: number; h: number } };
declare const shape: Shape;
`);

const onShape = clauses => `caseOf(shape, m => m${clauses});`;

test.each([
  ['.when({ | }, () => 1)', ['kind', 'r', 'size']],
  ['.when({ size: { | } }, () => 1)', ['h', 'w']],
  [".when({ kind: '|' }, () => 1)", ['circle', 'rect']],
  [".when({ kind: 'rect' }).when({ kind: '|' }, () => 1)", ['circle']],
])('%s completes', (clauses, expected) => {
  expect(complete(onShape(clauses))).toEqual(expected);
});

test.each([
  [".when({ kind: 'circle' }, |found => 1)", 'found: { kind: "circle"; r: number; }'],
  [".when({ r: bind('r') }, (_, |bound) => 1)", 'bound: { r: number; }'],
])('%s has a plain hover text', (clauses, expected) => {
  expect(hover(onShape(clauses)).text).toBe(`(parameter) ${expected}`);
});

// TypeScript 5.4 does read this one as a tuple, so it cannot stand among the type tests.
test('an array that is given to a generic call in the subject stays an array', () => {
  const { text } = hover(`declare function setting<T>(name: string, fallback: T): T;
    caseOf(setting('tags', ['a']), m => m.else(|tags => 1));`);
  expect(text).toBe('(parameter) tags: string[]');
});
