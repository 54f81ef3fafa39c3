// Checks a raw pattern as `match` does, and gives a raw copy that later changes do not reach.

import { formOf } from '../../pattern/forms';
import { secondRest } from '../../pattern/invalid';
import { below, pathAlong, type Path } from '../../pattern/path';
import { checkPlace, isRest, peerOf } from '../../pattern/peer';
import { rawLeafTest } from '../../pattern/raw-leaves';
import { keysOf } from '../../support/keys';
import { isObject } from '../../support/kinds';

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

/** For one part of a match, after the keys that lead to it. An item of a list may be a `rest`. */
export const settled = (pattern: unknown, ...keys: unknown[]): unknown =>
  typeof keys[keys.length - 1] === 'number' && isRest(pattern)
    ? pattern
    : settle(pattern, pathAlong(keys));
