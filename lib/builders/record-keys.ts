// A record's keys are tested as strings, unless the key pattern asks for numbers or symbols.

import { bindNode } from '../pattern/bindings';
import { label } from '../pattern/label';
import { any, checkOver, literalsOf } from '../pattern/logic';
import { coreOf, type Node, type Written } from '../pattern/node';
import { matches, testPart } from '../pattern/walk';

/** Whether a pattern names symbols: `Symbol`, or one of them. */
export function asksForSymbols(given: Node): boolean {
  const node = coreOf(given);
  if (node.kind === 'any' || node.kind === 'all') return node.parts.some(asksForSymbols);
  if (node.kind === 'bind') return !!node.part && asksForSymbols(node.part);
  if (node.kind === 'type') return node.type === 'symbol';
  return !!literalsOf(node)?.some(value => typeof value === 'symbol');
}

/**
 * The part of a pattern that may be asking for a number. A predicate expects a string, and a negation
 * would take the number of the very key that it rules out, so those are left out.
 */
function numericPart(given: Node): Node | undefined {
  const node = coreOf(given);
  switch (node.kind) {
    case 'any': {
      const parts = node.parts.flatMap(part => numericPart(part) ?? []);
      return parts.length ? any(parts) : undefined;
    }
    case 'all': {
      for (const part of node.parts) {
        if (numericPart(part)) return node;
        if (!part.facts.isPure) break;
      }
      return undefined;
    }
    case 'bind': {
      const part = node.part && numericPart(node.part);
      return part && bindNode(node.name, part);
    }
    case 'type':
    case 'order':
      return node.type === 'number' ? node : undefined;
    case 'regex':
    case 'text':
    case 'template':
      return undefined;
    case 'schema':
      return node;
    default:
      return node.facts.isPure && !matches(node, {}) ? node : undefined;
  }
}

const isNumeral = (key: unknown): key is string => typeof key === 'string' && `${+key}` === key;

/** A key such as `'404'` is tried as its number too. */
export function withNumerals(pattern: Written): Written {
  const numeric = numericPart(pattern);
  if (!numeric) return pattern;
  const asNumber = checkOver(
    [numeric],
    (key, trail) => isNumeral(key) && testPart(numeric, +key, trail),
  );
  const either = any([pattern, asNumber]);
  return label(either, { form: 'pattern', pattern });
}
