// Nodes that test what a value holds.

import { isOrdinaryKey } from '../support/keys';
import { factsOf, type Draft } from './facts';
import { checkDepth, secondRest } from './invalid';
import type { Entry, Field, Item, ListNode, Node, RestNode, ShapeNode, Written } from './node';
import { below, TOP } from './path';

/** The facts of an object or array pattern that holds these parts. */
function levelOver(parts: readonly Node[]): Draft {
  const facts = factsOf(parts);
  checkDepth(TOP, ++facts.depth);
  return facts;
}

const partOf = ({ part }: Field | Entry): Written => part;

export const field = (key: string | symbol, part: Written): Field =>
  isOrdinaryKey(key) ? { kind: 'property', key, part } : { kind: 'lookup', key, part };

export const shape = (fields: readonly Field[]): ShapeNode => ({
  kind: 'shape',
  facts: levelOver(fields.map(partOf)),
  fields,
});

export function entriesNode(entries: readonly Entry[]): Written {
  const facts = levelOver(entries.map(partOf));
  // `has` and `get` are the user's code.
  facts.isPure = false;
  return { kind: 'entries', facts, entries };
}

export const restNode = (part: Written | undefined): RestNode => ({
  kind: 'rest',
  facts: levelOver(part ? [part] : []),
  part,
});

export function list(patterns: readonly Written[], path = TOP): ListNode {
  const items: Item[] = [];
  let isOpen = false;
  patterns.forEach((part, index) => {
    if (part.kind !== 'rest') {
      items.push({ kind: 'index', index: isOpen ? index - patterns.length : index, part });
      return;
    }
    if (isOpen) secondRest(below(path, index));
    isOpen = true;
    const trailing = patterns.length - index - 1;
    if (part.part) items.push({ kind: 'slice', start: index, trailing, part: part.part });
  });
  const length = patterns.length - Number(isOpen);
  return { kind: 'list', facts: levelOver(patterns), length, isOpen, items, patterns };
}
