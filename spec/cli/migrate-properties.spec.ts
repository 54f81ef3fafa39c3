import { inspect } from 'node:util';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { runs, SEED } from '../helpers/runs';
import { answerOf, projectWith } from '../helpers/command';
import { program } from '../helpers/their-programs';

const COUNT = runs(1200).numRuns;

/** Every other program is JavaScript, where no type excuses anything. esbuild lists the folder of each file that it loads. */
const fileOf = index => `${index % 100}/${index}.${index % 2 ? 'js' : 'ts'}`;

const inItsLanguage = (text, index) =>
  index % 2 ? transformSync(text, { loader: 'ts', charset: 'utf8' }).code : text;

/** Whether a value is or holds what types rule out and a plain pattern takes: `-0`, or no object in place of one. */
function mayBeStray(value, depth = 0) {
  if (typeof value !== 'object') return value !== undefined;
  const parts =
    value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value ?? {});
  return depth < 9 && parts.some(part => mayBeStray(part, depth + 1));
}

/** Each load makes its own classes and symbols, so answers are compared as text. */
function answersOf({ run, values, calls }) {
  return values.map(value => {
    calls.length = 0;
    const answer = answerOf(() => run(value));
    // An error's text may hold a name that has changed.
    return inspect(
      { value, ...answer, thrown: answer.thrown?.split(':')[0], calls },
      { depth: 9, breakLength: Infinity },
    );
  });
}

test('generated programs give the same answers once they have moved, and a second run changes nothing', () => {
  const programs = fc.sample(program, { seed: SEED, numRuns: COUNT }).map(inItsLanguage);
  const project = projectWith(
    Object.fromEntries(programs.map((text, index) => [fileOf(index), text])),
  );
  const before = programs.map((_, index) => answersOf(project.load(fileOf(index))));
  const printed = project.migrate();
  expect(printed).not.toContain('a fault in qo-match');
  const [trusted = ''] = /\[types-hold\]:(\n {2}.*)+/m.exec(printed) ?? [];
  expect(trusted).not.toContain('.js:');
  const after = programs.map((_, index) => project.read(fileOf(index)));

  const faults = after.flatMap((text, index) => {
    const loaded = project.load(fileOf(index));
    const answers = answersOf(loaded);
    // The one stated limit. It holds only where `migrate` has listed the line, and only for such values.
    const mayDiffer = (answer, place) =>
      trusted.includes(`  ${fileOf(index)}:`) &&
      answer.includes('unmatched: ') &&
      mayBeStray(loaded.values[place]);
    // ts-pattern's error throws a TypeError for a value that it cannot print.
    const failedToPrint = (answer, now) =>
      /'TypeError'/.test(answer) && /unmatched: .*\dn/s.test(now);
    const at = before[index].findIndex(
      (answer, place) =>
        answer !== answers[place] &&
        !mayDiffer(answer, place) &&
        !failedToPrint(answer, answers[place]),
    );
    const site = code => code.slice(code.indexOf('letters = '), code.indexOf('const values'));
    return at < 0
      ? []
      : [site(programs[index]), site(text), before[index][at], answers[at]].join('\n');
  });
  expect(faults.slice(0, 5).join('\n\n')).toBe('');
  expect(trusted.split('\n').length).toBeLessThan(COUNT * 0.03);
  // The programs are made to be awkward, and leaving them all would pass.
  expect(after.filter(text => !text.includes('ts-pattern')).length).toBeGreaterThan(COUNT * 0.6);
  expect(project.migrate()).toMatch(/^Moved 0 of \d+ sites, in 0 files/);
});
