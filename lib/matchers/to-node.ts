import { field } from '../compile/access-nodes';
import { literal } from '../compile/logic-nodes';
import { written, type Node, type Written } from '../compile/node';
import { InvalidPatternError } from '../support/errors';
import { keysOf } from '../support/keys';
import { isArray, isFunction, isObject, isPlain, tagOf, type Keyed } from '../support/kinds';
import { clip, showArgument, showFields, showKey, showPath } from '../support/print';
import { NODE } from '../support/protocol';
import { classNode, predicateNode } from './function-node';
import { instanceNode, isSchema, schemaNode } from './instance-node';
import { entriesNode, listNode, shapeNode } from './structure-nodes';

export const MAX_DEPTH = 256;

/** Marked, so that an object which is no shape still counts as an object. */
type Shape = Keyed & { readonly '~shape': true };

type Place = readonly unknown[];

export function invalid(problem: string, place: Place, remedy: string): never {
  throw new InvalidPatternError(
    `${problem} at ${clip(showPath(place), 60) || 'the top of the pattern'}. ${remedy}.`,
  );
}

const tooDeep = (place: Place): never =>
  invalid('The pattern is circular or nested deeper than 256', place, 'Use lazy() for recursion');

export const misplacedRest = (place: Place = []): never =>
  invalid('rest() stands outside a list', place, 'Put it in one, as in [first, rest()]');

export const textOf = (nodes: readonly Written[]): string =>
  nodes.map(node => node.text()).join(', ');

/** Marks a node as one more level of pattern. */
export const level = (node: Node, text: () => string, place: Place = []): Written =>
  node.depth < MAX_DEPTH ? written(node, text, node.depth + 1) : tooDeep(place);

/** The node that a matcher of any copy of this package stands for. */
export const nodeOfMatcher = (pattern: Keyed): Written | undefined =>
  (pattern[NODE] as (() => Written) | undefined)?.call(pattern);

/** Whether a pattern is an object literal of patterns. */
export const isShape = (pattern: unknown): pattern is Shape =>
  isPlain(pattern) && !isSchema(pattern);

/** The nodes of a list's items, where one `rest` is allowed. */
export function toItems(patterns: readonly unknown[], place: Place = []): Written[] {
  let hasRest = false;
  return Array.from(patterns, (pattern, index) => {
    const item = toItem(pattern, [...place, index]);
    if (item.kind !== 'rest') return item;
    if (hasRest) invalid('A list has a second rest()', [...place, index], 'Keep only one');
    hasRest = true;
    return item;
  });
}

/** An object literal's node. `combine` joins its keys, and those of the literals nested in it. */
export function toShape(pattern: Keyed, place: Place = [], combine = shapeNode): Written {
  if (place.length >= MAX_DEPTH) tooDeep(place);
  const keys = keysOf(pattern);
  const parts = keys.map(key => {
    const inner = pattern[key];
    return isShape(inner)
      ? toShape(inner, [...place, key], combine)
      : toNode(inner, [...place, key]);
  });
  return level(
    combine(parts.map((part, index) => field(keys[index], part))),
    () => showFields(parts.map((part, index) => `${showKey(keys[index])}: ${part.text()}`)),
    place,
  );
}

export function toEntries(
  entries: Iterable<readonly [unknown, unknown]>,
  place: Place = [],
): Written {
  if (place.length >= MAX_DEPTH) tooDeep(place);
  const parts = Array.from(
    entries,
    ([key, inner]) => [key, toNode(inner, [...place, key])] as const,
  );
  return level(
    entriesNode(parts),
    () =>
      `new Map([${parts.map(([key, part]) => `[${showArgument(key)}, ${part.text()}]`).join(', ')}])`,
    place,
  );
}

function toItem(pattern: unknown, place: Place): Written {
  if (!isObject(pattern)) return written(literal([pattern]), () => showArgument(pattern));
  const node = nodeOfMatcher(pattern);
  if (node) return node;
  if (isSchema(pattern)) {
    const name = `<${String((pattern['~standard'] as Keyed).vendor)} schema>`;
    return written(schemaNode(pattern, name), () => name);
  }
  if (isFunction(pattern)) {
    // An inline function is named after its key, which would print as `{ age: age }`.
    const text = (): string =>
      pattern.name === place.at(-1) ? clip(String(pattern)) : showArgument(pattern);
    return written(classNode(pattern) ?? predicateNode(pattern), text);
  }
  if (isArray(pattern)) {
    if (place.length >= MAX_DEPTH) tooDeep(place);
    const items = toItems(pattern, place);
    return level(listNode(items), () => `[${textOf(items)}]`, place);
  }
  if (isPlain(pattern as unknown)) return toShape(pattern, place);
  const tag = tagOf(pattern);
  if (tag === 'Map') return toEntries(pattern as unknown as Map<unknown, unknown>, place);
  const copy: unknown =
    tag === 'Set'
      ? new Set(pattern as unknown as Set<unknown>)
      : tag === 'Date'
        ? new Date(+pattern)
        : pattern;
  return written(instanceNode(pattern, tag), () => showArgument(copy));
}

/** Checks and copies a raw pattern. `place` is where it stands, for error messages. */
export function toNode(pattern: unknown, place: Place = []): Written {
  const node = toItem(pattern, place);
  return node.kind === 'rest' ? misplacedRest(place) : node;
}

export const toNodes = (patterns: readonly unknown[]): Written[] =>
  patterns.map((pattern, index) => toNode(pattern, [index]));

/** For the places where a match binds nothing: under a negation, or inside `lazy`. */
export function unbound<Checked extends Node>(who: string, node: Checked): Checked {
  if (!node.names.length) return node;
  throw new InvalidPatternError(
    `bind(${showArgument(node.names[0])}) can bind nothing inside ${who}(). Move it outside.`,
  );
}
