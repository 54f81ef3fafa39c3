// Prints any value.

import { readLineage } from './built-ins';
import { keysOf } from './keys';
import { isArray, isFunction, isObject, isPlain, type Keyed } from './kinds';
import { AS_PEER } from './protocol';

/** Cuts between characters as a reader sees them, or where the engine cannot tell, between code points. */
export function clip(text: string, limit = 200): string {
  if (text.length <= limit) return text;
  const end = globalThis.Intl?.Segmenter
    ? new Intl.Segmenter().segment(text).containing(limit)!.index
    : limit;
  return `${text.slice(0, end).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const isIdentifier = (key: unknown): key is string =>
  typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key);

export const showKey = (key: PropertyKey): string =>
  isIdentifier(key) && key !== '__proto__' ? key : `[${show(key)}]`;

export const showFields = (fields: readonly string[]): string =>
  fields.length ? `{ ${fields.join(', ')} }` : '{}';

function showPrimitive(value: unknown, limit: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 2 * limit));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' && Symbol.keyFor(value))
    return `Symbol.for(${show(value.description)})`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** The text that a date, a URL or a decimal stands for, or what a box holds. An invalid date has no JSON. */
const primitiveOf = (object: Keyed, builtIn: string): unknown =>
  isFunction(object.toJSON)
    ? (object.toJSON() ?? NaN)
    : builtIn === 'Object'
      ? object
      : object.valueOf();

/** Prints any value much as it would be written, in about `limit` characters. Never throws. */
export function show(root: unknown, limit = 200): string {
  // Each item costs at least a character, so this bounds the work on huge and deep values too.
  let itemsLeft = limit;

  function print(value: unknown, parents: readonly unknown[]): string {
    if (!isObject(value)) return showPrimitive(value, limit);
    if (parents.includes(value)) return '[Circular]';
    const inner = (item: unknown): string => print(item, [...parents, value]);
    const some = <Item>(items: unknown, printItem: (item: Item) => string): string[] => {
      const printed = [];
      for (const item of items as Iterable<Item>) {
        if (itemsLeft-- < 0) break;
        printed.push(printItem(item));
      }
      return printed;
    };
    const list = (): string => `[${some(value, inner).join(', ')}]`;
    try {
      if (isFunction(value)) return value.name || String(value);
      if (isArray(value)) return list();
      const lineage = readLineage(value);
      if (lineage[0] === 'RegExp' || AS_PEER in value)
        return (value as unknown as RegExp).toString();
      if (lineage.includes('Error')) return `new ${value.name as string}(${inner(value.message)})`;
      const name = isPlain(value) ? '' : ((value as object).constructor?.name ?? '');
      if (name && value.entries && Symbol.iterator in value) return `new ${name}(${list()})`;
      const primitive = name ? primitiveOf(value, lineage[0]) : value;
      if (!isObject(primitive)) return `new ${name}(${inner(primitive)})`;
      const fields = some(
        keysOf(value),
        (key: PropertyKey) => `${showKey(key)}: ${inner(value[key])}`,
      );
      return (name && `${name} `) + showFields(fields);
    } catch {
      return '[Unreadable]';
    }
  }

  return clip(print(root, []), limit);
}

/** Prints an argument of a pattern, which is worth more room than a value in a message. */
export const showArgument = (value: unknown): string => show(value, 1000);

/** Prints a path as in `user.tags[1]`. */
export function showPath(path: readonly unknown[]): string {
  const steps = path.map((key, index) =>
    isIdentifier(key) ? (index ? '.' : '') + key : `[${show(key)}]`,
  );
  return clip(steps.join(''), 100);
}
