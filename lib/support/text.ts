// Values and places in a message. Compiled code does not bring the printer for these, and uses it if
// the bundle holds it anyway.

import { isFunction, isObject } from './kinds';

type Print = (value: unknown, limit?: number) => string;
type Cut = (text: string, limit: number) => string;

export const isIdentifier = (key: unknown): key is string =>
  typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key);

let cut: Cut = (text, limit) => text.slice(0, limit);

/** As `show`, except that without the printer it leaves an object's content out. */
export let mention: Print = value => {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isFunction(value)) return value.name || String(value);
  return isObject(value) ? '{ … }' : String(value);
};

export function offerPrinter(print: Print, clip: Cut): Print {
  cut = clip;
  return (mention = print);
}

/** `user.tags[1]` */
export const showPath = (path: readonly unknown[]): string =>
  cut(
    path
      .map((key, index) => (isIdentifier(key) ? (index ? '.' : '') + key : `[${mention(key)}]`))
      .join(''),
    100,
  );
