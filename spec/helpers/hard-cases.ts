// What the plain generators seldom reach: names inside names, every builder, getters that throw.

import fc from 'fast-check';

const key = fc.constantFrom('tag', 'a', 'b', 'a', 'b', 'constructor', Symbol.for('a'));
const primitive = fc.constantFrom('x', 'y', 'x', 1, 2, 1, NaN, null, undefined);
const name = fc.constantFrom('p', 'q', 'p', 'q', 'r', '__proto__');
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const call = (names, ...args) => fc.tuple(fc.constantFrom(...names), ...args);

const recipes = unbound =>
  fc.letrec(tie => {
    const inner = tie('recipe');
    const plain = unbound ?? inner;
    const binds = [call(['bind'], name), call(['bind'], name), call(['bind'], name, inner)];
    return {
      recipe: fc.oneof(
        { maxDepth: 4, depthSize: 'medium' },
        { weight: 3, arbitrary: call(['literal'], primitive) },
        call(['constant'], fc.constantFrom('Any', 'Nil', 'Integer', 'String', 'Number', 'Object')),
        call(
          ['leaf'],
          fc.constantFrom('range', 'gt', 'text', 'regex', 'class', 'set', 'eq', 'can'),
        ),
        call(['predicate'], fc.constantFrom('yes', 'yes', 'no', 'throws', 'reverses')),
        {
          weight: 5,
          arbitrary: call(
            ['shape', 'shape', 'shape', 'exact', 'orKeys'],
            few(fc.tuple(key, inner)),
          ),
        },
        { weight: 3, arbitrary: call(['list', 'list', 'anyOf', 'allOf'], few(inner)) },
        call(['rest'], few(inner), fc.option(inner), fc.nat(3)),
        call(['and', 'or'], few(inner, 1)),
        call(['optional', 'optional', 'arrayOf', 'manyOf', 'contains', 'via', 'dig'], inner),
        call(['recordOf'], inner, inner),
        call(['noneOf', 'lazy', 'quiet'], plain),
        ...(unbound ? [...binds, ...binds] : []),
      ),
    };
  }).recipe;

export const recipe = recipes(recipes(undefined));

const LEAVES = {
  range: [Qo => Qo.range(1, 2, { exclusive: true }), 1],
  gt: [Qo => Qo.gt('x'), 'y'],
  text: [Qo => Qo.startsWith('x'), 'x'],
  regex: [() => /y/, 'y'],
  class: [() => RangeError, new RangeError()],
  set: [() => new Set([2, 'y', NaN]), NaN],
  eq: [Qo => Qo.eq({ a: 1 }), { a: 1 }],
  can: [Qo => Qo.can('slice'), 'x'],
};

/** Builds a recipe's pattern. `libraryAt` says which copy of the package makes each part. */
export function cook(chosen, libraryAt, note, place = '') {
  const [kind, first, second, third] = chosen;
  const Qo = libraryAt(place);
  const part = (inner, index = 0) => cook(inner, libraryAt, note, `${place}.${index}`);
  const keyed = () => Object.fromEntries(first.map(([key, inner], at) => [key, part(inner, at)]));
  switch (kind) {
    case 'literal':
      return first;
    case 'constant':
      return Qo[first] ?? globalThis[first];
    case 'leaf':
      return LEAVES[first][0](Qo);
    case 'predicate':
      return value => {
        note(place, value);
        if (first === 'throws' && typeof value === 'number') throw new RangeError(place);
        // Only a slice is not frozen. A later clause must not see this change.
        if (first === 'reverses' && Array.isArray(value) && !Object.isFrozen(value))
          value.reverse();
        return first !== 'no';
      };
    case 'shape':
      return keyed();
    case 'exact':
      return Qo.exact(keyed());
    case 'orKeys':
      return Qo.or(keyed());
    case 'list':
      return first.map(part);
    case 'rest':
      return first.map(part).toSpliced(third, 0, second ? Qo.rest(part(second, 9)) : Qo.rest());
    case 'bind':
      return second ? Qo.bind(first, part(second)) : Qo.bind(first);
    case 'recordOf':
      return Qo.recordOf(part(first), part(second, 1));
    case 'manyOf':
      return Qo.arrayOf(part(first));
    case 'lazy':
      return Qo.lazy(() => part(first));
    case 'via':
      return Qo.via(value => (note(place, value), value), part(first));
    case 'dig':
      return Qo.dig('a.0', part(first));
    case 'anyOf':
    case 'allOf':
    case 'and':
    case 'or':
      return Qo[kind](...first.map(part));
    default:
      return Qo[kind](part(first));
  }
}

