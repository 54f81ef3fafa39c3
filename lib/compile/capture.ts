import type { Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { Kind, makeNode, type Node, type Trail } from './node';

export type Handler = (this: unknown, value: unknown, bindings: Keyed) => unknown;

/** Shared, so that a match without bindings allocates nothing. */
export const NO_BINDINGS: Keyed = Object.freeze({});

export function toBindings(trail: Trail | undefined): Keyed {
  if (!trail) return NO_BINDINGS;
  // Without a prototype `__proto__` is a key like any other, and an unbound `toString` is undefined.
  const bindings = (trail.bare ? Object.create(null) : {}) as Keyed;
  for (const bound of trail) bindings[bound[0]] = bound[1];
  return bindings;
}

/** The bindings of a match, or `undefined` on a miss. */
export function capture(node: Node, value: unknown): Keyed | undefined {
  if (!node.names.length) return node.run(value) ? NO_BINDINGS : undefined;
  const trail: Trail = [];
  if (node.bare) trail.bare = true;
  return node.run(value, trail) ? toBindings(trail) : undefined;
}

export const holds = (condition: Handler, value: unknown, bindings: Keyed): boolean =>
  verdict(condition(value, bindings), condition);

/** A clause's pattern with the condition of `whenIf`. */
export const where = (part: Node, condition: Handler): Node =>
  makeNode(
    Kind.Where,
    (value, trail) => part.run(value, trail) && holds(condition, value, toBindings(trail)),
    [part],
    condition,
    false,
  );
