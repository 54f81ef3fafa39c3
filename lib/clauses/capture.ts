import { bindingsOf, testDirectly, type Attempt } from '../pattern/direct';
import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import * as messages from '../support/messages/library';
import type { HandlerBindings, PatternFor } from '../types/clause';
import type { Hint } from '../types/pattern';

/**
 * Gives the bindings of a match, or `undefined` on a miss. The pattern is checked against the value's type.
 * @signature capture(pattern: Pattern, value: T): Bindings | undefined
 * @example
 * capture({ name: bind('name') }, { name: 'Rob', age: 22 }); // => { name: 'Rob' }
 */
export function capture<T, const P extends Hint<T>>(
  pattern: PatternFor<T, P>,
  value: T,
): HandlerBindings<T, P> | undefined;
export function capture(...args: unknown[]): unknown {
  if (args.length !== 2) refuse(messages.needsPatternAndValue(`${CAPTURE}()`), args);
  const attempt: Attempt = {};
  return testDirectly(args[0], args[1], attempt) ? bindingsOf(attempt) : undefined;
}

const CAPTURE = /* @__PURE__ */ builderName('capture', capture);
