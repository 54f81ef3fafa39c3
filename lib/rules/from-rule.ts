import { toMatcher } from '../builders/build';
import { allOf } from '../builders/logic';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { below, TOP, type Path } from '../pattern/path';
import { isRest } from '../pattern/peer';
import { toNode } from '../pattern/to-node';
import { readFlag } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { hasOwn, isArray, isObject, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/rules';
import { checkJson, isOperator, refuseAt } from './json';
import { buildAt, operatorsOver } from './operators';
import { listOf, objectOf, type Reader } from './read-value';

const CALLS_CODE = ['$send', '$via', '$lazy', '$satisfies', '$instanceOf'];

function whyUnknown(key: string, operators: readonly string[]): string {
  if (key === '$matcher') return messages.STRINGIFIED;
  if (CALLS_CODE.includes(key)) return messages.CALLS_CODE;
  if (hasOwn(messages.INSTEAD_OF_OPERATOR, key))
    return messages.unknownOperator(messages.INSTEAD_OF_OPERATOR[key]);
  const alike = operators.filter(
    name => name.slice(0, 3).toLowerCase() === key.slice(0, 3).toLowerCase(),
  );
  const exact = alike.find(name => name.toLowerCase() === key.toLowerCase());
  return messages.unknownOperator(exact ?? messages.oneOf(alike.length ? alike : operators));
}

/** Gives a function that reads a rule as a raw pattern. */
function ruleReader(allowsRegex: boolean): Reader {
  const operators = operatorsOver(readRule, allowsRegex);

  function readOperator(key: string, argument: unknown, path: Path): unknown {
    return hasOwn(operators, key)
      ? operators[key](argument, path)
      : refuseAt(path, whyUnknown(key, Object.keys(operators)));
  }

  /** Each operator is a part that must hold, and the other keys together are one more. */
  function readObject(rule: Keyed, path: Path): unknown {
    const entries = Object.entries(rule);
    if (!entries.length) refuseAt(path, messages.EMPTY_OBJECT);
    const fields = entries.filter(([key]) => !isOperator(key));
    const parts = entries.flatMap(([key, argument]) => {
      if (isOperator(key)) return [readOperator(key, argument, below(path, key))];
      return key === fields[0][0] ? [objectOf(readRule)(Object.fromEntries(fields), path)] : [];
    });
    if (parts.length === 1) return parts[0];
    if (parts.some(isRest)) refuseAt(path, messages.MISPLACED_REST);
    return buildAt(path, () => allOf(...(parts as never[])));
  }

  function readList(rule: readonly unknown[], path: Path): unknown[] {
    const items = listOf(readItem)(rule, path);
    if (items.filter(isRest).length > 1) refuseAt(path, messages.SECOND_REST);
    return items;
  }

  function readItem(rule: unknown, path: Path): unknown {
    if (!isObject(rule)) return rule;
    return isArray(rule) ? readList(rule, path) : readObject(rule, path);
  }

  function readRule(rule: unknown, path: Path): unknown {
    const pattern = readItem(rule, path);
    // An item of `$and` may be a `$rest` too. The builder refuses it in every other list of arguments.
    const isArgument = typeof path.key === 'number';
    return isRest(pattern) && !isArgument ? refuseAt(path, messages.MISPLACED_REST) : pattern;
  }

  return readRule;
}

const readers = /* @__PURE__ */ new Map<boolean, Reader>();

/**
 * Makes a matcher of a rule, which is a pattern as JSON. The rule may come from a stranger: it can call no code,
 * and anything wrong with it is an `InvalidPatternError`. A regular expression can take very long, so it needs
 * `regex: true`.
 * @signature fromRule(rule: unknown, options?: { regex?: boolean }): Matcher
 * @example
 * const bigOrder = fromRule({ total: { $gte: 100 }, country: { $anyOf: ['de', 'fr'] } });
 * bigOrder.match({ total: 250, country: 'fr' }); // => true
 */
export function fromRule(
  rule: unknown,
  options?: { readonly regex?: boolean | undefined },
): BuiltMatcher<['unsure']> {
  const allowsRegex = options !== undefined && !!readFlag(`${FROM_RULE}()`, options, 'regex');
  checkJson(rule);
  if (!readers.has(allowsRegex)) readers.set(allowsRegex, ruleReader(allowsRegex));
  const pattern = readers.get(allowsRegex)!(rule, TOP);
  return buildAt(TOP, () => toMatcher(toNode(pattern)));
}

const FROM_RULE = /* @__PURE__ */ builderName('fromRule', fromRule);
