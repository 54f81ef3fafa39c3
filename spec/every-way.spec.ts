import fc from 'fast-check';
import * as Qo from 'qo-match';
import * as release from 'qo-match-0.1.0';
import { runs } from './helpers/runs';
import { cook, fates, observer, outlineBindings, recipe, valueFor } from './helpers/hard-cases';
import { canGenerate, heat, watchingCodegen, waysOf } from './helpers/ways';

const own = () => Qo;
const someFates = fc.array(fates, { minLength: 3, maxLength: 3 });
const condition = fc.option(fc.boolean(), { nil: undefined, freq: 2 });

const buildOf = (clauses, note) => m =>
  clauses.forEach(([chosen, holds], index) => {
    const pattern = cook(chosen, own, note, `${index}`);
    const handler = (_, bindings) => [index, outlineBindings(bindings)];
    const ask = (_, bindings) => {
      note(index, JSON.stringify(outlineBindings(bindings)));
      // The handler must not see what a condition does to its own bindings.
      Reflect.set(bindings, 'p', 'changed');
      return holds;
    };
    if (holds === undefined) m.when(pattern, handler);
    else m.whenIf(pattern, ask, handler);
  });

/** Runs the clauses in every way on values shaped after each, and gives what `caseOf` saw. */
function compareWays(clauses, allFates, compare) {
  const { note, observe } = observer();
  const seen = [];
  watchingCodegen(watch => {
    const { direct, ...others } = waysOf(buildOf(clauses, note), null);
    const values = clauses.flatMap(([chosen]) => allFates.map(each => valueFor(chosen, each)));
    for (const value of values) {
      const runsBefore = watch.runs;
      const expected = observe(() => direct(value));
      for (const run of Object.values(others))
        compare(
          observe(() => run(value)),
          expected,
        );
      expect(watch.runs > runsBefore).toBe(canGenerate);
      seen.push(expected);
    }
  });
  return seen;
}

const same = (actual, expected) => expect(actual).toEqual(expected);
const isGetterError = ({ error }) => !!error?.startsWith('EvalError');

test('every way agrees on nested and repeated names, and on getters that throw', () => {
  const clauses = fc.array(fc.tuple(recipe, condition), { minLength: 1, maxLength: 5 });
  const seen = [];
  fc.assert(
    fc.property(clauses, someFates, (...args) => void seen.push(...compareWays(...args, same))),
    runs(800),
  );
  expect(seen.filter(isGetterError).length).toBeGreaterThan(200);
  expect(seen.filter(({ result }) => result?.[1].entries.length > 1).length).toBeGreaterThan(50);
  expect(seen.filter(({ error }) => /^TypeError/.test(error))).toEqual([]);
});

describe('many clauses that write their tag last', () => {
  const taggedLast = before =>
    fc.array(
      fc
        .tuple(fc.constantFrom('a', 'b'), before, fc.nat(5), recipe, condition)
        .map(([key, first, tag, last, holds]) => [
          [
            'shape',
            [
              [key, first],
              ['tag', ['literal', tag]],
              ['c', last],
            ],
          ],
          holds,
        ]),
      { minLength: 9, maxLength: 14 },
    );
  // Under two keys, these read eight places.
  const simple = fc.constantFrom(
    ['leaf', 'range'],
    ['constant', 'String'],
    ['literal', 1],
    ['bind', 'p'],
    ['list', [['bind', 'q']]],
    ['shape', [['a', ['constant', 'Number']]]],
  );

  test('agree in every way, when few places come before the tag', () => {
    const seen = [];
    fc.assert(
      fc.property(
        taggedLast(simple),
        someFates,
        (...args) => void seen.push(...compareWays(...args, same)),
      ),
      runs(100),
    );
    expect(seen.filter(isGetterError).length).toBeGreaterThan(200);
  });

  test('otherwise may skip a getter that throws, and differ in nothing else', () => {
    const unlessSkipped = (actual, expected) => isGetterError(expected) || same(actual, expected);
    fc.assert(
      fc.property(
        taggedLast(recipe),
        someFates,
        (...args) => void compareWays(...args, unlessSkipped),
      ),
      runs(100),
    );
  });
});

const WAYS_IN = {
  match: matcher => value => matcher.match(value),
  call: matcher => value => matcher.call(value),
  toFunction: matcher => matcher.toFunction(),
  planned: matcher => heat(Qo.allOf(matcher).toFunction(), null, false),
  generated: matcher => heat(Qo.allOf(matcher).toFunction(), null, true),
  capture: matcher => value => matcher.capture(value) !== undefined,
  'capture(pattern, value)': matcher => value => Qo.capture(matcher, value) !== undefined,
  asymmetricMatch: matcher => value => matcher.asymmetricMatch(value),
  instanceof: matcher => value => value instanceof matcher,
  guard: matcher => value => Qo.guard(matcher).call(value)[0],
  func: matcher => Qo.func(m => m.when([matcher], () => true).else(() => false)),
  success: matcher => value =>
    Qo.caseOf(Qo.ok(value), m => m.success(matcher, () => true).else(() => false)),
  explain: matcher => value => !Qo.explain(matcher, value).length,
  grep: matcher => value => Qo.grep([value], matcher).length === 1,
  grepV: matcher => value => Qo.grepV([value], matcher).length === 0,
  one: matcher => value => Qo.one([value], matcher),
};

test('every public way in gives the same answer, error and calls', () => {
  fc.assert(
    fc.property(recipe, someFates, (chosen, allFates) => {
      const { note, observe } = observer();
      const pattern = cook(chosen, own, note);
      const ways = Object.entries(WAYS_IN).map(([name, way]) => [name, way(Qo.allOf(pattern))]);
      for (const value of allFates.map(each => valueFor(chosen, each))) {
        const expected = observe(() =>
          Qo.caseOf(value, m => m.when(pattern, () => true).else(() => false)),
        );
        for (const [name, run] of ways) same([name, observe(() => run(value))], [name, expected]);
        if (expected.error) continue;
        const slices = [Qo.sliceBefore, Qo.sliceAfter].map(
          cut => cut([value, value], pattern).length,
        );
        same(slices, expected.result ? [2, 2] : [1, 1]);
      }
    }),
    runs(1000),
  );
});

test('a pattern means the same whichever release makes each of its parts', () => {
  // 0.1.0 let a name make an absent key match, where it stood beside others in `allOf` or `bind`.
  const isUnchanged = chosen => !/"(allOf|bind)",.*"bind"/.test(JSON.stringify(chosen));
  // It also ran all the getters of a record, or of data to compare, before it tested any.
  const withoutThose = (chosen, each) =>
    /"(recordOf|exact|eq|bind)"/.test(JSON.stringify(chosen))
      ? each.filter(fate => fate !== '!')
      : each;
  fc.assert(
    fc.property(
      recipe.filter(isUnchanged),
      someFates,
      fc.func(fc.boolean()),
      (chosen, allFates, isOld) => {
        const { note, observe } = observer();
        const mixed = place => (isOld(place) ? release : Qo);
        const matchers = [
          [Qo, own],
          [Qo, mixed],
          [release, mixed],
          [release, () => release],
        ].map(([library, libraryAt]) => library.allOf(cook(chosen, libraryAt, note)));
        for (const value of allFates.map(each => valueFor(chosen, withoutThose(chosen, each)))) {
          const [expected, ...others] = matchers.map(matcher =>
            observe(() => outlineBindings(matcher.capture(value))),
          );

          for (const other of others) same(other, expected);
        }
      },
    ),
    runs(2000),
  );
});
