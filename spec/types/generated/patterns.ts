// Patterns as text. Each part is drawn to match a value that can stand there, so none is dead.

import * as Qo from 'qo-match';
import { Cat, Dog, Puppy, typeOf } from './inputs';

export const HELPERS = `import { ${Object.keys(Qo).filter(name => name !== 'case')} } from 'qo-match';
declare function isText(value: unknown): value is string;
declare function coin(value: unknown): boolean;`;

/** For places where docs/types.md says that a predicate's parameter needs an annotation. */
export const annotated = code => code.replace(/ask\(\d+\)/g, 'coin');

/** One of those places: an object in a builder, in an object that is a later argument of `allOf`. */
const asLater = code => (/^\{.*\(\{/.test(code) ? annotated(code) : code);

/** An inline predicate is written `ask(id)`. It accepts about two values in three. */
const answer = value => typeOf(value).length % 3 > 0;

/** Runs an expression. `onAsk` hears what each predicate is given. */
export function evaluate(code, onAsk = () => {}) {
  const names = {
    ...Qo,
    Cat,
    Dog,
    Puppy,
    isText: value => typeof value === 'string',
    coin: answer,
    ask: id => value => (onAsk(id, value), answer(value)),
  };
  delete names.case;
  return new Function(...Object.keys(names), `return ${code}`)(...Object.values(names));
}

const isRecord = value => typeOf(value).startsWith('{');

/** `or` and `not` ask whether some key matches, so there `{}` is dead. */
const keyed = code => code.replaceAll('{  }', 'Object');

function leavesFor(value) {
  if (value == null) return [typeOf(value), 'Nil'];
  if (typeof value === 'boolean') return [typeOf(value), 'Boolean'];
  if (typeof value === 'number')
    return [typeOf(value), typeOf(value), 'Number', 'gt(0)', 'Integer'];
  if (typeof value === 'string')
    return [typeOf(value), typeOf(value), 'String', 'isText', '/a/', "startsWith('a')"];
  if (Array.isArray(value)) return ['Array', 'Object'];
  return isRecord(value) ? ['Object'] : ['Cat', 'Dog', 'Puppy'];
}

export function patternMaker(dice) {
  let count = 0;

  /** A pattern that matches `value`, one of the `pool` that can stand at its place. */
  function patternFor(value, pool, depth, mayBind) {
    const again = (target, canBind = mayBind) => patternFor(target, pool, depth - 1, canBind);
    const other = canBind => again(dice.pick(pool), canBind);
    const among = parts => patternFor(dice.pick(parts), parts, depth - 1, mayBind);

    function shape() {
      const records = pool.filter(isRecord);
      const fields = ['k', 'x', 'y'].flatMap(key => {
        const parts = records.filter(record => key in record).map(record => record[key]);
        if (!parts.length || !dice.roll(3)) return [];
        const defined = parts.filter(part => part !== undefined);
        if (!(key in value) || !dice.roll(6))
          return `${key}: optional(${defined.length ? among(defined) : 'Any'})`;
        return `${key}: ${patternFor(value[key], parts, depth - 1, mayBind)}`;
      });
      return `{ ${fields} }`;
    }

    function list() {
      const items = value.map(item => patternFor(item, [item], depth - 1, mayBind));
      const start = dice.roll(value.length + 1);
      const spread = mayBind && dice.roll(2) ? `rest(bind('n${count++}'))` : 'rest()';
      if (dice.roll(3)) return `[${items}]`;
      return `[${[...items.slice(0, start), spread, ...items.slice(start + dice.roll(3)).map(annotated)]}]`;
    }

    const leaf = () => dice.pick(leavesFor(value));
    const structures = isRecord(value)
      ? [shape]
      : Array.isArray(value)
        ? [list, list, list, ...(value.length ? [() => `arrayOf(${among(value)})`] : [])]
        : [leaf];
    const structure = () => dice.pick(structures)();
    const makers = [leaf, () => 'Any', () => `ask(${count++})`];
    if (depth >= 0) makers.push(...Array(7).fill(structure));
    if (mayBind) makers.push(() => `bind('n${count++}')`);
    if (depth > 0) {
      makers.push(
        () => `anyOf(${other()}, ${again(value)})`,
        () => `allOf(${again(value)}, ${asLater(patternFor(value, [value], depth - 1, mayBind))})`,
        () => `noneOf(${other(false)})`,
        () => `${dice.pick(['and', 'or'])}(${keyed(again(value))})`,
        () => `not(${keyed(other(false))})`,
      );
      if (mayBind) makers.push(() => `bind('n${count++}', ${again(value)})`);
    }
    const code = dice.pick(makers)();
    return Qo.matches(evaluate(code), value) ? code : again(value);
  }

  return (value, pool) => patternFor(value, pool, 2, true);
}
