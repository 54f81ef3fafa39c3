// What a node means. Every other way of running a pattern calls this walk or is tested against it.

import { ABSENT, readKey, readOrdinaryKey } from '../support/keys';
import { isArray, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { isLookup, readEntry } from './entries';
import { isInstance, isOfType } from './functions';
import { misplacedRest } from './invalid';
import {
  type Bound,
  type Entry,
  type ItemStep,
  type KeyStep,
  type ListNode,
  type Node,
  type OrderNode,
} from './node';
import { TOP } from './path';
import { bindingsOn, trailFor, type Trail } from './trail';

export const matches = (node: Node, value: unknown): boolean =>
  testPart(node, value, trailFor(node.facts));

/** The bindings of a match, or `undefined` on a miss. */
export function capture(node: Node, value: unknown): Keyed | undefined {
  const trail = trailFor(node.facts);
  return testPart(node, value, trail) ? bindingsOn(trail, node.facts) : undefined;
}

/**
 * Tests one part of a pattern, and adds its bindings to the trail. The loops are written inline, and a label needs no
 * call, so that data 1,000 levels deep fits on the stack.
 */
export function testPart(node: Node, value: unknown, trail: Trail): boolean {
  for (;;)
    switch (node.kind) {
      case 'label':
        node = node.part;
        continue;
      case 'literal':
        return value === node.value;
      case 'type':
        return isOfType(node.type, value);
      case 'shape':
        if (value == null || trail.refuses?.(node, value)) return false;
        for (let index = 0; index < node.fields.length; index++) {
          const { part } = node.fields[index];
          const found = readField(value, node.fields[index]);
          if (!(found === ABSENT ? testAbsent(part, trail) : testPart(part, found, trail)))
            return false;
        }
        return true;
      case 'order':
        return isInOrder(node, value);
      case 'class':
        return isInstance(node, value);
      case 'regex':
        return typeof value === 'string' && node.regex.test(value);
      case 'predicate':
        return verdict(node.predicate.call(undefined, value), node.predicate);
      case 'bind':
        return (
          (!node.part || testPart(node.part, value, trail)) && node.record(trail, node.name, value)
        );
      case 'all':
        for (let index = 0; index < node.parts.length; index++) {
          if (!testPart(node.parts[index], value, trail)) return false;
        }
        return true;
      case 'any':
        for (let index = 0, mark = trail.pairs.length; index < node.parts.length; index++) {
          if (testPart(node.parts[index], value, trail)) return true;
          // A failed alternative leaves nothing bound.
          trail.undo(mark);
        }
        return false;
      case 'oneOf':
        return node.lookup ? node.lookup.has(value) : node.values.includes(value);
      case 'check':
        return node.test(value);
      case 'lazy':
        return node.descend(testPart, node.resolve(), value, trail);
      case 'list':
        if (!isArray(value) || !fitsLength(node, value)) return false;
        for (let index = 0; index < node.items.length; index++) {
          const item = node.items[index];
          if (!testPart(item.part, readItem(value, item), trail)) return false;
        }
        return true;
      case 'each':
      case 'some': {
        const items = node.itemsOf(value);
        return !!items && node.testItems(node.part, items, trail);
      }
      case 'not':
        return !matches(node.part, value);
      case 'text':
        return typeof value === 'string' && value[node.method](node.text);
      case 'template':
      case 'checkOver':
        return node.test(value, trail);
      case 'entries':
        return testEntries(node.entries, value, trail);
      case 'schema':
        return !node.issuesOf(value);
      case 'foreign':
        return node.peer.test(value, trail.pairs);
      case 'rest':
        return misplacedRest(TOP);
    }
}

export function isInOrder({ type, lower, upper }: OrderNode, value: unknown): boolean {
  const ordered = value as Bound;
  return (
    isOfType(type, value) &&
    (!lower || (lower.isIncluded ? ordered >= lower.bound : ordered > lower.bound)) &&
    (!upper || (upper.isIncluded ? ordered <= upper.bound : ordered < upper.bound))
  );
}

/** What a value holds under a key, or `ABSENT`. */
export const readField = (value: unknown, step: KeyStep): unknown =>
  step.kind === 'property' ? readOrdinaryKey(value, step.key) : readKey(value, step.key);

/** Tests a part whose key is absent. Only an optional part can match. */
export const testAbsent = (part: Node, trail: Trail): boolean =>
  part.facts.isOptional && testPart(part, undefined, trail);

function testEntries(entries: readonly Entry[], value: unknown, trail: Trail): boolean {
  if (!isLookup(value)) return false;
  for (const { key, part } of entries) {
    const found = readEntry(value, key);
    if (!(found === ABSENT ? testAbsent(part, trail) : testPart(part, found, trail))) return false;
  }
  return true;
}

export const fitsLength = ({ length, isOpen }: ListNode, value: readonly unknown[]): boolean =>
  isOpen ? value.length >= length : value.length === length;

export const readItem = (value: readonly unknown[], step: ItemStep): unknown =>
  step.kind === 'slice'
    ? value.slice(step.start, value.length - step.trailing)
    : value[step.index < 0 ? value.length + step.index : step.index];
