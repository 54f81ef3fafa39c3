// The operators of a rule. Each reads its arguments, and calls the builder that it is named after.

import { bind } from '../builders/bind';
import { arrayOf, contains, entries, mapOf, recordOf, setOf } from '../builders/collections';
import { eq, same } from '../builders/equality';
import { allOf, anyOf, nand, noneOf, xor } from '../builders/logic';
import { can } from '../builders/methods';
import { gt, gte, lt, lte, range } from '../builders/order';
import { and, not, or } from '../builders/queries';
import { rest } from '../builders/rest';
import { endsWith, groups, includes, startsWith } from '../builders/strings';
import { dig, exact, optional } from '../builders/structure';
import { template } from '../builders/template';
import { quiet, rescue } from '../builders/throwing';
import type { Path } from '../pattern/path';
import { QoError } from '../support/errors';
import { isArray, isObject, type AnyFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/rules';
import { clip } from '../support/print';
import { refuseArgument, refuseAt } from './json';
import {
  listOf,
  objectOf,
  readScalar,
  readValue,
  SPELLINGS,
  tupleOf,
  type Reader,
} from './read-value';
import { matcherOfType, typeNames } from './type-names';

/** Adds the path to what a builder, or `new RegExp`, says about its arguments. */
export function buildAt<Result>(path: Path, build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    if (error instanceof QoError || error instanceof SyntaxError)
      refuseAt(path, clip(error.message, 400));
    throw error;
  }
}

const calling =
  (builder: unknown, readArguments: Reader<unknown[]>): Reader =>
  (given, path) => {
    const args = readArguments(given, path);
    return buildAt(path, () => (builder as AnyFunction)(...args));
  };

const one =
  (read: Reader): Reader<unknown[]> =>
  (given, path) => [read(given, path)];

/** A list is read by `readList`. Anything else is the only argument. */
const oneOr =
  (read: Reader, readList = listOf(read)): Reader<unknown[]> =>
  (given, path) =>
    isArray(given) ? readList(given, path) : [read(given, path)];

/** The builder checks this argument itself. */
const asItIs: Reader = given => given;

const readType: Reader = (given, path) =>
  matcherOfType(given) ?? refuseArgument(path, messages.oneOf(typeNames()), given);

/** Two dates are never the same object, so `$same` and the keys of `$entries` take none. */
const readPrimitive: Reader = (given, path) => {
  const value = readScalar(given, path);
  return isObject(value) ? refuseArgument(path, messages.NEEDS_PRIMITIVE, given) : value;
};

const readRangeOptions: Reader = (given, path) =>
  typeof (given as Keyed | null)?.exclusive === 'boolean'
    ? given
    : refuseArgument(path, messages.NEEDS_EXCLUSIVE, given);

const readRange: Reader<unknown[]> = (given, path) =>
  isArray(given) && given.length === 3
    ? tupleOf(readScalar, readScalar, readRangeOptions)(given, path)
    : tupleOf(readScalar, readScalar)(given, path);

const readRegex: Reader = (given, path) => {
  const [source, flags] = isArray(given) && given.length === 2 ? given : [given, ''];
  return typeof source === 'string' && typeof flags === 'string'
    ? buildAt(path, () => new RegExp(source, flags))
    : refuseArgument(path, messages.NEEDS_REGEX, given);
};

const refuseRegex: Reader = (_, path) => refuseAt(path, messages.REGEX_IS_OFF);

/** The reader of each operator's argument. `rule` reads an argument that is a rule itself. */
export function operatorsOver(
  rule: Reader,
  allowsRegex: boolean,
): Readonly<Record<string, Reader>> {
  const [oneRule, twoRules, rules] = [one(rule), tupleOf(rule, rule), oneOr(rule)];
  const regex = allowsRegex ? readRegex : refuseRegex;
  const readEntries: Reader = (given, path) =>
    isArray(given)
      ? new Map(listOf(tupleOf(readPrimitive, rule))(given, path) as never[])
      : objectOf(rule)(given, path);
  const readRest: Reader<unknown[]> = (given, path) => {
    if (!isObject(given)) refuseArgument(path, messages.NEEDS_REST, given);
    return isArray(given) && !given.length ? [] : oneRule(given, path);
  };
  return {
    ...SPELLINGS,
    $type: readType,
    $allOf: calling(allOf, rules),
    $anyOf: calling(anyOf, rules),
    $noneOf: calling(noneOf, rules),
    $nand: calling(nand, rules),
    $xor: calling(xor, twoRules),
    $and: calling(and, rules),
    $or: calling(or, rules),
    $not: calling(not, rules),
    $eq: calling(eq, one(readValue)),
    $same: calling(same, one(readPrimitive)),
    $gt: calling(gt, one(readScalar)),
    $gte: calling(gte, one(readScalar)),
    $lt: calling(lt, one(readScalar)),
    $lte: calling(lte, one(readScalar)),
    $range: calling(range, readRange),
    $startsWith: calling(startsWith, one(asItIs)),
    $endsWith: calling(endsWith, one(asItIs)),
    $includes: calling(includes, one(asItIs)),
    $template: calling(template, one(asItIs)),
    $regex: regex,
    $groups: calling(groups, tupleOf(regex, rule)),
    $arrayOf: calling(arrayOf, oneRule),
    $setOf: calling(setOf, oneRule),
    $contains: calling(contains, oneRule),
    $mapOf: calling(mapOf, twoRules),
    $recordOf: calling(recordOf, twoRules),
    $entries: calling(entries, one(readEntries)),
    $optional: calling(optional, oneRule),
    $exact: calling(exact, one(objectOf(rule))),
    $rest: calling(rest, readRest),
    $dig: calling(dig, tupleOf(asItIs, rule)),
    $bind: calling(bind, oneOr(asItIs, tupleOf(asItIs, rule))),
    $can: calling(can, oneOr(asItIs)),
    $quiet: calling(quiet, rules),
    $rescue: calling(rescue, twoRules),
  };
}
