import type { Node, Written } from '../compile/node';
import { BuiltMatcher } from '../matchers/built-matcher';
import { level, toNode } from '../matchers/to-node';
import { refuse } from '../support/arguments';

/**
 * Turns a builder's node into its matcher, which prints as `name(args)`. This is where the loose
 * run-time side meets the types: the result fits whatever rule the builder's signature states.
 */
export const build = (name: string, node: Node, args: () => string): never =>
  new BuiltMatcher(level(node, () => `${name}(${args()})`)) as never;

/** A builder's last, optional pattern. It comes as a list, because `undefined` is a pattern too. */
export const atMostOne = (who: string, patterns: readonly unknown[]): Written[] =>
  patterns.length > 1
    ? refuse(who, 'one pattern at most', patterns)
    : patterns.map(pattern => toNode(pattern));
