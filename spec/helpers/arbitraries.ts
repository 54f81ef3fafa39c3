import fc from 'fast-check';
import * as Qo from 'qo-match';

const ID = Symbol.for('id');
const AWKWARD = ['constructor', '__proto__', '"\'`${x}*/\n\u2028\\', '0', 'length'];

// Few keys and values, so that patterns often match and clauses often overlap.
const key = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('tag', 'a', 'b') },
  { weight: 1, arbitrary: fc.constantFrom(...AWKWARD, ID, 'id') },
);
const primitive = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('x', 'y', 1, 2) },
  {
    weight: 1,
    arbitrary: fc.constantFrom('1', 0, -0, NaN, 1.5, 1n, true, null, undefined, ID, ...AWKWARD),
  },
);
const name = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('p', 'q', 'r', 's') },
  fc.constantFrom(...AWKWARD),
);
const pairsOf = item => fc.array(fc.tuple(key, item), { maxLength: 3 });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });

export const { value } = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    primitive,
    few(tie('value')),
    { weight: 2, arbitrary: pairsOf(tie('value')).map(Object.fromEntries) },
    pairsOf(primitive).map(pairs => new Map(pairs)),
  ),
}));

// A recipe is data, so that a failure prints readably and each way can be given its own pattern.
const recipes = canBind =>
  fc.letrec(tie => {
    const inner = tie('recipe');
    const plain = canBind ? unboundRecipe : inner;
    const call = (names, args) => fc.tuple(fc.constantFrom(...names), args);
    return {
      recipe: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        { weight: 4, arbitrary: call(['literal'], primitive) },
        {
          weight: 2,
          arbitrary: call(
            ['constant'],
            fc.constantFrom(
              'Any',
              'Nil',
              'Never',
              'Integer',
              'String',
              'Number',
              'Array',
              'Object',
            ),
          ),
        },
        {
          weight: 2,
          arbitrary: call(
            ['predicate'],
            fc.constantFrom('yes', 'yes', 'yes', 'no', 'truthy', 'own', 'throws'),
          ),
        },
        {
          weight: 5,
          arbitrary: call(
            ['shape', 'shape', 'shape', 'exact', 'entries', 'orKeys'],
            pairsOf(inner),
          ),
        },
        { weight: 2, arbitrary: call(['list', 'anyOf', 'allOf'], few(inner)) },
        call(['anyOf'], few(call(['literal'], primitive))),
        call(['rest'], fc.tuple(few(inner), inner, fc.nat(3))),
        call(['and', 'or'], few(inner, 1)),
        call(['not', 'noneOf', 'nand'], few(plain, 1)),
        call(['optional', 'optional', 'arrayOf', 'contains'], fc.tuple(inner)),
        call(['recordOf'], fc.tuple(inner, inner)),
        call(['xor'], fc.tuple(plain, plain)),
        call(['lazy'], plain),
        ...(canBind
          ? [
              call(['template'], fc.constantFrom('{p}', '{q:segment}', '{p:int}', 'x{r}')),
              {
                weight: 4,
                arbitrary: call(
                  ['bind'],
                  fc.tuple(name, fc.oneof(fc.constant(['constant', 'Any']), inner)),
                ),
              },
            ]
          : []),
      ),
    };
  }).recipe;

export const unboundRecipe = recipes(false);
export const recipe = recipes(true);

/** Builds a recipe's pattern. Its predicates write their place and argument to `log`. */
export function cook([kind, args], log = [], place = '') {
  const each = list => list.map((part, index) => cook(part, log, `${place}.${index}`));
  const keyed = () =>
    Object.fromEntries(
      args.map(([key, part], index) => [key, cook(part, log, `${place}.${index}`)]),
    );
  switch (kind) {
    case 'literal':
      return args;
    case 'constant':
      return Qo[args] ?? globalThis[args];
    case 'predicate':
      return predicate(args, log, place);
    case 'shape':
      return keyed();
    case 'exact':
    case 'entries':
      return Qo[kind](keyed());
    case 'orKeys':
      return Qo.or(keyed());
    case 'list':
      return each(args);
    case 'rest': {
      const items = each(args[0]);
      items.splice(args[2], 0, Qo.rest(cook(args[1], log, `${place}.rest`)));
      return items;
    }
    case 'template':
      return Qo.template(args);
    case 'lazy':
      return Qo.lazy(() => cook(args, log, place));
    case 'bind':
      return Qo.bind(args[0], cook(args[1], log, place));
    default:
      return Qo[kind](...each(args));
  }
}

function predicate(behaviour, log, place) {
  const test = value => {
    log.push([place, value]);
    if (behaviour === 'throws' && typeof value === 'number') throw new RangeError(place);
    return behaviour === 'yes' || (behaviour !== 'no' && !!value);
  };
  if (behaviour !== 'own') return test;
  return new (class extends Qo.Matcher {
    match(value) {
      return test(value);
    }
  })();
}

/** A value shaped after the recipe. Random values alone would seldom get past its first test. */
export function sampleOf([kind, args]) {
  switch (kind) {
    case 'literal':
      return args;
    case 'shape':
    case 'exact':
    case 'orKeys':
      return Object.fromEntries(args.map(([key, part]) => [key, sampleOf(part)]));
    case 'entries':
      return new Map(args.map(([key, part]) => [key, sampleOf(part)]));
    case 'rest':
      return args[0].map(sampleOf);
    case 'bind':
      return sampleOf(args[1]);
    case 'lazy':
      return sampleOf(args);
    case 'template':
      return args.includes('int') ? '1' : 'x';
    case 'recordOf':
      return { x: sampleOf(args[1]) };
    case 'list':
    case 'and':
    case 'or':
    case 'arrayOf':
    case 'contains':
      return args.map(sampleOf);
    case 'anyOf':
    case 'allOf':
    case 'optional':
      return args.length ? sampleOf(args.at(-1)) : 1;
    default:
      return args === 'String' ? 'x' : 1;
  }
}

const tagged = fc
  .tuple(primitive, pairsOf(recipe))
  .map(([tag, pairs]) => ['shape', [['tag', ['literal', tag]], ...pairs]]);

export const clauseList = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ patterns: fc.tuple(tagged) }) },
    { weight: 2, arbitrary: fc.record({ patterns: few(recipe, 1) }) },
    fc.record({ patterns: fc.tuple(fc.oneof(tagged, recipe)), condition: fc.boolean() }),
  ),
  { minLength: 1, maxLength: 8, size: 'max' },
);
