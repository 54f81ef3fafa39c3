import { holds, type Handler } from '../pattern/clause';
import { bindingsOf, queryDirectly, testDirectly, type Attempt } from '../pattern/direct';
import { isOnlyData } from '../pattern/only-data';
import type { Path } from '../pattern/path';

export interface ClauseAttempt extends Attempt {
  /** True while every part so far was plain data. After one that is not, stop checking: later ones seldom are. */
  isAllData: boolean;
}

function maySkip(this: ClauseAttempt, part: unknown, path: Path): boolean {
  return (this.isAllData &&= isOnlyData(part, path.length + 2));
}

export const newAttempt = (): ClauseAttempt => ({
  pairs: undefined,
  hasInheritedName: false,
  isAllData: true,
  maySkip,
});

/** Tests one clause of a `caseOf`. On a match, the attempt holds its bindings. */
export const tryDirectly = (
  value: unknown,
  attempt: Attempt,
  pattern: unknown,
  isQuery: boolean,
  condition: Handler | undefined,
): boolean =>
  isQuery
    ? queryDirectly(pattern as readonly unknown[], value, attempt)
    : testDirectly(pattern, value, attempt) &&
      (!condition || holds(condition, value, bindingsOf(attempt)));
