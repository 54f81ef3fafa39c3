// `PatternMatch` as users see it, with the types that a class cannot state itself.

import type { UseToFunction } from '../types/remedies';
import { PatternMatch as Engine } from './pattern-match';

type AnyGuard = { call(value: unknown): readonly unknown[] };
type ResultOf<Guard extends AnyGuard> = Extract<ReturnType<Guard['call']>, [true, unknown]>[1];

/** Clauses that are ready to run, as `match` gives them. */
export type PatternMatch<Input = unknown, Result = unknown> = ReadyClauses<
  UseToFunction,
  Input,
  Result
>;

/** Nothing reads `_Remedy`. It is there so that its advice appears in compile errors: see `types/remedies.ts`. */
interface ReadyClauses<_Remedy, in Input, out Result> {
  /**
   * Runs the match on a value, and gives the result.
   * @signature call(value: Input): Result
   */
  call(value: Input): Result;

  /**
   * Gives the match as a function of one argument, which hands its `this` to the handlers.
   * @signature toFunction(): (value: Input) => Result
   */
  toFunction(): (value: Input) => Result;
}

/** Declared apart from the class, since a constructor's own signature cannot infer the result. */
interface PatternMatchConstructor {
  new <Guard extends AnyGuard = never, Otherwise = undefined>(
    guards: readonly Guard[],
    ...otherwise: [] | [otherwise: (value: unknown) => Otherwise]
  ): PatternMatch<unknown, ResultOf<Guard> | Otherwise>;
  readonly prototype: PatternMatch<never>;
}

/**
 * A reusable match, as `match` and `matchAll` give it. The constructor takes guards, which are tried in order,
 * and a handler for when none matches.
 * @signature new PatternMatch(guards: GuardBlockMatcher[], otherwise?: (value) => Result)
 * @example
 * new PatternMatch([guard(Number, n => n + 1)], () => 0).call(1); // => 2
 */
export const PatternMatch = Engine as unknown as PatternMatchConstructor;
