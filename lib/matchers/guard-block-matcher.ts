import type { Handler } from '../compile/capture';
import type { Written } from '../compile/node';
import { dispatcher } from '../compile/tier';
import { needFunction } from '../support/arguments';
import { showArgument } from '../support/print';
import { HANDLER, NODE } from '../support/protocol';
import type { Bindings } from '../types/bindings';
import type { CanGuard, Guarded } from '../types/guard';
import type { Infer } from '../types/narrow';
import { BuiltMatcher } from './built-matcher';
import { FUNCTION, Matcher } from './matcher';
import { toNode } from './to-node';

const PATTERN = Symbol('pattern');
const ANSWER = Symbol('answer');

/** A pair, so that a falsy result is not taken for a miss. */
type Answer<Result> = [matched: true, result: Result] | [matched: false, result: false];

/**
 * A pattern with a handler, as `guard` makes it. `match` only tests; `call` runs the handler too.
 * @example
 * new GuardBlockMatcher(Number, n => n - 1).call(1); // => [true, 0]
 */
export class GuardBlockMatcher<const P = unknown, Result = unknown> extends Matcher<
  unknown,
  Answer<Result>
> {
  /** Exists only in the types. */
  declare readonly '~rule': ['allOf', [P]];
  declare readonly '~narrows': Infer<P>;

  /** @internal */
  declare readonly [HANDLER]: Handler;
  /** @internal */
  declare readonly [PATTERN]: Matcher;
  /** @internal */
  declare readonly [ANSWER]: (value: unknown) => unknown;

  constructor(pattern: P, handler: (value: Infer<P>, bindings: Bindings<unknown, P>) => Result);
  constructor(pattern: unknown, handler: unknown) {
    super();
    const run = needFunction('A clause', handler);
    function answer(this: unknown, value: unknown, bindings: unknown): unknown {
      return [true, run.call(this, value, bindings)];
    }
    this[HANDLER] = run;
    this[PATTERN] = new BuiltMatcher(toNode(pattern));
    this[ANSWER] = dispatcher([{ node: this[NODE](), handler: answer }], () => [false, false]);
  }

  /** Whether the value matches. The handler does not run. */
  match(value: CanGuard<P> extends true ? never : unknown): boolean;
  /** Whether the value matches. The handler does not run. */
  match<Value>(value: Value): value is Guarded<Value, P>;
  match(value: unknown): boolean {
    return this[PATTERN].match(value);
  }

  /** `[true, result]`, or `[false, false]` on a miss. */
  override call(value: unknown): Answer<Result> {
    return this[ANSWER].call(undefined, value) as Answer<Result>;
  }

  /** @internal */
  override toString(): string {
    return `guard(${this[PATTERN].toString()}, ${showArgument(this[HANDLER])})`;
  }

  /** @internal */
  override [FUNCTION](): (value: unknown) => unknown {
    return this[ANSWER];
  }

  /** @internal A subclass that overrides `match` means something else than its pattern. */
  override [NODE](): Written {
    return this.match === GuardBlockMatcher.prototype.match ? this[PATTERN][NODE]() : super[NODE]();
  }
}
