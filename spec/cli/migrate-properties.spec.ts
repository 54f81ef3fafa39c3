import { inspect } from 'node:util';
import fc from 'fast-check';
import { runs, SEED } from '../helpers/runs';
import { answerOf, projectWith } from '../helpers/command';
import { program } from '../helpers/their-programs';

const COUNT = runs(1200).numRuns;

/** esbuild lists the folder of each file that it loads. */
const fileOf = index => `${index % 100}/${index}.ts`;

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
  const programs = fc.sample(program, { seed: SEED, numRuns: COUNT });
  const project = projectWith(
    Object.fromEntries(programs.map((text, index) => [fileOf(index), text])),
  );
  const before = programs.map((_, index) => answersOf(project.load(fileOf(index))));
  expect(project.migrate()).not.toContain('a fault in qo-match');
  const after = programs.map((_, index) => project.read(fileOf(index)));

  const faults = after.flatMap((text, index) => {
    const answers = answersOf(project.load(fileOf(index)));
    // Where the types held that no case was left, and ts-pattern threw even so, there may now be an answer.
    const mayDiffer = answer =>
      programs[index].includes('.exhaustive()') && answer.includes('unmatched: ');
    // ts-pattern's error throws a TypeError for a value that it cannot print.
    const failedToPrint = (answer, now) =>
      /'TypeError'/.test(answer) && /unmatched: .*\dn/s.test(now);
    const at = before[index].findIndex(
      (answer, place) =>
        answer !== answers[place] && !mayDiffer(answer) && !failedToPrint(answer, answers[place]),
    );
    const site = code =>
      code.slice(code.indexOf('letters = '), code.indexOf('export const values'));
    return at < 0
      ? []
      : [site(programs[index]), site(text), before[index][at], answers[at]].join('\n');
  });
  expect(faults.slice(0, 5).join('\n\n')).toBe('');
  // The programs are made to be awkward, and leaving them all would pass.
  expect(after.filter(text => !text.includes('ts-pattern')).length).toBeGreaterThan(COUNT * 0.6);
  expect(project.migrate()).toMatch(/^Moved 0 of \d+ sites, in 0 files/);
});
