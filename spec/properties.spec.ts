import fc from 'fast-check';
import { and, explain, not, or } from 'qo-match';
import { clauseList, cook, recipe, sampleOf, unboundRecipe, value } from './helpers/arbitraries';
import { runs } from './helpers/runs';
import { canGenerate, deepFreeze, outcomeOf, watchingCodegen, waysOf } from './helpers/ways';

const values = fc.array(value, { minLength: 3, maxLength: 5 });

test('every way gives the same result, bindings, errors and predicate calls', () => {
  const seen = { wins: 0, bindings: 0, calls: 0, errors: 0 };
  fc.assert(
    fc.property(clauseList, values, (clauses, randomValues) => {
      const log = [];
      const build = m => {
        clauses.forEach(({ patterns, condition }, index) => {
          const cooked = patterns.map((pattern, position) =>
            cook(pattern, log, `${index}:${position}`),
          );
          const handler = (value, bindings) => [
            index,
            value,
            Object.entries(bindings),
            Object.getPrototypeOf(bindings),
          ];
          const holds = (value, bindings) => (
            log.push([index, value, Object.entries(bindings)]),
            condition
          );
          if (condition === undefined) m.when(...cooked, handler);
          else m.whenIf(cooked[0], holds, handler);
        });
      };
      const samples = clauses.map(({ patterns }) =>
        sampleOf(patterns.length > 1 ? ['list', patterns] : patterns[0]),
      );
      watchingCodegen(watch => {
        const ways = waysOf(build, null);
        for (const input of [...samples, ...randomValues].map(deepFreeze)) {
          const runsBefore = watch.runs;
          const [direct, ...others] = Object.values(ways).map(run => {
            log.length = 0;
            return { ...outcomeOf(() => run(input)), log: [...log] };
          });
          for (const other of others) expect(other).toEqual(direct);
          expect(watch.runs - runsBefore).toBe(canGenerate ? 1 : 0);
          if (direct.error) expect(direct.error).toBeInstanceOf(RangeError);
          seen.wins += Number(!!direct.result);
          seen.bindings += Number(!!direct.result?.[2].length);
          seen.calls += direct.log.length;
          seen.errors += Number(!!direct.error);
        }
      });
    }),
    runs(600),
  );
  // The agreement would say little if the inputs never got anywhere.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(20);
});

test('not is the opposite of or', () => {
  fc.assert(
    fc.property(
      fc.array(unboundRecipe, { minLength: 1, maxLength: 3 }),
      values,
      (recipes, randomValues) => {
        const patterns = recipes.map(each => cook(each));
        for (const input of [sampleOf(recipes[0]), recipes.map(sampleOf), ...randomValues]) {
          expect(outcomeOf(() => not(...patterns).match(input))).toEqual(
            outcomeOf(() => !or(...patterns).match(input)),
          );
        }
      },
    ),
    runs(500),
  );
});

test('explain is empty exactly on a match, and calls the same predicates', () => {
  fc.assert(
    fc.property(recipe, values, (chosen, randomValues) => {
      const log = [];
      const pattern = cook(chosen, log);
      const observe = run => ((log.length = 0), [outcomeOf(run), [...log]]);
      for (const input of [sampleOf(chosen), ...randomValues]) {
        expect(observe(() => explain(pattern, input).length === 0)).toEqual(
          observe(() => and(pattern).match(input)),
        );
      }
    }),
    runs(2000),
  );
});

test('a deeply frozen pattern means the same on a deeply frozen value', () => {
  fc.assert(
    fc.property(recipe, chosen => {
      const expected = outcomeOf(() => and(cook(chosen)).capture(sampleOf(chosen)));
      const pattern = deepFreeze(cook(chosen));
      const input = deepFreeze(sampleOf(chosen));
      for (const run of Object.values(
        waysOf(m => m.when(pattern, (_, bindings) => bindings), input),
      )) {
        expect(outcomeOf(() => run(input))).toEqual(expected);
      }
    }),
    runs(200),
  );
});
