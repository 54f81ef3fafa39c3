import { ArrayMatcher } from '../matchers/array-matcher';
import { GuardBlockMatcher } from '../matchers/guard-block-matcher';
import { needHandler } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import type { AnyList } from '../types/basics';
import type { HandlerBindings } from '../types/clause';
import type { Infer } from '../types/infer';
import type { Hint } from '../types/pattern';
import type { AsOne } from '../types/rule';

/**
 * Makes one clause that stands alone. Several patterns are read as `and`. Without a handler, the result is the
 * value itself.
 * @signature guard(...patterns: Pattern[], handler?: (value, bindings) => Result): GuardBlockMatcher
 * @example
 * guard(Number, n => n - 1).call(1); // => [true, 0]
 * guard(Number, n => n - 1).call('a'); // => [false, false]
 */
export function guard<const P extends Hint<unknown>, Result>(
  pattern: P,
  handler: (value: Infer<P>, bindings: HandlerBindings<unknown, P>) => Result,
): GuardBlockMatcher<P, Result>;
/** A pattern whose result is the value itself. */
export function guard<const P extends Hint<unknown>>(pattern: P): GuardBlockMatcher<P, Infer<P>>;
/** Patterns, read as `and`, with a handler. */
export function guard<const Ps extends readonly [unknown, unknown, ...AnyList], Result>(
  ...args: [
    ...patterns: Ps,
    handler: (value: Infer<AsOne<Ps>>, bindings: HandlerBindings<unknown, AsOne<Ps>, Ps>) => Result,
  ]
): GuardBlockMatcher<AsOne<Ps>, Result>;
export function guard(...args: unknown[]): unknown {
  const handler =
    args.length > 1 ? needHandler(args.pop(), `${GUARD}()`) : (value: unknown): unknown => value;
  return new GuardBlockMatcher(
    args.length === 1 ? args[0] : new ArrayMatcher('and', args),
    handler,
  );
}

const GUARD = /* @__PURE__ */ builderName('guard', guard);
