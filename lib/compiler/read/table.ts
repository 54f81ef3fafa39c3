// Reads the table of `cases`. Each of its handlers becomes a clause of its own.

import type { Node, ObjectExpression } from '@babel/types';
import { contains, unwrap } from '../../source/syntax/nodes';
import { keyOf } from '../../source/values/literals';
import { leaveSite } from '../../support/messages/compiler';
import { excerpt, type CaseName, type ClauseSyntax } from './chain';
import type { Reading } from './reading';

type Property = ObjectExpression['properties'][number];

/** The first sets the prototype, and no `case` is equal to the second. */
const UNWRITABLE = ['__proto__', 'NaN'];

function nameOf(property: Property, { resolver }: Reading): CaseName | undefined {
  if (property.type === 'SpreadElement') return undefined;
  const { key, computed } = property;
  const text = keyOf(key, computed, node => resolver.evaluate(node));
  const syntax = computed ? unwrap(key) : undefined;
  if (text !== undefined) return UNWRITABLE.includes(text) ? undefined : { text, syntax };
  const known = resolver.evaluate(key);
  return known?.kind === 'constant' ? { text, syntax, type: known.type } : undefined;
}

/** The values that pick a name: the text itself, and the number or boolean that is written so. */
export function valuesOf(text: string): unknown[] {
  if (text === 'true' || text === 'false') return [text === 'true', text];
  return String(Number(text)) === text ? [Number(text), text] : [text];
}

/** Whether `1` and `'1'` may both be names. The later would replace the earlier, which a `switch` cannot know. */
function mayCollide(names: readonly CaseName[]): boolean {
  const types = new Set(names.flatMap(({ type }) => type ?? []));
  const hasTwoSpellings = ({ text }: CaseName): boolean => !!text && valuesOf(text).length > 1;
  return types.size > 1 || (types.size === 1 && names.some(hasTwoSpellings));
}

/** A method is written out as a function expression, in which `super` has no meaning. */
function handlerOf(property: Property): Node | undefined {
  if (property.type === 'ObjectProperty') return property.value;
  const isMethod = property.type === 'ObjectMethod' && property.kind === 'method';
  return isMethod && !contains(property, ({ type }) => type === 'Super') ? property : undefined;
}

function readKey(key: Node, { module, resolver }: Reading): string {
  const known = resolver.evaluate(key);
  const isKey = known?.kind === 'primitive' && ['string', 'number'].includes(typeof known.value);
  return isKey ? String(known.value) : leaveSite('unknown-table', excerpt(key, module.code));
}

/** A clause for each handler, and then the ending itself, which stands for a tag without one. */
export function openTable(ending: ClauseSyntax, reading: Reading): ClauseSyntax[] {
  const leave = (node: Node): never =>
    leaveSite('unknown-table', excerpt(node, reading.module.code));
  const [table, key] = [unwrap(ending.patterns.at(-1)!), ending.patterns.at(-2)];
  if (table.type !== 'ObjectExpression') return leave(table);
  const texts = new Set<string>();
  const cases = table.properties.map((property, index): ClauseSyntax => {
    const [name, outcome] = [nameOf(property, reading), handlerOf(property)];
    if (!name || !outcome || texts.has(name.text!)) return leave(property);
    if (name.text !== undefined) texts.add(name.text);
    const start = index ? table.properties[index - 1].end! : table.start!;
    return { method: 'case', patterns: [], name, outcome, range: { start, end: property.end! } };
  });
  if (mayCollide(cases.map(each => each.name!))) return leave(table);
  const name = key && { text: readKey(key, reading), syntax: unwrap(key) };
  const range = { start: table.properties.at(-1)?.end ?? table.start!, end: ending.range.end };
  return [...cases, { ...ending, patterns: [], name, range }];
}
