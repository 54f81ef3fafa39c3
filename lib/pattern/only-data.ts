import { isArray, isObject } from '../support/kinds';
import { MAX_DEPTH } from './invalid';

/**
 * Whether a part holds only primitives, regexes and objects of those. Such a part cannot be an invalid pattern, and
 * this test is quicker than the full check.
 */
export function isOnlyData(part: unknown, depth: number): boolean {
  if (!isObject(part) || part instanceof RegExp) return true;
  if (depth > MAX_DEPTH || isArray(part) || ArrayBuffer.isView(part)) return false;
  let hasKeys = false;
  for (const key in part) {
    if (!isOnlyData(part[key], depth + 1)) return false;
    hasKeys = true;
  }
  return hasKeys;
}
