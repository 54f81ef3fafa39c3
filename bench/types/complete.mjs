// Asks for one completion, in a process of its own, and prints the milliseconds as JSON.
import { openEditor } from '../../spec/helpers/language-service.cjs';
import { median } from '../measure.mjs';
import { COMPLETIONS } from './completions.mjs';
import { DIALECTS } from './dialects.mjs';

const EDITS = 5;

const [library, name] = process.argv.slice(2);
const dialect = DIALECTS[library];
const { types, input, offers, clauses } = COMPLETIONS[name];
const prelude = `${dialect.header}\n${types}\ndeclare const value: ${input};\n`;
const chain = clauses.map(clause => `.${dialect.when}(${clause(dialect)})`).join('');
const code = `${dialect.start('value')}${chain}${dialect.end}`;
const editor = openEditor(prelude);

/** Each edit makes a new checker, which has forgotten every type. */
function completeAfterEdit(edit) {
  const start = performance.now();
  const names = editor.complete(`${code}\n// ${edit}`);
  const elapsed = performance.now() - start;
  if (library === 'qo-match' && !names?.includes(offers))
    throw new Error(`${name}: ${offers} is not offered.`);
  return elapsed;
}

// An editor has opened and checked the file before anything is typed.
editor.errorsOf('');
const [first, ...later] = Array.from({ length: 1 + EDITS }, (_, edit) => completeAfterEdit(edit));
console.log(JSON.stringify({ first, later: median(later) }));
