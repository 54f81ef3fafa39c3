import { isObject, prototypeOf } from './kinds';
import * as messages from './messages/library';
import { show } from './print';

const BRAND = /* @__PURE__ */ Symbol.for('qo-match.error');

/**
 * The base of every error that this package throws.
 * @example
 * new NoMatchError(1) instanceof QoError; // => true
 */
export class QoError extends Error {
  /** @internal The class's name, which a minifier cannot change. */
  static title = 'QoError';

  /** @internal Lets `instanceof` work across copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (isObject(value) &&
        BRAND in value &&
        // A user's subclass inherits its title, and is not known to other copies.
        (this === QoError ||
          (value[BRAND] === this.title &&
            this.title !== (prototypeOf(this) as typeof QoError).title)))
    );
  }

  constructor(message?: string) {
    super(message);
    this.name = new.target.title;
    Object.defineProperty(this, BRAND, { value: this.name });
  }
}

/**
 * A pattern, a handler or a builder's argument cannot be used.
 * @example
 * range(9, 1); // throws InvalidPatternError
 */
export class InvalidPatternError extends QoError {
  /** @internal */
  static override title = 'InvalidPatternError';
}

/**
 * A query or a clause has no pattern.
 * @example
 * new ArrayMatcher('and', []); // throws NoMatchersProvidedError
 */
export class NoMatchersProvidedError extends QoError {
  /** @internal */
  static override title = 'NoMatchersProvidedError';

  constructor(message: string = messages.NO_PATTERN) {
    super(message);
  }
}

/**
 * A match has more than one ending.
 * @example
 * match(m => {
 *   m.else();
 *   m.else();
 * }); // throws MultipleElseClausesError
 */
export class MultipleElseClausesError extends QoError {
  /** @internal */
  static override title = 'MultipleElseClausesError';
}

/**
 * `new PatternMatch` was given something other than an array of guards.
 * @example
 * new PatternMatch([and(1) as never]); // throws NotAllGuardMatchersProvidedError
 */
export class NotAllGuardMatchersProvidedError extends QoError {
  /** @internal */
  static override title = 'NotAllGuardMatchersProvidedError';
}

/**
 * A predicate, condition or schema gave a promise.
 * @example
 * and(async () => false).match(1); // throws AsyncPatternError
 */
export class AsyncPatternError extends QoError {
  /** @internal */
  static override title = 'AsyncPatternError';
}

/**
 * Data is circular, or too deep to follow.
 * @example
 * const endless: Matcher = lazy(() => endless);
 * endless.match(1); // throws DepthLimitError
 */
export class DepthLimitError extends QoError {
  /** @internal */
  static override title = 'DepthLimitError';
}

/**
 * `exhaustive()` or `assertMatch` met a value that nothing matched. It is kept as `value`.
 * @example
 * assertMatch(String, 1); // throws NoMatchError
 */
export class NoMatchError extends QoError {
  /** @internal */
  static override title = 'NoMatchError';

  declare readonly value: unknown;

  constructor(value: unknown, message = messages.noMatch(show(value))) {
    super(message);
    this.value = value;
  }
}
