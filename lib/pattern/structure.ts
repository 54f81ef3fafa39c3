// Nodes that test what a value holds.

import { isOrdinaryKey } from '../support/keys';
import { factsOf, type Draft } from './facts';
import { invalid, MAX_DEPTH, nestedTooDeep, type Path } from './invalid';
import type { Entry, Field, Item, ListNode, Node, RestNode, ShapeNode, Written } from './node';

const TOP: Path = [];

/** The facts of one more level of pattern. */
function levelOver(parts: readonly Node[], path: Path): Draft {
  const facts = factsOf(parts);
  return ++facts.depth > MAX_DEPTH ? nestedTooDeep(path) : facts;
}

const partOf = ({ part }: Field | Entry): Written => part;

export const field = (key: string | symbol, part: Written): Field =>
  isOrdinaryKey(key) ? { kind: 'property', key, part } : { kind: 'lookup', key, part };

export const shape = (fields: readonly Field[], path = TOP): ShapeNode => ({
  kind: 'shape',
  facts: levelOver(fields.map(partOf), path),
  fields,
});

export function entriesNode(entries: readonly Entry[], path = TOP): Written {
  const facts = levelOver(entries.map(partOf), path);
  // `has` and `get` are the user's code.
  facts.isPure = false;
  return { kind: 'entries', facts, entries };
}

export const restNode = (part: Written | undefined): RestNode => ({
  kind: 'rest',
  facts: levelOver(part ? [part] : [], TOP),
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
    if (isOpen) invalid('A list has a second rest()', [...path, index], 'Keep only one');
    isOpen = true;
    const trailing = patterns.length - index - 1;
    if (part.part) items.push({ kind: 'slice', start: index, trailing, part: part.part });
  });
  const length = patterns.length - Number(isOpen);
  return { kind: 'list', facts: levelOver(patterns, path), length, isOpen, items, patterns };
}
