import type { Clause, Handler } from '../pattern/clause';
import { matcherNode } from '../pattern/matcher-node';
import { PLANNER } from '../plan/planner';
import { dispatcher } from '../plan/tier';
import { detached, needHandler } from '../support/arguments';
import { NotAllGuardMatchersProvidedError } from '../support/errors';
import { isArray, isObject } from '../support/kinds';
import { show } from '../support/print';
import { HANDLER } from '../support/protocol';

export const RUN = /* @__PURE__ */ Symbol('run');

/** The property that holds the condition, on a guard that `whenIf` made. */
export const CONDITION = /* @__PURE__ */ Symbol('condition');

function notGuard(given: unknown): never {
  throw new NotAllGuardMatchersProvidedError(
    `PatternMatch needs an array of guard(), but got ${show(given)}.`,
  );
}

function toClause(guard: unknown): Clause {
  if (!isObject(guard) || !guard[HANDLER]) notGuard(guard);
  const condition = guard[CONDITION] as Handler | undefined;
  return { node: matcherNode(guard)!, condition, handler: guard[HANDLER] as Handler };
}

/** Tries its guards in order. The first that matches gives the result; if none does, `otherwise`. */
export class PatternMatch {
  declare readonly [RUN]: (value: unknown) => unknown;

  constructor(guards: unknown, otherwise: unknown = (): undefined => undefined) {
    if (!isArray(guards)) notGuard(guards);
    this[RUN] = dispatcher(Array.from(guards, toClause), needHandler(otherwise), PLANNER);
  }

  call(this: PatternMatch | undefined, value: unknown): unknown {
    return (this?.[RUN] ?? detached('call'))(value);
  }

  toFunction(this: PatternMatch | undefined): (value: unknown) => unknown {
    return this?.[RUN] ?? detached('toFunction');
  }
}
