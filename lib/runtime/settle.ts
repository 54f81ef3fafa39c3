// Checks a raw pattern as `match` does, and gives a raw copy that later changes do not reach.

import { bundledReader } from '../clauses/bundled';
import { formOf, isShape } from '../pattern/forms';
import { MAX_DEPTH, secondRest } from '../pattern/invalid';
import { below, TOP, type Path } from '../pattern/path';
import { checkPlace, isRest, peerOf } from '../pattern/peer';
import { rawLeafTest } from '../pattern/raw-leaves';
import { isMap } from '../support/built-ins';
import { keysOf } from '../support/keys';
import { isArray, isFunction, isObject, type AnyFunction, type Keyed } from '../support/kinds';

function settleList(patterns: readonly unknown[], path: Path): unknown[] {
  let isAfterRest = false;
  return Array.from(patterns, (part, index) => {
    const place = below(path, index);
    if (!isRest(part)) return settle(part, place);
    if (isAfterRest) secondRest(place);
    isAfterRest = true;
    return part;
  });
}

export function settle(pattern: unknown, path: Path): unknown {
  if (!isObject(pattern)) return pattern;
  const peer = peerOf(pattern);
  if (peer) {
    checkPlace(peer, path);
    return pattern;
  }
  const settleEntry = ([key, part]: unknown[]): [PropertyKey, unknown] => [
    key as PropertyKey,
    settle(part, below(path, key)),
  ];
  const form = formOf(pattern, path);
  if (form === 'list') return settleList(pattern as never, path);
  if (form === 'shape')
    return Object.fromEntries(keysOf(pattern).map(key => settleEntry([key, pattern[key]])));
  if (form === 'entries') return new Map(Array.from(pattern as never, settleEntry));
  return form === 'function' ? pattern : rawLeafTest(form, pattern);
}

export const pathAlong = (keys: readonly unknown[]): Path =>
  keys.reduce<Path>((path, key) => below(path, key), TOP);

/** The names that a raw pattern may bind. */
export function namesIn(pattern: unknown, depth = 0): readonly string[] {
  const peer = peerOf(pattern);
  if (peer || !isObject(pattern) || depth > MAX_DEPTH) return peer?.names ?? [];
  const parts = isMap(pattern)
    ? [...pattern.values()]
    : isArray(pattern) || isShape(pattern)
      ? keysOf(pattern).map(key => (pattern as Keyed)[key])
      : [];
  return parts.flatMap(part => namesIn(part, depth + 1));
}

/**
 * For one part of a match, after the keys that lead to it. An item of a list may be a `rest`. The part is
 * planned if the bundle holds the planner anyway.
 */
export function settled(pattern: unknown, ...keys: unknown[]): unknown {
  if (typeof keys[keys.length - 1] === 'number' && isRest(pattern)) return pattern;
  const copy = settle(pattern, pathAlong(keys));
  const standsAlone =
    isObject(copy) && !isFunction(copy) && !peerOf(copy)?.isOptional && !namesIn(copy).length;
  if (!standsAlone || !bundledReader) return copy;
  const planned = bundledReader(m =>
    (m as Record<string, AnyFunction>).when(copy, () => true),
  ).toFunction();
  return (value: unknown) => planned(value);
}
