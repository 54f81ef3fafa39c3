// Reads the parts of a rule that are plain values and not patterns, such as a bound or the data of `$eq`.

import { below, type Path } from '../pattern/path';
import { hasOwn, isArray, isObject, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/rules';
import { isOperator, refuseArgument, refuseAt, unescapeKey } from './json';

export type Reader<Result = unknown> = (given: unknown, path: Path) => Result;

/** A time must name its zone, or the rule would mean something else on each machine. */
const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

/** Reading digits takes more than linear time, so their number is limited. */
export const BIGINT = /^-?\d{1,1000}$/;

const NUMBERS: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];

function readDate(given: unknown, path: Path): Date {
  const day = typeof given === 'string' ? ISO_DATE.exec(given)?.[1] : undefined;
  // Engines read 30 February as a day in March.
  const isRealDay = day !== undefined && new Date(day).getUTCDate() === Number(day.slice(-2));
  const date = new Date(isRealDay ? (given as string) : NaN);
  return Number.isNaN(date.getTime()) ? refuseArgument(path, messages.NEEDS_DATE, given) : date;
}

/** The values that JSON lacks. They mean the same as patterns and as plain values. */
export const SPELLINGS: Readonly<Record<string, Reader>> = {
  $date: readDate,
  $bigint: (given, path) =>
    typeof given === 'string' && BIGINT.test(given)
      ? BigInt(given)
      : refuseArgument(path, messages.NEEDS_DIGITS, given),
  $number: (given, path) =>
    NUMBERS.includes(given) ? Number(given) : refuseArgument(path, messages.NEEDS_NUMBER, given),
  $undefined: (given, path) =>
    given === true ? undefined : refuseArgument(path, messages.NEEDS_TRUE, given),
};

export const listOf =
  <Item>(read: Reader<Item>): Reader<Item[]> =>
  (given, path) =>
    isArray(given)
      ? given.map((item, index) => read(item, below(path, index)))
      : refuseArgument(path, messages.NEEDS_LIST, given);

/** A list that has one item for each of these readers. */
export const tupleOf =
  (...readers: Reader[]): Reader<unknown[]> =>
  (given, path) =>
    isArray(given) && given.length === readers.length
      ? readers.map((read, index) => read(given[index], below(path, index)))
      : refuseArgument(path, messages.needsItems(readers.length), given);

/** An object that has no operators. `Object.fromEntries` makes `__proto__` a key like any other. */
export const objectOf =
  (read: Reader): Reader<Keyed> =>
  (given, path) => {
    if (!isObject(given) || isArray(given))
      return refuseArgument(path, messages.NEEDS_OBJECT, given);
    const readEntry = (key: string): [string, unknown] =>
      isOperator(key)
        ? refuseAt(
            below(path, key),
            key === '$matcher' ? messages.STRINGIFIED : messages.NO_OPERATOR_HERE,
          )
        : [unescapeKey(key), read(given[key], below(path, key))];
    return Object.fromEntries(Object.keys(given).map(readEntry));
  };

/** The spelling that an object is, with its argument. */
function spellingIn(given: unknown): [string, unknown] | undefined {
  const entries = isObject(given) && !isArray(given) ? Object.entries(given) : [];
  return entries.length === 1 && isOperator(entries[0][0]) ? entries[0] : undefined;
}

/** A primitive or a date. */
export const readScalar: Reader = (given, path) => {
  if (!isObject(given)) return given;
  const [name = '', argument] = spellingIn(given) ?? [];
  return hasOwn(SPELLINGS, name)
    ? SPELLINGS[name](argument, below(path, name))
    : refuseArgument(path, messages.NEEDS_SCALAR, given);
};

export const readValue: Reader = (given, path) => {
  if (isArray(given)) return listOf(readValue)(given, path);
  const [name = '', argument] = spellingIn(given) ?? [];
  if (name === '$set') return new Set(listOf(readValue)(argument, below(path, name)));
  if (name === '$map')
    return new Map(listOf(tupleOf(readValue, readValue))(argument, below(path, name)) as never[]);
  return isObject(given) && !hasOwn(SPELLINGS, name)
    ? objectOf(readValue)(given, path)
    : readScalar(given, path);
};
