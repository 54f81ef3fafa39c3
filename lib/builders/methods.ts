import type { BuiltMatcher } from '../matchers/built-matcher';
import { unbound } from '../pattern/invalid';
import { check } from '../pattern/leaves';
import { all, effectOver } from '../pattern/logic';
import { matches } from '../pattern/walk';
import { needKey } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { ABSENT, readKey } from '../support/keys';
import { isFunction } from '../support/kinds';
import { verdict } from '../support/verdict';
import type { AnyList, Present } from '../types/basics';
import type { Dig } from '../types/dig';
import type { Hint } from '../types/pattern';
import type { Ruled } from '../types/rule';
import { atMostOne, build } from './build';

type Methods<Names extends AnyList> = Ruled<
  ['allOf', { [Index in keyof Names]: Dig<[Names[Index]], FunctionConstructor> }]
>;

/**
 * Matches a value that has all these methods.
 * @signature can(...names: PropertyKey[]): Matcher
 * @example
 * can('map', 'filter').match([]); // => true
 */
export function can<const Names extends readonly PropertyKey[]>(
  ...names: Names
): BuiltMatcher<['allOf', [Methods<Names>]]> {
  const parts = names.map(name => {
    needKey('can()', name);
    return check(value => isFunction(readKey(value, name)));
  });
  return build(CAN, all(parts), { values: names });
}

/**
 * Matches a value whose method of this name returns a truthy result, or whose property is truthy. With a
 * pattern, the method is called with that pattern as a predicate.
 * @signature send(name: PropertyKey, pattern?: Pattern): Matcher
 * @example
 * send('trim').match(' '); // => false
 * send('every', Integer).match([1, 2]); // => true
 */
export function send(
  name: PropertyKey,
  ...pattern: [pattern?: Hint<unknown>]
): BuiltMatcher<['is', Present, never]> {
  needKey('send()', name);
  const parts = atMostOne('send()', pattern).map(part => unbound('send', part));
  const args = parts.map(part => (item: unknown) => matches(part, item));
  const node = effectOver(parts, value => {
    const found = readKey(value, name);
    return isFunction(found)
      ? verdict(found.apply(value, args), found)
      : found !== ABSENT && !args.length && verdict(found, name);
  });
  return build(SEND, node, { values: [name], patterns: parts });
}

const CAN = /* @__PURE__ */ builderName('can', can);
const SEND = /* @__PURE__ */ builderName('send', send);
