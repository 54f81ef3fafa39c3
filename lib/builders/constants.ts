import { BooleanMatcher } from '../matchers/boolean-matcher';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { labelAsName } from '../pattern/label';
import { check, oneOf } from '../pattern/leaves';
import { ANYTHING } from '../pattern/logic';
import type { Node } from '../pattern/node';

/** A constant such as `Any` has a hand-written test, so using one does not add the planner to a bundle. */
const constant = <Rule>(
  name: string,
  test: (value: unknown) => boolean,
  node?: Node,
): BuiltMatcher<Rule> => new BooleanMatcher<Rule>(labelAsName(node ?? check(test), name), test);

/**
 * Matches every value. Under a key, the key must still be present.
 * @signature Any: Matcher
 * @example
 * and({ id: Any }).match({ id: null }); // => true
 */
export const Any = /* @__PURE__ */ constant<['anything']>('Any', () => true, ANYTHING);

/**
 * Matches nothing.
 * @signature Never: Matcher
 * @example
 * Never.match(1); // => false
 */
export const Never = /* @__PURE__ */ constant<['is', never, never]>(
  'Never',
  () => false,
  /* @__PURE__ */ oneOf([]),
);

/**
 * Matches `null` and `undefined`.
 * @signature Nil: Matcher
 * @example
 * Nil.match(undefined); // => true
 */
export const Nil = /* @__PURE__ */ constant<['is', null | undefined, null | undefined]>(
  'Nil',
  value => value === null || value === undefined,
  /* @__PURE__ */ oneOf([null, undefined]),
);

/**
 * Matches a whole number.
 * @signature Integer: Matcher
 * @example
 * Integer.match(2.5); // => false
 */
export const Integer = /* @__PURE__ */ constant<['is', number, never]>('Integer', value =>
  Number.isInteger(value),
);

/**
 * Matches a number other than `NaN` and the infinities.
 * @signature Finite: Matcher
 * @example
 * Finite.match(NaN); // => false
 */
export const Finite = /* @__PURE__ */ constant<['is', number, never]>('Finite', value =>
  Number.isFinite(value),
);
