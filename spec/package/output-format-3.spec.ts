// The same as `output-format-1.spec.ts`, for the third version of the compiler's output.

import { readFileSync } from 'node:fs';
import { load } from '../helpers/compiled';
import { ROOT } from '../helpers/processes';
import { outcomeOf } from '../helpers/ways';

const textOf = name => readFileSync(`${ROOT}/spec/fixtures/compiled-3/${name}.mjs`, 'utf8');
const modules = { './level.mjs': load(textOf('level')) };
const [source, sample] = ['source', 'compiled'].map(name =>
  load(textOf(name), 'module.js', modules),
);

test('stored code picks the handlers that its source does', () => {
  const events = [{ level: 1 }, { level: '2' }, { isMuted: true }, { level: 3 }, { level: null }];
  const [expected, actual] = [source, sample].map(({ colour }) =>
    events.map(event => outcomeOf(() => colour(event))),
  );
  expect(actual).toEqual(expected);
  expect(actual.map(({ result, error }) => result ?? error.name)).toEqual([
    'blue',
    'red',
    'grey',
    'NoMatchError',
    'NoMatchError',
  ]);
});

test('and gives the same bindings', () => {
  expect([{ name: 'Rob' }, {}].map(user => sample.named(user))).toEqual([
    { name: 'Rob' },
    undefined,
  ]);
});
