import type { Need, Test } from '../read/stand-ins';

/** How to compile a builder whose arguments are plain values, when these are known only at run time. */
export interface Operands {
  readonly count: number;
  /** What each argument must be. */
  readonly need: Need;
  /** The test runs none of the user's code, and never accepts `undefined`. */
  readonly isPure: boolean;
  readonly write: Test;
}

/** What the compiler knows of one builder, beyond what it learns by calling it. */
export interface Builder {
  /** The index of its first argument that is a pattern. The builder must hold these, and not look into them. */
  readonly firstPattern?: number;
  /** The keys that lead to those patterns, for a message. */
  readonly path?: readonly number[];
  /** It matches if any of its patterns does, so a list of constants can be spread into it. */
  readonly takesAlternatives?: boolean;
  /** It reads object literals in a way of its own: those that it is given, or nested ones too. */
  readonly readsLiterals?: 'outermost' | 'nested';
  /** It tests many items, so a name that is bound inside it collects an array. */
  readonly loops?: boolean;
  /** Its result has no `toFunction()` that only tests. */
  readonly givesNoTest?: boolean;
  /** Builds the same pattern out of builders that can be compiled. */
  readonly rewrite?: (...args: never[]) => unknown;
  readonly operands?: Operands;
}
