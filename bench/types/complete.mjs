// Asks for one completion, in a process of its own, and prints the milliseconds as JSON.
import { resolve } from 'node:path';
import ts from 'typescript';
import { median } from '../measure.mjs';
import { COMPLETIONS } from './completions.mjs';
import { DIALECTS } from './dialects.mjs';

const FILE = resolve('bench/typed-in.ts');
const EDITS = 5;

const [library, name] = process.argv.slice(2);
const dialect = DIALECTS[library];
const { types, input, offers, clauses } = COMPLETIONS[name];
const prelude = `${dialect.header}\n${types}\ndeclare const value: ${input};\n`;
const chain = clauses.map(clause => `.${dialect.when}(${clause(dialect)})`).join('');
const [before, after] = `${dialect.start('value')}${chain}${dialect.end}`.split('|');

let text = prelude;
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

/** Each edit makes a new checker, which has forgotten every type. */
function completeAfterEdit(edit) {
  text = `${prelude}${before}${after}\n// ${edit}`;
  const start = performance.now();
  const found = service.getCompletionsAtPosition(FILE, prelude.length + before.length, {});
  const elapsed = performance.now() - start;
  if (library === 'qo-match' && !found?.entries.some(entry => entry.name === offers))
    throw new Error(`${name}: ${offers} is not offered.`);
  return elapsed;
}

// An editor has opened and checked the file before anything is typed.
service.getSemanticDiagnostics(FILE);
const [first, ...later] = Array.from({ length: 1 + EDITS }, (_, edit) => completeAfterEdit(edit));
console.log(JSON.stringify({ first, later: median(later) }));
