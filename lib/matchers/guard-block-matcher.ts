import type { Handler } from '../compile/capture';
import { dispatcher } from '../compile/tier';
import { needHandler } from '../support/arguments';
import { showArgument } from '../support/print';
import { HANDLER, NODE } from '../support/protocol';
import type { Unstated } from '../types/basics';
import type { HandlerBindings } from '../types/clause';
import type { Infer } from '../types/narrow';
import { BuiltMatcher } from './built-matcher';
import { FUNCTION, type Matcher } from './matcher';
import { toNode } from './to-node';

const ANSWER = Symbol();

/** A pair, so that a falsy result is not taken for a miss. */
type Answer<Result> = [matched: true, result: Result] | [matched: false, result: false];

/** A pattern with a handler. `match` only tests; `call` and `toFunction()` run the handler too. */
export interface GuardBlockMatcher<in out P = Unstated, Result = unknown> extends Matcher<
  unknown,
  Answer<Result>
> {
  /** Exists only in the types. */
  readonly '~rule': ['allOf', [P]];
  readonly '~narrows': Infer<P>;
  /** Whether the value matches. The handler does not run. */
  match: BuiltMatcher<['allOf', [P]]>['match'];
}

/** Declared apart from the class, because its `call` does not answer as its parent's does. */
interface GuardBlockMatcherConstructor {
  new <const P, Result>(
    pattern: P,
    handler: (value: Infer<P>, bindings: HandlerBindings<unknown, P>) => Result,
  ): GuardBlockMatcher<P, Result>;
  readonly prototype: GuardBlockMatcher;
}

/**
 * A pattern with a handler, as `guard` makes it.
 * @example
 * new GuardBlockMatcher(Number, n => n - 1).call(1); // => [true, 0]
 */
export const GuardBlockMatcher = class extends BuiltMatcher<['unsure']> {
  declare readonly [HANDLER]: Handler;
  declare readonly [ANSWER]: (value: unknown) => unknown;

  constructor(pattern: unknown, handler: unknown) {
    super(toNode(pattern));
    const given = (this[HANDLER] = needHandler(handler));
    function answer(this: unknown, ...args: Parameters<Handler>): unknown {
      return [true, given.apply(this, args)];
    }
    this[ANSWER] = dispatcher([{ node: this[NODE](), handler: answer }], () => [false, false]);
  }

  // @ts-expect-error -- see GuardBlockMatcherConstructor
  override call(value: unknown): unknown {
    return this[ANSWER].call(undefined, value);
  }

  override toString(): string {
    return `guard(${super.toString()}, ${showArgument(this[HANDLER])})`;
  }

  override [FUNCTION](): (value: unknown) => unknown {
    return this[ANSWER];
  }
} as unknown as GuardBlockMatcherConstructor;
