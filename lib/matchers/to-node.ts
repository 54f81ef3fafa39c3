import { at, field, notNil, ofLength } from '../compile/access-nodes';
import { all, literal } from '../compile/logic-nodes';
import { Kind, written, type Node, type Written } from '../compile/node';
import { InvalidPatternError } from '../support/errors';
import { keysOf } from '../support/keys';
import { isArray, isFunction, isObject, isPlain, tagOf, type Keyed } from '../support/kinds';
import { clip, showArgument, showFields, showKey, showPath } from '../support/print';
import { NODE } from '../support/protocol';
import { entriesNode } from './entries-node';
import { classNode, classNodes, predicateNode } from './function-node';
import { instanceNode, isSchema, schemaNode } from './instance-node';

export const MAX_DEPTH = 256;

/** Marked, so that an object which is no shape still counts as an object. */
type Shape = Keyed & { readonly '~shape': true };

type Place = readonly unknown[];
const TOP: Place = [];

export function invalid(problem: string, place: Place, remedy: string): never {
  throw new InvalidPatternError(`${problem} at ${showPath(place) || 'the top'}. ${remedy}.`);
}

const tooDeep = (place: Place): never =>
  invalid('The pattern is circular or nested deeper than 256', place, 'Use lazy() for recursion');

/** A `rest` node brings what there is to know about it, so a bundle without `rest` has none of that. */
export interface RestRules {
  list(items: readonly Node[], place: Place): Node;
  misplaced(place: Place): never;
}

export const restIn = (items: readonly Node[]): RestRules | undefined =>
  items.find(item => item.kind === Kind.Rest)?.operand as RestRules | undefined;

export const listNode = (items: readonly Node[], place = TOP): Node =>
  restIn(items)?.list(items, place) ??
  all([ofLength(items.length), ...items.map((item, index) => at(index, item, index))]);

const shapeNode = (fields: readonly Node[]): Node => (fields.length ? all(fields) : notNil);

export const textOf = (nodes: readonly Written[]): string =>
  nodes.map(node => node.text()).join(', ');

/** Marks a node as one more level of pattern. */
export const level = (node: Node, text: () => string, place = TOP): Written =>
  node.depth < MAX_DEPTH ? written(node, text, node.depth + 1) : tooDeep(place);

/** The node that a matcher of any copy of this package stands for. */
export const nodeOfMatcher = (pattern: Keyed): Written | undefined =>
  (pattern[NODE] as (() => Written) | undefined)?.call(pattern);

/** The node of a matcher, or of a class that has been met before. */
export const knownNode = (pattern: Keyed): Written | undefined =>
  isFunction(pattern) ? classNodes.get(pattern) : nodeOfMatcher(pattern);

/** Whether a pattern is an object literal of patterns. */
export const isShape = (pattern: unknown): pattern is Shape =>
  isPlain(pattern) && !isSchema(pattern);

/** The place of a part. Counting on the way down is what ends a circular pattern. */
const below = (place: Place, key: unknown): Place =>
  place.length < MAX_DEPTH ? [...place, key] : tooDeep(place);

/** The nodes of a list's items, which may be `rest`. */
export const toItems = (patterns: readonly unknown[], place = TOP): Written[] =>
  Array.from(patterns, (pattern, index) => toItem(pattern, below(place, index)));

/** An object literal's node. `combine` joins its keys, and those of the literals nested in it. */
export function toShape(pattern: Keyed, place = TOP, combine = shapeNode): Written {
  const keys = keysOf(pattern);
  const parts = keys.map(key => {
    const inner = pattern[key];
    return isShape(inner)
      ? toShape(inner, below(place, key), combine)
      : toNode(inner, below(place, key));
  });
  return level(
    combine(parts.map((part, index) => field(keys[index], part))),
    () => showFields(parts.map((part, index) => `${showKey(keys[index])}: ${part.text()}`)),
    place,
  );
}

export function toEntries(entries: Iterable<readonly [unknown, unknown]>, place = TOP): Written {
  const parts = Array.from(
    entries,
    ([key, inner]) => [key, toNode(inner, below(place, key))] as const,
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
  const node = knownNode(pattern);
  if (node) return node;
  if (isSchema(pattern)) {
    const name = `<${(pattern['~standard'] as Keyed).vendor as string} schema>`;
    return written(schemaNode(pattern, name), () => name);
  }
  if (isFunction(pattern)) {
    // An inline function is named after its key, which would print as `{ age: age }`.
    const text = (): string =>
      pattern.name === place.at(-1) ? clip(String(pattern)) : showArgument(pattern);
    return classNode(pattern) ?? written(predicateNode(pattern), text);
  }
  if (isArray(pattern)) {
    const items = toItems(pattern, place);
    return level(listNode(items, place), () => `[${textOf(items)}]`, place);
  }
  if (isPlain(pattern)) return toShape(pattern, place);
  const tag = tagOf(pattern);
  if (tag === 'Map') return toEntries(pattern, place);
  const copy: unknown =
    tag === 'Set' ? new Set(pattern) : tag === 'Date' ? new Date(+pattern) : pattern;
  return written(instanceNode(copy as Keyed, tag), () => showArgument(copy));
}

/** Checks and copies a raw pattern. `place` is where it stands, for error messages. */
export function toNode(pattern: unknown, place = TOP): Written {
  const node = toItem(pattern, place);
  return node.kind === Kind.Rest ? (node.operand as RestRules).misplaced(place) : node;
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
