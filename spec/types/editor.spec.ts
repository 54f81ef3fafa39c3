import ts from 'typescript';
import { ROOT } from '../helpers/processes';

const FILE = `${ROOT}/spec/types/typed-in.ts`;
const PRELUDE = `import { bind, caseOf } from 'qo-match';
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; size: { w: number; h: number } };
declare const shape: Shape;
`;

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: file => (file === FILE ? text : ''),
  getScriptSnapshot: file =>
    ts.ScriptSnapshot.fromString(file === FILE ? text : (ts.sys.readFile(file) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Types the clauses into the file, and gives the position of the `|` among them. */
function typeIn(clauses) {
  text = `${PRELUDE}caseOf(shape, m => m${clauses.replace('|', '')});`;
  return text.length - clauses.length + clauses.indexOf('|') - 1;
}

test.each([
  [
    ".when({ kind: 'circle' }, () => 1).exhaustive()",
    'exhaustive',
    /MissingCases<\{ kind: "rect"; size: \{ w: number; h: number; \}; \}>/,
  ],
  ['.when({ size: { w: 1, hh: 2 } }, () => 1).else()', '{ size', /The input has no key 'size\.hh'/],
  [".when({ kind: 'oval' }, () => 1).else()", '{ kind', /The pattern at kind can never match/],
  [
    ".when({ kind: 'rect' }).when({ kind: 'rect' }, () => 1)",
    "{ kind: 'rect' }, ()",
    /unreachable/,
  ],
  [
    ".when({ kind: 'rect' }, { kind: 'circle' }, () => 1)",
    "{ kind: 'circle'",
    /For alternatives, use anyOf/,
  ],
  ['.when({ r: (r: string) => r }, () => 1)', '{ r', /The function at r cannot take every value/],
])('%s has one error, at the clause', (clauses, place, message) => {
  typeIn(clauses);
  const errors = service.getSemanticDiagnostics(FILE);
  expect(errors.map(error => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([
    expect.stringMatching(message),
  ]);
  expect(text.slice(errors[0].start).slice(0, place.length)).toBe(place);
});

test.each([
  ['.when({ | }, () => 1)', ['kind', 'r', 'size']],
  ['.when({ size: { | } }, () => 1)', ['h', 'w']],
  [".when({ kind: '|' }, () => 1)", ['circle', 'rect']],
  [".when({ kind: 'rect' }).when({ kind: '|' }, () => 1)", ['circle']],
])('%s completes', (clauses, expected) => {
  const { entries } = service.getCompletionsAtPosition(FILE, typeIn(clauses), {});
  expect(entries.map(entry => entry.name).sort()).toEqual(expected);
});

test.each([
  [".when({ kind: 'circle' }, |found => 1)", 'found: { kind: "circle"; r: number; }'],
  [".when({ r: bind('r') }, (_, |bound) => 1)", 'bound: { r: number; }'],
])('%s has a plain hover text', (clauses, expected) => {
  const { displayParts } = service.getQuickInfoAtPosition(FILE, typeIn(clauses));
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, ' ')).toBe(
    `(parameter) ${expected}`,
  );
});
