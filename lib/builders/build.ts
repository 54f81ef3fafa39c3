import type { Node } from '../compile/node';
import { BuiltMatcher } from '../matchers/built-matcher';
import { level } from '../matchers/to-node';

/**
 * Turns a builder's node into its matcher, which prints as `name(args)`. This is where the loose
 * run-time side meets the types: the result fits whatever rule the builder's signature states.
 */
export const build = (name: string, node: Node, args: () => string): never =>
  new BuiltMatcher(level(node, () => `${name}(${args()})`)) as never;
