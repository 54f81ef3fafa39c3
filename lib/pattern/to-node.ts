// Checks a raw pattern, and copies it into nodes.

import { lineageOf } from '../support/built-ins';
import { keysOf } from '../support/keys';
import { isArray, isFunction, isObject, isPlain, type Keyed } from '../support/kinds';
import { classNodes, functionNode } from './function-node';
import { asymmetricNode, instanceNode, isAsymmetric, isSchema, schemaNode } from './instance-node';
import { MAX_DEPTH, misplacedRest, nestedTooDeep } from './invalid';
import { labelAsValue } from './label';
import { literal, oneOf } from './leaves';
import { matcherNode } from './matcher-node';
import type { ShapeNode, Written } from './node';
import { entriesNode, field, list, shape } from './structure';

/** Marked, so that an object which is no shape still counts as an object. */
type Shape = Keyed & { readonly '~shape': true };

/** The keys that lead to the part that is being read, for error messages. */
type Position = unknown[];

/** The node of a matcher, or of a class that has been met before. */
export const knownNode = (pattern: Keyed): Written | undefined =>
  isFunction(pattern) ? classNodes.get(pattern) : matcherNode(pattern);

/** Whether a pattern is an object literal of patterns. */
export const isShape = (pattern: unknown): pattern is Shape =>
  isPlain(pattern) && !isSchema(pattern) && !isAsymmetric(pattern);

/** Reads a part. Counting on the way down is what ends a circular pattern. */
function below(
  position: Position,
  key: unknown,
  pattern: unknown,
  read: typeof toItem = toNode,
): Written {
  if (position.length === MAX_DEPTH) nestedTooDeep(position);
  position.push(key);
  const node = read(pattern, position);
  position.pop();
  return node;
}

/** The nodes of a list's items, which may be `rest`. */
export function toItems(patterns: readonly unknown[], position: Position = []): Written[] {
  const items = [];
  for (const pattern of patterns) items.push(below(position, items.length, pattern, toItem));
  return items;
}

export const toShape = (pattern: Keyed, position: Position = []): ShapeNode =>
  shape(
    keysOf(pattern).map(key => field(key, below(position, key, pattern[key]))),
    position,
  );

export const toEntries = (
  entries: Iterable<readonly [unknown, unknown]>,
  position: Position = [],
): Written =>
  entriesNode(
    Array.from(entries, ([key, pattern]) => ({ key, part: below(position, key, pattern) })),
    position,
  );

function toItem(pattern: unknown, position: Position): Written {
  if (!isObject(pattern))
    return Number.isNaN(pattern) ? labelAsValue(oneOf([NaN]), NaN) : literal(pattern);
  const node = knownNode(pattern);
  if (node) return node;
  if (isSchema(pattern)) return schemaNode(pattern);
  if (isFunction(pattern)) return functionNode(pattern, position);
  if (isArray(pattern)) return list(toItems(pattern, position), position);
  if (isAsymmetric(pattern)) return asymmetricNode(pattern);
  const [builtIn = 'Object'] = lineageOf(pattern);
  if (builtIn === 'Object' && isPlain(pattern)) return toShape(pattern, position);
  return builtIn === 'Map' ? toEntries(pattern as never, position) : instanceNode(pattern, builtIn);
}

export function toNode(pattern: unknown, position: Position = []): Written {
  const node = toItem(pattern, position);
  return node.kind === 'rest' ? misplacedRest(position) : node;
}

export const toNodes = (patterns: readonly unknown[]): Written[] =>
  patterns.map((pattern, index) => toNode(pattern, [index]));
