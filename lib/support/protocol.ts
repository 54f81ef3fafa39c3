// How two copies of this package work together, such as the ESM and CommonJS builds, or two releases. A matcher
// describes itself as a `Peer`. Later versions may add members to these types, but must keep these.

export const VERSION = 2;

/** A matcher's method. It takes the caller's `VERSION`, and gives a `Peer`. */
export const AS_PEER = /* @__PURE__ */ Symbol.for('qo-match.node');

/** The property that holds a guard's handler. */
export const HANDLER = /* @__PURE__ */ Symbol.for('qo-match.handler');

/** The property that holds the condition, on a guard that `whenIf` made. */
export const CONDITION = /* @__PURE__ */ Symbol.for('qo-match.condition');

/** A method of a `PatternMatch` that is not compiled. It gives an `Outline`, for `explain`. */
export const OUTLINE = /* @__PURE__ */ Symbol.for('qo-match.outline');

export interface Outline {
  readonly guards: readonly unknown[];
  readonly otherwise: unknown;
}

/** The property that holds a `Table`, on the handler that `cases` made. */
export const TABLE = /* @__PURE__ */ Symbol.for('qo-match.table');

export interface Table {
  readonly key: PropertyKey | undefined;
  readonly names: readonly string[];
}

/** Set on the `AsyncPatternError` for a schema's promise, which bad data can cause. */
export const FROM_SCHEMA = /* @__PURE__ */ Symbol.for('qo-match.from-schema');

/** One binding. `bind` adds its deep equality, so that compiled code can compare without bundling that. */
export type Pair = [name: string, value: unknown, isEqual?: (a: unknown, b: unknown) => boolean];

/** What a matcher tells another copy about itself. */
export interface Peer {
  readonly version: number;
  /** The names that it may bind. */
  readonly names: readonly string[];
  /** One of them is also a key of `Object.prototype`. Release 0.2.0 does not say. */
  readonly hasInheritedName?: boolean;
  /** It calls none of the user's code but getters. */
  readonly isPure: boolean;
  /** It accepts an absent key, as `undefined`. */
  readonly isOptional: boolean;
  /** Levels of pattern. */
  readonly depth: number;
  /** Only on a `rest()`: the pattern for its slice, if it has one. */
  readonly rest: readonly Peer[] | undefined;
  /** Adds what it binds to `pairs`. A name that is there already must be equal. */
  readonly test: (value: unknown, pairs: Pair[]) => boolean;
  /** The expression that builds it. */
  readonly text: () => string;
  /** As `test`, but says where the value misses. A copy that holds no `explain` cannot. */
  readonly findMisses?: ((value: unknown, pairs: Pair[], inquiry: Inquiry) => Miss[]) | undefined;
}

export interface Inquiry {
  /** Something to the left has missed, so the user's predicates must not run. */
  readonly hasMissed: boolean;
  /** The value is untrusted input, as in `toSchema`. */
  readonly isValidating: boolean;
}

/** One place where a value differs from a pattern. */
export interface Miss {
  readonly path: readonly unknown[];
  /** The pattern at that place. */
  readonly expected: () => string;
  readonly actual: unknown;
  readonly isAbsent: boolean;
  /** A schema's own message. */
  readonly detail: string | undefined;
  /** Set if the test threw, which a validator takes for a mismatch. */
  readonly failure?: Failure;
}

export type Failure = 'threw' | 'tooDeep' | 'promised';
