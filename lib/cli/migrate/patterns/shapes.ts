// An object literal. Ours also looks into a primitive or a function, and ignores what all objects inherit.

import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { SPECIAL_KEYS } from '../../../source/values/literals';
import { refuse } from '../../../support/messages/migrate';
import { classOfKind, kindOf, kindsUnder, NON_OBJECTS, type Kind } from '../knowledge/origin';
import { quote } from '../quote';
import {
  call,
  change,
  copy,
  isCopyOf,
  patched,
  replace,
  type Piece,
  type Replacement,
} from '../text/pieces';
import { convertField, listLine, originOf, type Context } from './context';
import type { Converted } from './converted';
import { literalOver } from './selections';

function keyOf({ key, computed }: ObjectProperty, context: Context): string {
  if (key.type === 'Identifier' && !computed) return key.name;
  const origin = originOf(key, context);
  const value = origin.kind === 'primitive' ? origin.only?.[0] : undefined;
  if (typeof value !== 'string' && typeof value !== 'number')
    refuse('unknown-key', quote(key, context.source));
  return String(value);
}

/** JavaScript's order, in which both libraries test the keys. */
const inOrder = (fields: ReadonlyMap<string, Converted>): [string, Converted][] =>
  Object.entries(Object.fromEntries(fields));

/** The kinds of non-object that our object pattern could match, and ts-pattern's could not. */
function strayKinds(fields: ReadonlyMap<string, Converted>, { subject, project }: Context): Kind[] {
  const origin = subject && project.tracer.originOf(subject.node, subject.source.module);
  if (origin?.kind === 'written' || origin?.kind === 'object') return [];
  function mayMatch(sample: unknown): boolean {
    for (const [key, field] of inOrder(fields)) {
      const kinds = kindsUnder(key, sample);
      // Even if a later key misses, a predicate must not meet what it never met.
      if (kinds.length && field.calls) return true;
      // `name` is a common tag, and only a function that is so named has it.
      const names = key === 'name' && typeof sample === 'function' ? field.values : undefined;
      if (names?.every(name => typeof name !== 'string' || !project.mayNameFunction(name)))
        return false;
      // A string may be too short for an index.
      const mayLack = !kinds.length || /^\d+$/.test(key);
      if (!(mayLack && field.isOptional) && !kinds.some(kind => field.kinds.includes(kind)))
        return false;
    }
    return true;
  }
  return NON_OBJECTS.filter(mayMatch).map(kindOf);
}

function guardsAgainst(kinds: readonly Kind[], node: Node, { source }: Context): Piece[] {
  const none = (...each: Kind[]): Piece =>
    call('noneOf', ...each.map(kind => source.global(classOfKind(kind), node)));
  if (kinds.length <= 2) return [none(...kinds)];
  return [source.global('Object', node), ...(kinds.includes('function') ? [none('function')] : [])];
}

function checkKey(key: string, field: Converted): void {
  const isInherited =
    key in Object.prototype &&
    (field.isOptional || field.calls || field.kinds.includes('function'));
  if (isInherited || SPECIAL_KEYS.includes(key)) refuse('special-key', key);
}

export function convertShape(node: ObjectExpression, context: Context): Converted {
  const fields = new Map<string, Converted>();
  const replacements: Replacement[] = [];
  for (const property of node.properties) {
    if (property.type === 'ObjectMethod')
      refuse('method-in-pattern', quote(property.key, context.source));
    if (property.type === 'SpreadElement') {
      // Its keys are judged together with the others, so it must stay a literal.
      const base = context.convert(property.argument, {
        ...context,
        isField: false,
        subject: { node, source: context.source },
      });
      if (!base.fields) refuse('spread-not-literal', quote(property.argument, context.source));
      for (const [key, field] of base.fields) fields.set(key, field);
      replacements.push(...change(property.argument, base.text));
      continue;
    }
    const key = keyOf(property, context);
    const field = convertField(property.value, key, context);
    checkKey(key, field);
    fields.set(key, field);
    if (isCopyOf(field.text, property.value)) continue;
    const text = property.shorthand ? [copy(property.key), ': ', field.text] : field.text;
    replacements.push(replace(property.value, text));
  }
  const parts = inOrder(fields).map(([, field]) => field);
  const [literal, all] = [patched(node, replacements), strayKinds(fields, context)];
  const strays = all.filter(kind => context.later?.some(each => each.kinds.includes(kind)) ?? true);
  if (strays.length < all.length) listLine('types-hold', node, context);
  if (!strays.length) return { ...literalOver(parts, literal), fields };
  const guarded = call('allOf', ...guardsAgainst(strays, node, context), literal);
  return { ...literalOver(parts, guarded), isWrapped: true };
}
