// What the front end knows of builders. One that is not named here is still compiled rightly: it is
// called at build time if its arguments are plain data, and otherwise left to the library.

import type { Need } from './stand-ins';

/** For builders that only hold patterns and look into none, the index of the first. */
export const FIRST_PATTERN = new Map<string, number>([
  ['allOf', 0],
  ['and', 0],
  ['anyOf', 0],
  ['arrayOf', 0],
  ['bind', 1],
  ['dig', 1],
  ['err', 0],
  ['nand', 0],
  ['noneOf', 0],
  ['not', 0],
  ['ok', 0],
  ['optional', 0],
  ['or', 0],
  ['rest', 0],
]);

/** The builders that compiled code can do without, whatever their arguments turn out to be: what they need, and how many. */
export const OVER_OPERANDS = new Map<string, [need: Need, count: number]>([
  ['gt', ['bound', 1]],
  ['gte', ['bound', 1]],
  ['lt', ['bound', 1]],
  ['lte', ['bound', 1]],
  ['range', ['bound', 2]],
  ['startsWith', ['text', 1]],
  ['endsWith', ['text', 1]],
  ['includes', ['text', 1]],
  ['instanceOf', ['class', 1]],
  ['satisfies', ['predicate', 1]],
  ['same', ['value', 1]],
]);
