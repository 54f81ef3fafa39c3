// Small input types, each with a list of its values.

export class Cat {
  purrs = true;
}
export class Dog {
  barks = true;
}
export class Puppy extends Dog {
  naps = true;
}

export const CLASSES = `declare class Cat { purrs: boolean }
declare class Dog { barks: boolean }
declare class Puppy extends Dog { naps: boolean }`;

const MOST_VALUES = 24;

/** The narrowest type of a value, as text. */
export function typeOf(value) {
  if (Array.isArray(value)) return `[${value.map(typeOf).join(', ')}]`;
  if (Object(value) !== value) return JSON.stringify(value) ?? 'undefined';
  if (value.constructor && value.constructor.name !== 'Object') return value.constructor.name;
  return `{ ${Object.entries(value).map(([key, part]) => `${key}: ${typeOf(part)}`)} }`;
}

const ATOMS = [
  ...['a', 'b', '', 0, 1, true, null, undefined].map(value => [typeOf(value), value]),
  ["'a' | 'b'", 'a', 'b'],
  ['boolean', true, false],
  ['string', 'a', 'b', 'ab', ''],
  ['number', 0, 1, 2.5],
  ['Cat', new Cat()],
  ['Dog', new Dog(), new Puppy()],
  ['Puppy', new Puppy()],
].map(([text, ...values]) => ({ text, values }));

/** One from each list, in every way. */
const product = lists =>
  lists.reduce((rows, list) => rows.flatMap(row => list.map(item => [...row, item])), [[]]);

export function inputType(dice, depth) {
  const part = () => inputType(dice, depth - 1);

  function record(tag) {
    const fields = ['x', 'y'].filter(() => dice.roll(4)).map(key => [key, part(), !dice.roll(3)]);
    if (tag) fields.unshift(['k', { text: `'${tag}'`, values: [tag] }, false]);
    if (!fields.length) return record(tag);
    const entries = fields.map(([key, { values }, isOptional]) => [
      ...values.map(value => [[key, value]]),
      ...(isOptional ? [[], [[key, undefined]]] : []),
    ]);
    return {
      text: `{ ${fields.map(([key, { text }, isOptional]) => `${key}${isOptional ? '?' : ''}: ${text}`)} }`,
      values: product(entries).map(row => Object.fromEntries(row.flat())),
    };
  }

  function tuple() {
    const items = Array.from({ length: dice.roll(3) }, part);
    const last = part();
    const [ending, ...tails] = dice.pick([
      [last.text, ...last.values.map(value => [value])],
      [last.text, ...last.values.map(value => [value])],
      [`(${last.text})?`, [], [undefined], ...last.values.map(value => [value])],
      [`...(${last.text})[]`, [], ...last.values.map(value => [value]), last.values],
    ]);
    const texts = [...items.map(item => item.text), ending];
    const heads = product(items.map(item => item.values));
    return {
      text: `${dice.roll(4) ? '' : 'readonly '}[${texts}]`,
      values: product([heads, tails]).map(([head, tail]) => [...head, ...tail]),
    };
  }

  const union = members => ({
    text: members.map(member => member.text).join(' | '),
    values: members.flatMap(member => member.values),
  });

  const { text, values } = dice.pick([
    () => dice.pick(ATOMS),
    () => union([dice.pick(ATOMS), dice.pick(ATOMS)]),
    ...(depth > 0
      ? [
          record,
          tuple,
          () => union([record('a'), record('b')]),
          () => union([record(), record()]),
          () => union([tuple(), tuple()]),
          () => union([record(), tuple(), dice.pick(ATOMS)]),
        ]
      : []),
  ])();
  return { text, values: values.filter(() => dice.roll(values.length) < MOST_VALUES) };
}
