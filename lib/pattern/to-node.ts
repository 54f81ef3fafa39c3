// Checks a raw pattern, and copies it into nodes.

import { keysOf } from '../support/keys';
import { isFunction, isObject, type Keyed } from '../support/kinds';
import { formOf } from './forms';
import { knownClasses } from './functions';
import { checkDepth, misplacedRest } from './invalid';
import { labelAsValue } from './label';
import { leafNode } from './leaf-node';
import { literal, oneOf } from './leaves';
import { matcherNode } from './matcher-node';
import type { ShapeNode, Written } from './node';
import { below, TOP, type Path } from './path';
import { entriesNode, field, list, shape } from './structure';

type Entries = Iterable<readonly [unknown, unknown]>;

/** The nodes of a list's items, which may be `rest`. */
export function toItems(patterns: readonly unknown[], path = TOP): Written[] {
  const items = [];
  for (const pattern of patterns) items.push(toItem(pattern, below(path, items.length)));
  return items;
}

export const toShape = (pattern: Keyed, path = TOP): ShapeNode =>
  shape(keysOf(pattern).map(key => field(key, toNode(pattern[key], below(path, key)))));

export const toEntries = (entries: Entries, path = TOP): Written =>
  entriesNode(
    Array.from(entries, ([key, pattern]) => ({ key, part: toNode(pattern, below(path, key)) })),
  );

function toItem(pattern: unknown, path: Path): Written {
  if (!isObject(pattern))
    return Number.isNaN(pattern) ? labelAsValue(oneOf([NaN]), NaN) : literal(pattern);
  if (isFunction(pattern) && knownClasses.has(pattern))
    return leafNode('function', pattern, path.key);
  const node = matcherNode(pattern);
  if (node) {
    checkDepth(path, node.facts.depth);
    return node;
  }
  const form = formOf(pattern, path);
  if (form === 'shape') return toShape(pattern, path);
  if (form === 'list') return list(toItems(pattern as never, path), path);
  return form === 'entries' ? toEntries(pattern as never, path) : leafNode(form, pattern, path.key);
}

export function toNode(pattern: unknown, path = TOP): Written {
  const node = toItem(pattern, path);
  return node.kind === 'rest' ? misplacedRest(path) : node;
}

export const toNodes = (patterns: readonly unknown[]): Written[] =>
  patterns.map((pattern, index) => toNode(pattern, below(TOP, index)));
