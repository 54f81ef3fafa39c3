// The same as `output-format-1.spec.ts`, for the second version of the compiler's output.

import { readFileSync } from 'node:fs';
import * as Qo from 'qo-match';
import * as runtime from 'qo-match/runtime';
import { load } from '../helpers/compiled';
import { ROOT } from '../helpers/processes';
import { outcomeOf } from '../helpers/ways';

const textOf = file => readFileSync(`${ROOT}/spec/fixtures/${file}.mjs`, 'utf8');
const [source, sample] = ['source', 'compiled'].map(name => load(textOf(`compiled-2/${name}`)));

/** The answers of the stored code, if they are those of its source. */
function agreed(values, run) {
  const [expected, actual] = [source, sample].map(module =>
    values.map(value => {
      const { result, error } = outcomeOf(() => run(module, value));
      return error ? `${error.name}: ${error.message}` : result;
    }),
  );
  expect(actual).toEqual(expected);
  return actual;
}

test('the samples import all that the runtime has', () => {
  const imports = [1, 2, 3].map(
    version =>
      /import ?{([^}]*)} ?from ?.qo-match\/runtime/.exec(textOf(`compiled-${version}/compiled`))[1],
  );
  const names = imports
    .join()
    .split(',')
    .map(specifier => specifier.trim().split(' ')[0]);
  expect([...new Set(names)].sort()).toEqual(Object.keys(runtime).sort());
});

class Point {}

test('unknown parts', () => {
  const parts = [
    1,
    'a',
    NaN,
    undefined,
    Point,
    /a/,
    { x: 1 },
    n => n === 1,
    Qo.gt(0),
    Qo.optional(1),
  ];
  const values = [1, 'a', NaN, undefined, new Point(), { x: 1 }, { only: 1 }].flatMap(it => [
    it,
    { key: it, n: 2 },
    { any: it },
    [it, 0],
    [0, 0, it],
    { none: it },
  ]);
  const answers = parts.flatMap(part =>
    agreed(values, (module, value) => module.parts(part, value)),
  );
  expect(answers).toEqual(
    expect.arrayContaining([
      ['key', { n: 2 }],
      ['any', {}],
      'pair',
      'list',
      'none',
      'query',
      'whole',
      'exact',
    ]),
  );
});

const GIVEN = {
  low: 1,
  high: 3,
  text: 'a',
  type: Point,
  part: 'a',
  test: it => it > 0,
  condition: ([it]) => it > 1,
  handler(value) {
    return [this, value];
  },
};

test('arguments of builders, conditions and handlers', () => {
  const values = [2, 4, 'ab', new Point(), { hasOwnProperty: 5 }, { a: { isOn: true } }, [2], null];
  expect(agreed(values, (module, value) => module.operands(GIVEN, value))).toEqual([
    'within',
    'above',
    'text',
    'instance',
    5,
    'asked',
    [undefined, [2]],
    [undefined, null],
  ]);
  const spoiled = Object.keys(GIVEN).filter(name => name !== 'part');
  const refusals = agreed(spoiled, (module, name) =>
    module.operands({ ...GIVEN, [name]: null }, [2]),
  );
  for (const refusal of refusals) expect(refusal).toMatch(/^InvalidPatternError: /);
});

test('matches that are built once', () => {
  const run = (module, value) => module.reused(GIVEN).map(each => each.call('self', value));
  expect(agreed([1, { key: 'a' }], run)).toEqual([
    ['within', ['self', [1]]],
    [['self', { key: 'a' }], undefined],
  ]);
});

test('alternatives that bind, and hidden globals', () => {
  expect(agreed([{ a: 1 }, [0]], (module, value) => module.either(value))).toEqual([
    { n: 1 },
    undefined,
  ]);
  expect(agreed([[1]], (module, value) => module.hidden(0, value))).toEqual([[0, 'list', '']]);
});
