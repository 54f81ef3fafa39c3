// What the front end knows of builders. One that is not named here is still compiled rightly: it is
// called at build time if its arguments are plain data, and otherwise left to the library.

import * as library from '../../index';
import { nameOfBuilder } from '../../support/builder-mark';
import { isFunction, type AnyFunction } from '../../support/kinds';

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

/** These give a function or an object of functions, not a matcher. */
const NO_MATCHERS = ['matches', 'terms'];

export const exported = (name: string | undefined): unknown =>
  name !== undefined && Object.hasOwn(library, name) ? Reflect.get(library, name) : undefined;

export function builderNamed(name: string | undefined): AnyFunction | undefined {
  const found = exported(name);
  return isFunction(found) && nameOfBuilder(found) && !NO_MATCHERS.includes(name!)
    ? found
    : undefined;
}

/** A builder whose arguments may be known only at run time, as long as they are of this type. */
export interface OverValues {
  readonly type: 'number' | 'string';
  readonly count: number;
  test(value: string, args: readonly string[]): string;
}

const comparing = (...operators: string[]): OverValues => ({
  type: 'number',
  count: operators.length,
  test: (value, bounds) =>
    bounds.map((bound, index) => `${value}${operators[index]}${bound}`).join('&&'),
});

const searching = (method: string): OverValues => ({
  type: 'string',
  count: 1,
  test: (value, [text]) => `${value}.${method}(${text})`,
});

export const OVER_VALUES = new Map<string, OverValues>([
  ['gt', comparing('>')],
  ['gte', comparing('>=')],
  ['lt', comparing('<')],
  ['lte', comparing('<=')],
  ['range', comparing('>=', '<=')],
  ['startsWith', searching('startsWith')],
  ['endsWith', searching('endsWith')],
  ['includes', searching('includes')],
]);
