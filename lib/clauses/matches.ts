import { testDirectly } from '../pattern/direct';
import { toNode } from '../pattern/to-node';
import { PLANNER } from '../plan/planner';
import { tester } from '../plan/tier';
import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import * as messages from '../support/messages/library';
import type { PatternFor } from '../types/clause';
import type { CanGuardOn, Guarded, TestOf } from '../types/guard';
import type { Hint } from '../types/pattern';

/**
 * Says whether a value matches, and narrows its type. Without a value it gives a function for `filter` or
 * `find`. The pattern is checked against the type of the value or of the items.
 * @signature matches(pattern: Pattern): (value: T) => boolean
 * @signature matches(pattern: Pattern, value: T): boolean
 * @example
 * [{ role: 'admin' }, { role: 'guest' }].filter(matches({ role: 'admin' })); // => [{ role: 'admin' }]
 */
export function matches<T, const P extends Hint<T>>(pattern: PatternFor<T, P>): TestOf<T, P>;
/** Whether the value matches. This pattern is unsure of `null` or `undefined`, so it narrows nothing. */
// The choice is made by the number of arguments, which keeps this overload out of compile errors.
export function matches<T, const P extends Hint<T>>(
  pattern: PatternFor<T, P>,
  ...value: CanGuardOn<T, P> extends false ? [value: T] : [value: T, none: never]
): boolean;
/**
 * Whether the value matches. It narrows the value.
 * @example
 * matches({ id: Integer }, { id: 7 }); // => true
 */
export function matches<T, const P extends Hint<T>>(
  pattern: PatternFor<T, P>,
  value: T,
): value is Guarded<T, P, P>;
export function matches(...args: unknown[]): unknown {
  const [pattern, value] = args;
  if (args.length === 1) return tester(toNode(pattern), PLANNER);
  if (args.length !== 2) refuse(messages.needsOneValue(`${MATCHES}()`), args);
  return testDirectly(pattern, value, {});
}

const MATCHES = /* @__PURE__ */ builderName('matches', matches);
