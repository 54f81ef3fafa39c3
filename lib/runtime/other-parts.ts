// Tests an unknown part that is neither a string nor a number.

import { SKIPPED, testDirectly, type Attempt } from '../pattern/direct';
import { isOfClass, knownClasses } from '../pattern/functions';
import { pathAlong } from '../pattern/path';
import { nameOfBuilder } from '../support/builder-mark';
import { ABSENT, readKey } from '../support/keys';
import { isFunction, isObject, isSame, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';

/** A key or an index, or all those that lead to a part. */
export type Where = string | number | readonly (string | number)[];

export const isPresent = (holder: unknown, where: Where): boolean =>
  readKey(holder, typeof where === 'object' ? where[where.length - 1] : where) !== ABSENT;

/** Whether a function is a plain arrow. It uses `in`, since reading `prototype` is several times slower. */
const isMereArrow = (pattern: Keyed): boolean =>
  !('prototype' in pattern) && !pattern['~standard'] && !pattern.ast && !nameOfBuilder(pattern);

export function fitsOther(
  found: unknown,
  pattern: unknown,
  bound: Attempt | undefined,
  where: Where | undefined,
  isKeyed?: boolean,
  holder?: unknown,
): boolean {
  const isThere = found !== undefined || !isKeyed || isPresent(holder, where!);
  if (!isObject(pattern)) return isThere && isSame(pattern, found);
  if (isFunction(pattern) && isMereArrow(pattern))
    return isThere && verdict(pattern(found), pattern);
  const known = isFunction(pattern) && knownClasses.get(pattern);
  if (known) return isThere && isOfClass(known, found);
  // Only an optional pattern accepts an absent key. Without a holder nothing matches, but the pattern is still checked.
  const value = isThere ? found : holder == null ? SKIPPED : ABSENT;
  const path = pathAlong(typeof where === 'object' ? where : where === undefined ? [] : [where]);
  return testDirectly(pattern, value, bound ?? {}, path);
}
