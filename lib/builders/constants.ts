import { all, literal } from '../compile/logic-nodes';
import { check, written, type Node } from '../compile/node';
import { BuiltMatcher } from '../matchers/built-matcher';

const constant = <Rule>(name: string, node: () => Node): BuiltMatcher<Rule> =>
  new BuiltMatcher(written(node(), () => name));

/**
 * Matches every value. Under a key, the key must still be present.
 * @example
 * and({ id: Any }).match({ id: null }); // => true
 */
export const Any = /* @__PURE__ */ constant<['anything']>('Any', () => all([]));

/**
 * Matches nothing.
 * @example
 * Never.match(1); // => false
 */
export const Never = /* @__PURE__ */ constant<['is', never, never]>('Never', () => literal([]));

/**
 * Matches `null` and `undefined`.
 * @example
 * Nil.match(undefined); // => true
 */
export const Nil = /* @__PURE__ */ constant<['is', null | undefined, null | undefined]>('Nil', () =>
  literal([null, undefined]),
);

/**
 * Matches a whole number.
 * @example
 * Integer.match(2.5); // => false
 */
export const Integer = /* @__PURE__ */ constant<['is', number, never]>('Integer', () =>
  check(Number.isInteger),
);

/**
 * Matches a number other than `NaN` and the infinities.
 * @example
 * Finite.match(NaN); // => false
 */
export const Finite = /* @__PURE__ */ constant<['is', number, never]>('Finite', () =>
  check(Number.isFinite),
);
