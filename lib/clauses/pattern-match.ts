import type { Clause, Handler } from '../pattern/clause';
import { matcherNode } from '../pattern/matcher-node';
import { planMatch } from '../plan/match-planner';
import { dispatcher } from '../plan/tier';
import { needHandler } from '../support/arguments';
import { NotAllGuardMatchersProvidedError } from '../support/errors';
import { isArray, isObject } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import { CONDITION, HANDLER, OUTLINE, type Outline } from '../support/protocol';
import { ReadyMatch } from './ready-match';

function notGuard(given: unknown): never {
  throw new NotAllGuardMatchersProvidedError(
    messages.wrongArgument(messages.NEEDS_GUARDS, show(given)),
  );
}

export function toClause(guard: unknown): Clause {
  if (!isObject(guard) || !guard[HANDLER]) notGuard(guard);
  const condition = guard[CONDITION] as Handler | undefined;
  return { node: matcherNode(guard)!, condition, handler: guard[HANDLER] as Handler };
}

/** Lets `explain` see the clauses of a match. */
export const withOutline = (match: ReadyMatch, outline: Outline): ReadyMatch =>
  Object.defineProperty(match, OUTLINE, { value: () => outline });

/** Tries its guards in order. The first that matches gives the result; if none does, `otherwise`. */
export class PatternMatch extends ReadyMatch {
  constructor(guards: unknown, otherwise: unknown = (): undefined => undefined) {
    if (!isArray(guards)) notGuard(guards);
    super(dispatcher(Array.from(guards, toClause), needHandler(otherwise), planMatch));
    withOutline(this, { guards: [...guards], otherwise });
  }

  /** A compiled match has no guards and is only a `ReadyMatch`, but counts as a `PatternMatch`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance].call(this === PatternMatch ? ReadyMatch : this, value);
  }
}
