import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import * as messages from '../support/messages/library';
import type { AnyList } from '../types/basics';

type Terms<Name extends string> = {
  readonly [Tag in Name]: <const Args extends AnyList>(...args: Args) => readonly [Tag, ...Args];
};

/**
 * Gives a function for each name, which makes a frozen array that starts with that name. Such arrays serve as
 * data and as patterns.
 * @signature terms(...names: string[]): Record<string, (...args) => readonly unknown[]>
 * @example
 * const { plus } = terms('plus', 'mul');
 * and(plus(0, bind('x'))).capture(plus(0, 2)); // => { x: 2 }
 */
export function terms<Name extends string>(...names: readonly Name[]): Terms<Name> {
  const constructors = names.map(name => {
    if (typeof name !== 'string') refuse(messages.needsStrings(`${TERMS}()`), name);
    const term = (...args: AnyList): AnyList => Object.freeze([name, ...args]);
    return [builderName(name, term), term];
  });
  return Object.fromEntries(constructors) as Terms<Name>;
}

/**
 * Gives `['ok', value]`, frozen. The clause `success` matches it.
 * @signature ok(value: T): readonly ['ok', T]
 * @example
 * ok(1); // => ['ok', 1]
 */
export const ok = <const Value>(value: Value): readonly ['ok', Value] =>
  Object.freeze([OK, value] as const);

/**
 * Gives `['err', error]`, frozen. The clause `failure` matches it.
 * @signature err(error: T): readonly ['err', T]
 * @example
 * err('late'); // => ['err', 'late']
 */
export const err = <const Reason>(error: Reason): readonly ['err', Reason] =>
  Object.freeze([ERR, error] as const);

const TERMS = /* @__PURE__ */ builderName('terms', terms);
const OK = /* @__PURE__ */ builderName('ok', ok);
const ERR = /* @__PURE__ */ builderName('err', err);
