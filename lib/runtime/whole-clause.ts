// Has the library test one clause of a compiled match, and give its bindings.

import { caseOf } from '../clauses/case-of';
import { match } from '../clauses/match';
import { NO_BINDINGS } from '../pattern/trail';
import { nameOfBuilder } from '../support/builder-mark';
import { isFunction, prototypeOf, type AnyFunction, type Keyed } from '../support/kinds';

type Method = 'when' | 'whenAny' | 'whenIf' | 'success' | 'failure';

const bindingsOf = (_: unknown, bindings: Keyed): Keyed => bindings;

const buildOf =
  (method: Method, patterns: readonly unknown[]) =>
  (m: unknown): unknown =>
    (m as Record<Method, AnyFunction>)[method](...patterns, bindingsOf);

/** The bindings, or `undefined` on a miss. */
export const attempt = (method: Method, patterns: readonly unknown[], value: unknown): unknown =>
  caseOf(value, buildOf(method, patterns));

/** As `attempt`, for a match that is built once. It copies the patterns. */
export const prepare = (method: Method, patterns: readonly unknown[]): AnyFunction =>
  match(buildOf(method, patterns)).toFunction();

/** Has the library refuse a condition that it would not take. */
export function needCondition(condition: unknown): void {
  if (!isFunction(condition) || nameOfBuilder(condition)) attempt('whenIf', [0, condition], 0);
}

/** A condition gets bindings of its own. */
export const copyOf = (bindings: Keyed): Keyed =>
  bindings === NO_BINDINGS
    ? bindings
    : Object.assign(Object.create(prototypeOf(bindings)) as Keyed, bindings);
