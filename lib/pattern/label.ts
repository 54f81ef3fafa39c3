// A label remembers what the user wrote, so that a node can be printed as that.

import { factsOf } from './facts';
import { checkDepth } from './invalid';
import { coreOf, type LabelNode, type Node, type Source, type Written } from './node';
import { TOP } from './path';

export const label = (node: Node, source: Source, facts = node.facts): LabelNode => ({
  kind: 'label',
  facts,
  source,
  part: coreOf(node),
});

export const labelAsName = (node: Node, name: string): LabelNode =>
  label(node, { form: 'name', name });

export const labelAsValue = (node: Node, value: unknown): LabelNode =>
  label(node, { form: 'value', value });

/** A builder's arguments: plain values, and then patterns. */
export interface Arguments {
  readonly values?: readonly unknown[];
  readonly patterns?: readonly Written[];
}

const NONE: readonly never[] = [];

/** A call of a builder, which is one level of pattern above its arguments. */
export function labelAsCall(
  node: Node,
  builder: string,
  { values = NONE, patterns = NONE }: Arguments,
): LabelNode {
  const source = { form: 'call', builder, values, patterns } as const;
  if (!patterns.length) return label(node, source);
  const facts = factsOf([node]);
  facts.isOptional = node.facts.isOptional;
  for (const pattern of patterns) facts.depth = Math.max(facts.depth, pattern.facts.depth + 1);
  checkDepth(TOP, facts.depth);
  return label(node, source, facts);
}
