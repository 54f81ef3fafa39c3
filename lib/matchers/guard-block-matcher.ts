import type { Handler } from '../pattern/clause';
import { NODE } from '../pattern/matcher-node';
import { toNode } from '../pattern/to-node';
import { PLANNER } from '../plan/planner';
import { dispatcher, tester } from '../plan/tier';
import { needHandler } from '../support/arguments';
import { showArgument } from '../support/print';
import { HANDLER } from '../support/protocol';
import type { Unstated } from '../types/basics';
import type { HandlerBindings } from '../types/clause';
import type { Infer } from '../types/infer';
import { attached, FUNCTION } from './matcher';
import { NodeMatcher } from './node-matcher';

const ANSWER = /* @__PURE__ */ Symbol('answer');

/** A pair, so that a falsy result is not taken for a miss. */
type Answer<Result> = [matched: true, result: Result] | [matched: false, result: false];

const paired = (handler: Handler): Handler =>
  function (value, bindings) {
    return [true, handler.call(this, value, bindings)];
  };

const unmatched = (): Answer<never> => [false, false];

/**
 * A pattern with a handler, as `guard` makes it. `match` only tests; `call` and `toFunction()` run
 * the handler too.
 * @signature new GuardBlockMatcher(pattern: Pattern, handler: (value, bindings) => Result)
 * @example
 * new GuardBlockMatcher(Number, n => n - 1).call(1); // => [true, 0]
 */
export class GuardBlockMatcher<const in out P = Unstated, Result = unknown> extends NodeMatcher<
  ['allOf', [P]],
  Answer<Result>
> {
  /** @internal */
  declare readonly [HANDLER]: Handler;
  /** @internal */
  declare readonly [ANSWER]: (value: unknown) => unknown;

  constructor(
    pattern: P,
    handler: (value: Infer<P>, bindings: HandlerBindings<unknown, P>) => Result,
  ) {
    const node = toNode(pattern);
    super(node, tester(node, PLANNER));
    this[HANDLER] = needHandler(handler);
    const clause = { node: this[NODE](), condition: undefined, handler: paired(this[HANDLER]) };
    this[ANSWER] = dispatcher([clause], unmatched, PLANNER);
  }

  /** `[true, result]` on a match, and `[false, false]` on a miss. */
  override call(value: unknown): Answer<Result> {
    return attached(this, 'call')[ANSWER].call(undefined, value) as Answer<Result>;
  }

  /** @internal */
  override toString(): string {
    return `guard(${super.toString()}, ${showArgument(this[HANDLER])})`;
  }

  /** @internal */
  override [FUNCTION](): (value: unknown) => unknown {
    return this[ANSWER];
  }
}
