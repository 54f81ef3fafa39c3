// Shows a value in a message of compiled code. The library's printer is twice the size of a small
// application's matches, so it serves only where the bundle holds it anyway.

import { isArray, isFunction, isObject } from '../support/kinds';
import { mention } from '../support/text';

const MOST_ITEMS = 12;
const MOST_LEVELS = 3;

function outline(value: unknown, level: number): string {
  if (!isObject(value) || isFunction(value) || level === MOST_LEVELS) return mention(value);
  const keys = Object.keys(value).slice(0, MOST_ITEMS);
  const items = keys.map(
    key => (isArray(value) ? '' : `${key}: `) + outline(value[key], level + 1),
  );
  return isArray(value) ? `[${items.join(', ')}]` : items.length ? `{ ${items.join(', ')} }` : '{}';
}

/** Without the printer, `mention` shows no object's content. */
const hasPrinter = (): boolean => mention([]) === '[]';

export function sketch(value: unknown): string {
  try {
    return hasPrinter() ? mention(value) : outline(value, 0).slice(0, 200);
  } catch {
    return '[Unreadable]';
  }
}
