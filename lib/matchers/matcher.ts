import { labelAsValue } from '../pattern/label';
import { effect } from '../pattern/leaves';
import { NODE } from '../pattern/matcher-node';
import type { Written } from '../pattern/node';
import { toPeer } from '../pattern/to-peer';
import { capture } from '../pattern/walk';
import { detached } from '../support/arguments';
import { isObject } from '../support/kinds';
import { AS_PEER } from '../support/protocol';
import { verdict } from '../support/verdict';
import type { Once } from '../types/basics';
import type { HandlerBindings } from '../types/clause';
import type { CanGuard, TypeGuard } from '../types/guard';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The method behind `toFunction`. Subclasses override it, and so leave the public types alone. */
export const FUNCTION = /* @__PURE__ */ Symbol('function');

/** The method that returns the original matcher. A clone or a proxy needs it, since it has no private fields. */
export const ORIGINAL = /* @__PURE__ */ Symbol('original');

/** Marks a builder's matcher, which skips the set-up for users' subclasses. `caseOf` makes these on each call. */
export const FROM_BUILDER = /* @__PURE__ */ Symbol('from builder');

/** A guard's function returns a pair. Any other returns a boolean, and is a type guard where it can be. */
type FunctionOf<Self> = Self extends {
  call(value: unknown): infer Answer extends readonly unknown[];
}
  ? (value: unknown) => Answer
  : CanGuard<Self> extends true
    ? TypeGuard<Self>
    : (value: unknown) => boolean;

/** Checks the `this` of a method, which is missing if the method was passed on without its object. */
export const attached = <Self extends Matcher<unknown, unknown>>(
  self: Self,
  method: string,
): Self => ((self as Self | undefined)?.[NODE] ? self : detached(method));

const ask = (matcher: Matcher<unknown, unknown>, value: unknown): boolean =>
  verdict(matcher.match(value), matcher);

/**
 * The base of every matcher. A subclass implements `match` alone, and then works everywhere.
 * `T` is the type that it narrows to.
 * @example
 * class Even extends Matcher<number> {
 *   match(value: unknown) {
 *     return typeof value === 'number' && value % 2 === 0;
 *   }
 * }
 * and({ id: new Even() }).match({ id: 4 }); // => true
 */
export abstract class Matcher<T = unknown, Answer = boolean> {
  /** Exists only in the types. */
  declare readonly '~narrows': T;

  /** @internal */
  constructor(origin?: unknown) {
    if (origin === FROM_BUILDER) return;
    // The variable matters: V8 allocates a function that is assigned directly to a property in the slower old heap.
    const original = (): this => this;
    this[ORIGINAL] = original;
    // A test runner prints a clone, on which a subclass's own `toString` would miss its private fields.
    if (this[NODE] === Matcher.prototype[NODE])
      Object.defineProperty(this, 'toString', {
        value: this.toString.bind(this),
        writable: true,
        configurable: true,
      });
  }

  /**
   * Says whether the value matches.
   * @signature match(value: unknown): boolean
   */
  abstract match(value: unknown): boolean;

  /**
   * The same as `match`, under Qo's name.
   * @signature call(value: unknown): boolean
   */
  call(value: unknown): Answer {
    return ask(attached(this, 'call'), value) as Answer;
  }

  // No call matches the first overload. It makes TypeScript compare these methods loosely, so that a matcher from
  // another release still counts as a `Matcher`.
  toFunction(this: never): unknown;
  /**
   * Gives the test as a function of one argument, for `filter`, `find` and `map`.
   * @signature toFunction(): (value: unknown) => boolean
   */
  toFunction<Self>(this: Self): Once<Self, { type: FunctionOf<Self> }>;
  toFunction(): unknown {
    return attached(this, 'toFunction')[FUNCTION]();
  }

  capture(this: never, value: never): unknown;
  /**
   * Gives the bindings of a match, or `undefined` on a miss.
   * @signature capture(value: unknown): Bindings | undefined
   */
  capture<Self, Value>(this: Self, value: Value): HandlerBindings<Value, Self> | undefined;
  capture(value: unknown): unknown {
    return capture(attached(this, 'capture')[NODE](), value);
  }

  /**
   * Gives the expression that builds this matcher.
   * @signature toString(): string
   */
  toString(): string {
    return `new ${this.constructor.name}()`;
  }

  /**
   * Lets Jest and Vitest use a matcher inside `toEqual`.
   * @signature asymmetricMatch(value: unknown): boolean
   */
  asymmetricMatch(value: unknown): boolean {
    return ask(attached(this, 'asymmetricMatch')[ORIGINAL](), value);
  }

  /** Lets a matcher stand on the right of `instanceof`. */
  [Symbol.hasInstance](value: unknown): boolean {
    return ask(this, value);
  }

  /** @internal With `toAsymmetricMatcher`, how Jest and Vitest print a matcher. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  /** @internal */
  toAsymmetricMatcher(): string {
    return this[ORIGINAL]().toString();
  }

  /** @internal Without this a matcher would be stored as `{}`, a pattern that matches nearly everything. */
  toJSON(): unknown {
    return { $matcher: this.toAsymmetricMatcher() };
  }

  /** @internal How `console.log` prints a matcher. */
  [INSPECT](): string {
    return this[ORIGINAL]().toString();
  }

  /** @internal For a builder's matcher, and one that was made without the constructor. */
  [ORIGINAL](): this {
    return this;
  }

  /** @internal */
  [FUNCTION](): (value: unknown) => unknown {
    return value => ask(this, value);
  }

  /** @internal */
  [NODE](): Written {
    const node = effect(value => ask(this, value));
    return labelAsValue(node, this);
  }

  /** @internal How `caseOf` and other copies of this package get at the matcher's test: see `support/protocol.ts`. */
  [AS_PEER](version?: number): unknown {
    return toPeer(this[NODE](), version);
  }
}

/**
 * Says whether a value is a matcher, from this or another copy of the package.
 * @signature isMatcher(value: unknown): boolean
 * @example
 * isMatcher(Any); // => true
 */
export const isMatcher = (value: unknown): value is Matcher<unknown, unknown> =>
  isObject(value) && AS_PEER in value;
