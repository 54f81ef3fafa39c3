// A builder is a function, so one that is not called would pass for a predicate that always holds.

import type { Keyed } from './kinds';

const BUILDER = /* @__PURE__ */ Symbol.for('qo-match.builder');

/**
 * Marks a function as a builder, and returns its name. The builder uses that name, so a bundler keeps this call
 * exactly when it keeps the builder.
 */
export function builderName<Name extends string>(name: Name, builder: object): Name {
  Object.defineProperty(builder, BUILDER, { value: name });
  return name;
}

/** The name of a builder of any copy of this package, or `undefined` for another function. */
export const nameOfBuilder = (given: object): string | undefined =>
  (given as Keyed)[BUILDER] as string | undefined;
