// Which nodes the compiler can write without the builders that made them.

import { arrayItems } from '../../builders/collections';
import { Finite, Integer } from '../../builders/constants';
import { coreOf, type CheckNode, type Node } from '../../pattern/node';
import { toNode } from '../../pattern/to-node';
import { isPart, meaningOf, partsOf, textOfRegex } from './stand-ins';

const testOf = (constant: unknown): unknown => (coreOf(toNode(constant)) as CheckNode).test;

/** The checks that are a method of `Number`. */
export const NUMBER_CHECKS = new Map([
  [testOf(Integer), 'isInteger'],
  [testOf(Finite), 'isFinite'],
]);

/** Whether it depends on an unknown part if the node accepts an absent key. */
export function mayBeOptional(given: Node): boolean {
  const node = coreOf(given);
  if (node.facts.isOptional) return false;
  switch (node.kind) {
    case 'any':
    case 'bind':
      return partsOf(node).some(mayBeOptional);
    case 'all':
      return (
        node.parts.length > 0 &&
        node.parts.every(part => part.facts.isOptional || mayBeOptional(part))
      );
    default:
      return isPart(node);
  }
}

function isWritableItself(given: Node): boolean {
  const node = coreOf(given);
  switch (node.kind) {
    case 'literal':
    case 'oneOf':
    case 'type':
    case 'order':
    case 'text':
    case 'template':
    case 'shape':
    case 'list':
    case 'not':
    case 'bind':
    case 'rest':
      return true;
    case 'regex':
      return textOfRegex(node.regex) !== undefined;
    case 'check':
      return NUMBER_CHECKS.has(node.test) || !!meaningOf(node);
    case 'all':
      return !mayBeOptional(node);
    case 'any':
      return (
        node.facts.isOptional || node.parts.every(part => isPart(part) || !mayBeOptional(part))
      );
    case 'each':
      return node.itemsOf === arrayItems;
    default:
      return false;
  }
}

export const isWritable = (node: Node): boolean =>
  isWritableItself(node) && partsOf(node).every(isWritable);
