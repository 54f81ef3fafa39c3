// Tests the parts of a compiled pattern that are known only at run time. `bound` is given where the
// names that a part binds can matter.
//
// Most parts are strings and numbers. The helpers answer those first and in few instructions, so that an
// engine writes them into their callers. It compares fastest where it has seen one type only.

import { queryDirectly, testDirectly, type Attempt } from '../pattern/direct';
import { peerOf } from '../pattern/peer';
import { isArray } from '../support/kinds';
import { fitsOther, isPresent, type Where } from './other-parts';

export function fits(value: unknown, pattern: unknown, bound?: Attempt, where?: Where): boolean {
  if (typeof pattern === 'string') return typeof value === 'string' && value === pattern;
  if (typeof pattern === 'number' && pattern === pattern)
    return typeof value === 'number' && value === pattern;
  return fitsOther(value, pattern, bound, where);
}

/** As `fits`, for a value that was read from a key of `holder`. The key may be absent. */
export function fitsKey(
  found: unknown,
  pattern: unknown,
  holder: unknown,
  where: Where,
  bound?: Attempt,
): boolean {
  if (typeof pattern === 'string') return typeof found === 'string' && found === pattern;
  if (typeof pattern === 'number' && pattern === pattern)
    return typeof found === 'number' && found === pattern;
  return fitsOther(found, pattern, bound, where, true, holder);
}

export function fitsAny(value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean {
  const mark = bound?.pairs?.length ?? 0;
  for (let index = 0; index < patterns.length; index++) {
    if (fits(value, patterns[index], bound, index)) return true;
    // A failed alternative leaves nothing bound.
    bound?.pairs?.splice(mark);
  }
  return false;
}

export function fitsAnyKey(
  found: unknown,
  patterns: readonly unknown[],
  holder: unknown,
  key: string,
  bound?: Attempt,
): boolean {
  const mayPass =
    found !== undefined ||
    isPresent(holder, key) ||
    (holder != null && patterns.some(pattern => peerOf(pattern)?.isOptional));
  return mayPass && fitsAny(found, patterns, bound);
}

/** For a list that has such a part as an item, which may be a `rest`. */
export function fitsList(value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean {
  if (patterns.some(pattern => typeof pattern === 'object' && pattern))
    return testDirectly(patterns, value, bound ?? {});
  if (!isArray(value) || value.length !== patterns.length) return false;
  // What is left can neither be a `rest` nor bind.
  for (let index = 0; index < patterns.length; index++)
    if (!fits(value[index], patterns[index], undefined, index)) return false;
  return true;
}

const isTag = (pattern: unknown): boolean =>
  typeof pattern === 'string' || (typeof pattern === 'number' && pattern === pattern);

/** The same for a list of two items, the most common case. This avoids making an array. */
export function fitsPair(
  value: unknown,
  first: unknown,
  second: unknown,
  bound?: Attempt,
): boolean {
  if (!isTag(first) || !isTag(second)) return fitsList(value, [first, second], bound);
  return Array.isArray(value) && value.length === 2 && value[0] === first && value[1] === second;
}

/** For the patterns of `when(a, b, …)`. */
export const fitsQuery = (value: unknown, patterns: readonly unknown[], bound?: Attempt): boolean =>
  queryDirectly(patterns, value, bound ?? {});
