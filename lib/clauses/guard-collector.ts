import { Any } from '../builders/constants';
import { ArrayMatcher } from '../matchers/array-matcher';
import { GuardBlockMatcher } from '../matchers/guard-block-matcher';
import type { Handler } from '../pattern/clause';
import type { Keyed } from '../support/kinds';
import { CONDITION, TABLE, type Table } from '../support/protocol';
import { copyOfTable, lookingUp } from './cases';
import type { ClauseSink } from './clause-chain';

/** Makes a guard of each clause, for a match that is built once. */
export class GuardCollector implements ClauseSink {
  readonly guards: GuardBlockMatcher[] = [];
  otherwise: Handler | undefined;
  readonly anything = Any;

  addClause(given: unknown, isQuery: boolean, handler: Handler, condition?: Handler): void {
    const pattern = isQuery ? new ArrayMatcher('and', given as readonly unknown[]) : given;
    const guard = new GuardBlockMatcher<unknown, unknown>(pattern, handler);
    this.guards.push(condition ? Object.assign(guard, { [CONDITION]: condition }) : guard);
  }

  cases(this: void, handlers: Keyed, key: PropertyKey | undefined): Handler {
    const copy = copyOfTable(handlers);
    const table: Table = { key, names: Object.keys(copy) };
    return Object.assign(lookingUp(copy, key), { [TABLE]: table });
  }
}
