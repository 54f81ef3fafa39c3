import type { Handler } from '../compile/capture';
import type { Clause } from '../compile/rows';
import { dispatcher } from '../compile/tier';
import { nodeOfMatcher } from '../matchers/to-node';
import { needHandler } from '../support/arguments';
import { NotAllGuardMatchersProvidedError } from '../support/errors';
import { isArray, isObject } from '../support/kinds';
import { show } from '../support/print';
import { HANDLER } from '../support/protocol';

const RUN = Symbol();

type AnyGuard = { call(value: unknown): readonly unknown[] };
type ResultOf<Guard extends AnyGuard> = Extract<ReturnType<Guard['call']>, [true, unknown]>[1];

/** Clauses that are ready to run, as `match` gives them. */
export interface PatternMatch<in Input = unknown, out Result = unknown> {
  /** The result of the first clause that matches. */
  call(value: Input): Result;

  /** The same as a function of one argument. It hands its `this` to the handlers. */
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

function notGuard(given: unknown): never {
  throw new NotAllGuardMatchersProvidedError(
    `PatternMatch needs an array of guard(), but got ${show(given)}.`,
  );
}

const toClause = (guard: unknown): Clause =>
  isObject(guard) && guard[HANDLER]
    ? { node: nodeOfMatcher(guard)!, handler: guard[HANDLER] as Handler }
    : notGuard(guard);

/**
 * The engine behind `match`: guards that are tried in order, and a handler for when none matches.
 * @example
 * new PatternMatch([guard(Number, n => n + 1)], () => 0).call(1); // => 2
 */
export const PatternMatch = class {
  declare readonly [RUN]: (value: unknown) => unknown;

  constructor(guards: unknown, otherwise: unknown = (): undefined => undefined) {
    this[RUN] = dispatcher(
      isArray(guards) ? Array.from(guards, toClause) : notGuard(guards),
      needHandler(otherwise),
    );
  }

  call(value: unknown): unknown {
    const run = this[RUN];
    return run(value);
  }

  toFunction(): (value: unknown) => unknown {
    return this[RUN];
  }
} as PatternMatchConstructor;
