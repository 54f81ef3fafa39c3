// Nodes that test one value against several patterns.

import { factsOf } from './facts';
import { oneOf } from './leaves';
import { coreOf, type CheckOverNode, type Node } from './node';

const isOptional = (node: Node): boolean => node.facts.isOptional;

/** The values of a node that is nothing but a choice of values. */
export function literalsOf(node: Node): readonly unknown[] | undefined {
  const core = coreOf(node);
  if (core.kind === 'literal') return [core.value];
  return core.kind === 'oneOf' ? core.values : undefined;
}

export function all(parts: readonly Node[]): Node {
  const facts = factsOf(parts);
  facts.isOptional = parts.length > 0 && parts.every(isOptional);
  return { kind: 'all', facts, parts };
}

export const ANYTHING = /* @__PURE__ */ all([]);

export function any(parts: readonly Node[]): Node {
  if (parts.every(part => !isOptional(part) && literalsOf(part))) {
    const values = [];
    for (const part of parts) for (const value of literalsOf(part)!) values.push(value);
    return oneOf(values);
  }
  const facts = factsOf(parts, true);
  facts.isOptional = parts.some(isOptional);
  return { kind: 'any', facts, parts };
}

export const negation = (part: Node): Node => ({ kind: 'not', facts: factsOf([part]), part });

/** As `check`, for a test that runs these parts. */
export const checkOver = (parts: readonly Node[], test: CheckOverNode['test']): Node => ({
  kind: 'checkOver',
  facts: factsOf(parts),
  test,
});

/** As `effect`, for a test that runs these parts. */
export function effectOver(parts: readonly Node[], test: CheckOverNode['test']): Node {
  const facts = factsOf(parts);
  facts.isPure = false;
  return { kind: 'checkOver', facts, test };
}
