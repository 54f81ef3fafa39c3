import { isArray, isObject } from '../support/kinds';
import { MAX_DEPTH } from './invalid';

/**
 * Whether a part at this depth is made of nothing but keys, primitives and regexes. Then it holds no mistake,
 * be it a literal or an instance, and to tell those two apart costs more than to see this.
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
