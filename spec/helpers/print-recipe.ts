// Prints the recipes of `hard-cases.ts` as a module. `roll(n)` chooses among n ways to write a thing.

import { IMPORTS } from './compiled';

const LEAVES = {
  range: ['range(1, 2, { exclusive: true })', 'range(known.one, 1.5)', 'lte(known.one)'],
  gt: ["gt('x')", 'gt(known.x)'],
  text: ["startsWith('x')", 'startsWith(known.x)', 'includes(known.x)'],
  regex: ['/y/', '/y/g', '/y/y'],
  class: ['RangeError', 'instanceOf(RangeError)', 'instanceOf(known.Base)', 'known.Base'],
  set: ["new Set([2, 'y', NaN])", "anyOf(NaN, 2, 'y', 3n, -0, -Infinity, '', true, 9, 10)"],
  eq: ['eq({ a: 1 })', 'xor({ a: 1 }, String)'],
  can: ["can('slice')"],
};

const text = value => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** Where `holes` is false, all is written so that the compiler can see it. */
function patternPrinter(roll, holes, variables, conditionals) {
  const pick = list => list[roll(list.length)];

  /** Moves an expression out of the compiler's sight, now and then. */
  function hide(code, place) {
    const way = holes ? roll(9) : 0;
    if (way === 8) return `pass('${place}', ${code})`;
    if (way === 5 && conditionals) {
      const [name, isOn] = [`v${variables.length}`, roll(2)];
      variables.push(`let ${name} = ${isOn};`);
      const flag = pick([name, `pass('${place}', ${name})`]);
      return isOn ? `(${flag} ? ${code} : { a: 1 })` : `(${flag} ? 'x' : ${code})`;
    }
    if (way < 6) return code;
    const name = `v${variables.length}`;
    variables.push(`let ${name} = ${way === 6 ? code : `{ at: ${code} }`};`);
    return way === 6 ? name : `${name}.at`;
  }

  function inSight([kind, first, second, third], place) {
    const part = (inner, index = 0) => print(inner, `${place}.${index}`);
    const keyOf = key => (typeof key === 'symbol' ? "[Symbol.for('a')]" : key);
    const keyed = () =>
      `{ ${first.map(([key, inner], at) => `${keyOf(key)}: ${part(inner, at)}`)} }`;
    switch (kind) {
      case 'literal':
        return text(first);
      case 'constant':
        return first;
      case 'leaf':
        return holes ? pick(LEAVES[first]) : LEAVES[first][0];
      case 'predicate': {
        const call = `ask('${first}', '${place}', it)`;
        return pick([`it => ${call}`, `it => !!${call}`, `it => { return ${call}; }`]);
      }
      case 'shape':
        return keyed();
      case 'exact':
        return `exact(${keyed()})`;
      case 'orKeys':
        return `or(${keyed()})`;
      case 'list':
        return `[${first.map(part)}]`;
      case 'rest': {
        const slice = hide(`rest(${second ? part(second, 9) : ''})`, place);
        return `[${first.map(part).toSpliced(third, 0, slice)}]`;
      }
      case 'bind':
        return `bind(${text(first)}${second ? `, ${part(second)}` : ''})`;
      case 'recordOf':
        return `recordOf(${part(first)}, ${part(second, 1)})`;
      case 'manyOf':
        return `arrayOf(${part(first)})`;
      case 'lazy':
        return `lazy(() => (${part(first)}))`;
      case 'via':
        return `via(it => pass('${place}', it), ${part(first)})`;
      case 'dig':
        return `dig('a.0', ${part(first)})`;
      case 'anyOf':
      case 'allOf':
      case 'and':
      case 'or':
        return `${kind}(${first.map(part)})`;
      default:
        return `${kind}(${part(first)})`;
    }
  }

  const print = (chosen, place) => hide(inSight(chosen, place), place);
  return { print, hide };
}

const handlers = index => [
  `(v, b) => [${index}, outline(v), seen(b)]`,
  `(v, { p, q: other }) => [${index}, outline(v), outline(p), outline(other)]`,
  `(v, b) => { if (v !== 1) return [${index}, outline(v), seen(b)]; /* ${'long '.repeat(25)} */ }`,
  `(_, { p, r }) => { /* ${'long '.repeat(25)} */ return [${index}, outline(p), outline(r)]; }`,
  `function (v, b) { return [${index}, this, arguments.length, outline(v), seen(b)]; }`,
  `() => ${index}`,
];

const conditions = (index, holds) => [
  `(v, b) => { ask('yes', '${index} ' + JSON.stringify(seen(b)), v); Reflect.set(b, 'p', 0); return ${holds}; }`,
  `(v, { p }) => ask('${holds ? 'yes' : 'no'}', '${index}', p)`,
];

const ENDINGS = ['', '.else()', '.else((v, b) => [outline(v), seen(b)])', '.exhaustive(outline)'];

const CHAIN_FORMS = [
  chain => `value => caseOf(value)${chain}`,
  chain => `value => [caseOf(value)${chain}][0]`,
];

const FORMS = [
  chain => `value => caseOf(value, ${chain})`,
  chain => `value => { const result = caseOf(value, ${chain}); return result; }`,
  chain => `value => [caseOf(value, ${chain})][0]`,
  chain => `value => match(${chain}).call(value)`,
  chain => `value => match(${chain}).toFunction().call('self', value)`,
];

/** A module that exports the clauses in each form, as `forms`. */
export function printModule(clauses, roll, holes, conditionals = true) {
  const variables = [];
  const { print, hide } = patternPrinter(roll, holes, variables, conditionals);
  const pick = list => list[roll(list.length)];
  const links = clauses.map(([chosen, holds], index) => {
    const handler = hide(pick(handlers(index)), `${index}h`);
    const each = list => list.map((inner, at) => print(inner, `${index}.${at}`));
    const [kind, parts] = chosen;
    if (holds !== undefined) {
      const condition = hide(pick(conditions(index, holds)), `${index}c`);
      return `.whenIf(${each([chosen])}, ${condition}, ${handler})`;
    }
    if (kind === 'and') return `.when(${each(parts)}, ${handler})`;
    if (kind === 'anyOf' && parts.length) return `.whenAny(${each(parts)}, ${handler})`;
    return `.${pick(['when', 'when', 'when', 'when', 'success', 'failure'])}(${each([chosen])}, ${handler})`;
  });
  const chain = `m => m${links.toSpliced(roll(links.length + 1), 0, pick(ENDINGS)).join('\n')}`;
  const ended = [...links, pick(ENDINGS.slice(1))].join('\n');
  const forms = [...FORMS.map(form => form(chain)), ...CHAIN_FORMS.map(form => form(ended))];
  return `${IMPORTS}
import { ask, known, outline, pass, seen } from 'helpers';
${variables.join('\n')}
export const forms = [${forms.join(',\n')}];`;
}

const TWINS = {
  exact: 'shape',
  contains: 'arrayOf',
  via: 'optional',
  lazy: 'noneOf',
  quiet: 'noneOf',
};

/** The recipe with common builders in place of those that only the library can test. */
export function withCommonBuilders(part) {
  if (typeof part === 'symbol') return 'b';
  if (!Array.isArray(part)) return part;
  if (part[0] === 'leaf' && ['set', 'eq', 'can'].includes(part[1])) return ['leaf', 'range'];
  if (part[0] === 'recordOf') return ['allOf', part.slice(1).map(withCommonBuilders)];
  return part.map((each, index) =>
    !index && typeof each === 'string' && Object.hasOwn(TWINS, each)
      ? TWINS[each]
      : withCommonBuilders(each),
  );
}
