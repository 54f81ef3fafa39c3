// Tests every item of a collection whose pattern binds nothing.

import { ABSENT } from '../support/keys';
import type { Keyed } from '../support/kinds';
import { isOfType } from './functions';
import { leafTest } from './leaf-test';
import { coreOf, type Field, type ListNode, type Node, type TypeName } from './node';
import { readAtSite, siteOf } from './read-sites';
import type { Trail } from './trail';
import { readField, testAbsent, testPart } from './walk';

/** Below this many items, looking at the pattern first costs more than it saves. */
const MANY_ITEMS = 8;

/** Tests each item against an object pattern. What is the same for all items is worked out only once. */
function testRecords(fields: readonly Field[], items: readonly unknown[], trail: Trail): boolean {
  const columns = fields.map(field => ({
    key: field.key,
    site: siteOf(field.key),
    type: field.part.kind === 'type' ? field.part.type : undefined,
    field,
  }));
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item == null) return false;
    for (let column = 0; column < columns.length; column++) {
      const { key, site, type, field } = columns[column];
      const found = readAtSite(site, item as Keyed, key);
      if (type) {
        if (!isOfType(type, found)) return false;
      } else if (found === undefined && readField(item, field) === ABSENT) {
        if (!testAbsent(field.part, trail)) return false;
      } else if (!testPart(field.part, found, trail)) return false;
    }
  }
  return true;
}

function testTypes(type: TypeName, items: readonly unknown[]): boolean {
  for (let index = 0; index < items.length; index++)
    if (!isOfType(type, items[index])) return false;
  return true;
}

export function testItems(part: Node, items: readonly unknown[], trail: Trail): boolean {
  const node = coreOf(part);
  const isRecord =
    node.kind === 'shape' &&
    items.length >= MANY_ITEMS &&
    !trail.refuses &&
    node.fields.every(field => field.kind === 'property');
  if (isRecord) return testRecords(node.fields, items, trail);
  if (node.kind === 'type') return testTypes(node.type, items);
  const test = leafTest(node);
  for (let index = 0; index < items.length; index++) {
    if (!(test ? test(items[index]) : testPart(node, items[index], trail))) return false;
  }
  return true;
}

/** The same for pairs of key and value, which need no test of their length. */
export function testPairs(part: Node, items: readonly unknown[], trail: Trail): boolean {
  const { patterns } = part as ListNode;
  for (let index = 0; index < items.length; index++) {
    const pair = items[index] as Keyed;
    if (!testPart(patterns[0], pair[0], trail) || !testPart(patterns[1], pair[1], trail))
      return false;
  }
  return true;
}
