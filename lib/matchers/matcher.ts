import { capture } from '../compile/capture';
import { effect, written, type Written } from '../compile/node';
import { isObject } from '../support/kinds';
import { NODE } from '../support/protocol';
import { verdict } from '../support/verdict';
import type { Once } from '../types/basics';
import type { HandlerBindings } from '../types/clause';
import type { CanGuard, TypeGuard } from '../types/guard';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The method behind `toFunction`. Subclasses override it, and so leave the public types alone. */
export const FUNCTION = Symbol();

/** A guard's function answers with its pair. Every other is a test, and a type guard where it can be. */
type FunctionOf<Self> = Self extends {
  call(value: unknown): infer Answer extends readonly unknown[];
}
  ? (value: unknown) => Answer
  : CanGuard<Self> extends true
    ? TypeGuard<Self>
    : (value: unknown) => boolean;

/**
 * The base of every matcher. A subclass implements `match` alone, and then works everywhere.
 * `T` is the type that it narrows to.
 * @example
 * class Even extends Matcher<number> {
 *   match(value: unknown) { return typeof value === 'number' && value % 2 === 0; }
 * }
 * and({ id: new Even() }).match({ id: 4 }); // => true
 */
export abstract class Matcher<T = unknown, Answer = boolean> {
  /** Exists only in the types. */
  declare readonly '~narrows': T;

  /** Whether the value matches. */
  abstract match(value: unknown): boolean;

  /** The same as `match`, under Qo's name. */
  call(value: unknown): Answer {
    return verdict(this.match(value), this) as Answer;
  }

  /** A function of one argument, for `filter`, `find` and `map`. */
  toFunction<Self>(this: Self): Once<Self, { type: FunctionOf<Self> }>;
  toFunction(): unknown {
    return this[FUNCTION]();
  }

  /** The bindings of a match, or `undefined` on a miss. */
  capture<Self, Value>(this: Self, value: Value): HandlerBindings<Value, Self> | undefined;
  capture(value: unknown): unknown {
    return capture(this[NODE](), value);
  }

  /** The expression that builds this matcher. */
  toString(): string {
    return `new ${this.constructor.name}()`;
  }

  /** Lets Jest and Vitest use a matcher inside `toEqual`. */
  asymmetricMatch(value: unknown): boolean {
    return this[NODE]().run(value);
  }

  /** Lets a matcher stand on the right of `instanceof`. */
  [Symbol.hasInstance](value: unknown): boolean {
    return this[NODE]().run(value);
  }

  /** @internal With `toAsymmetricMatcher`, how Jest and Vitest print a matcher. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  /** @internal */
  toAsymmetricMatcher(): string {
    return this.toString();
  }

  /** @internal How `console.log` prints a matcher. */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  [FUNCTION](): (value: unknown) => unknown {
    return this[NODE]().run;
  }

  /** @internal */
  [NODE](): Written {
    return written(
      effect(value => verdict(this.match(value), this)),
      () => this.toString(),
    );
  }
}

/**
 * Whether a value is a matcher, also one from another copy of this package.
 * @example
 * isMatcher(Any); // => true
 */
export const isMatcher = (value: unknown): value is Matcher<unknown, unknown> =>
  isObject(value) && NODE in value;
