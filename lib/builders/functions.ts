import type { BuiltMatcher } from '../matchers/built-matcher';
import { instanceOfNode, predicateNode } from '../pattern/function-node';
import { describeClass } from '../pattern/functions';
import { needClass, needFunction } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import type { InContext } from '../types/pattern';
import type { ClassRule } from '../types/rule';
import { build } from './build';

/**
 * Tests with `instanceof`, even if the function could be mistaken for a predicate.
 * @signature instanceOf(type: Function): Matcher
 * @example
 * instanceOf(String).match('a'); // => false
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a private constructor fits nothing narrower
export function instanceOf<Class extends Function>(type: Class): BuiltMatcher<ClassRule<Class>> {
  return build(INSTANCE_OF, instanceOfNode(describeClass(needClass(type))), { values: [type] });
}

/**
 * Calls a predicate with the value, even if the function could be mistaken for a class. A type guard narrows the
 * value.
 * @signature satisfies(predicate: (value) => unknown): Matcher
 * @example
 * satisfies(Array.isArray).match([]); // => true
 */
export function satisfies<T, Narrowed extends T, Given = 0>(
  predicate: (value: T) => value is Narrowed,
): InContext<T, Given, BuiltMatcher<['predicate', Narrowed, Narrowed, T]>>;
/**
 * Calls a predicate with the value, also where it could be taken for a class.
 * @example
 * satisfies(Boolean).match(1); // => true
 */
export function satisfies<T, Given = 0>(
  predicate: (value: T) => unknown,
): InContext<T, Given, BuiltMatcher<['predicate', unknown, never, T]>>;
export function satisfies(predicate: unknown): unknown {
  const node = predicateNode(needFunction('satisfies()', predicate));
  return build(SATISFIES, node, { values: [predicate] });
}

const INSTANCE_OF = /* @__PURE__ */ builderName('instanceOf', instanceOf);
const SATISFIES = /* @__PURE__ */ builderName('satisfies', satisfies);