/** A value that is likely to match the recipe. */
function sampleOf([kind, first, second, third]) {
  switch (kind) {
    case 'literal':
      return first;
    case 'leaf':
      return LEAVES[first][1];
    case 'shape':
    case 'exact':
    case 'orKeys':
      return Object.fromEntries(first.map(([key, inner]) => [key, sampleOf(inner)]));
    case 'list':
    case 'and':
    case 'or':
      return first.map(sampleOf);
    case 'rest':
      return first.map(sampleOf).toSpliced(third, 0, 1, 2);
    case 'anyOf':
    case 'allOf':
      return first.length ? sampleOf(first.at(-1)) : 1;
    case 'bind':
      return second ? sampleOf(second) : { a: 1 };
    case 'recordOf':
      return { x: sampleOf(second) };
    case 'arrayOf':
    case 'contains':
      return [sampleOf(first), sampleOf(first)];
    case 'manyOf':
      return Array.from({ length: 9 }, () => sampleOf(first));
    case 'dig':
      return { a: [sampleOf(first)] };
    case 'optional':
    case 'lazy':
    case 'via':
      return sampleOf(first);
    default:
      return first === 'String' ? 'x' : 1;
  }
}

/** For each property of a sample in turn: keep it, drop it, change it, or make it throw. */
export const fates = fc.array(fc.constantFrom(...'kkkkkkkkkdc!'), { minLength: 12, maxLength: 12 });

const ids = new WeakMap();
let idCount = 0;

/** A frozen value shaped after the recipe, with its properties treated as `fates` says. */
export function valueFor(chosen, fates) {
  let turn = 0;
  function copy(sample) {
    if (Object(sample) !== sample || sample instanceof RangeError) return sample;
    const made = Array.isArray(sample) ? new Array(sample.length) : {};
    for (const key of Reflect.ownKeys(sample).filter(key => key !== 'length')) {
      const fate = fates[turn++ % fates.length];
      const error = new EvalError(`getter ${turn}`);
      const get = () => {
        throw error;
      };
      if (fate === '!') Object.defineProperty(made, key, { get, enumerable: true });
      else if (fate !== 'd') made[key] = fate === 'c' ? 'y' : copy(sample[key]);
    }
    ids.set(made, idCount++);
    return Object.freeze(made);
  }
  return copy(sampleOf(chosen));
}

/** A value as text, without running its getters. */
export function outline(value) {
  if (ids.has(value)) return `#${ids.get(value)}`;
  if (Array.isArray(value)) return `[${value.map(outline)}]`;
  return typeof value === 'string' ? `"${value}"` : String(value);
}

export const outlineBindings = bindings =>
  bindings && {
    entries: Object.entries(bindings).map(([name, value]) => [name, outline(value)]),
    isBare: !Object.getPrototypeOf(bindings),
    isFrozen: Object.isFrozen(bindings),
  };

/** Watches a run: its result or error, and the calls of the user's code that it made. */
export function observer() {
  let calls = [];
  const note = (place, value) => calls.push(`${place} ${outline(value)}`);
  function observe(run) {
    calls = [];
    try {
      return { result: run(), calls };
    } catch (error) {
      return { error: `${error.name}: ${error.message}`, calls };
    }
  }
  return { note, observe };
}
