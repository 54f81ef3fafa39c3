// Finds the literals that a value must hold for a pattern to match. The index skips a clause by them.

import { literalsOf } from '../pattern/logic';
import { coreOf, type DerivedStep, type ItemsOf, type Node } from '../pattern/node';
import { placeBelow, rootPlace, type Place } from './place';

/** The place holds one of these values. */
export interface Requirement {
  readonly place: Place;
  readonly values: readonly unknown[];
}

/**
 * The ways in which a pattern can match, each with its requirements. If every way has one that a value does not meet,
 * the pattern misses before it calls any of the user's code.
 */
export type Ways = readonly (readonly Requirement[])[];

/** A step to the items of a collection. A requirement below it is met if any item meets it. */
export type ItemsStep = DerivedStep & { readonly givesItems: true };

const UNKNOWN: Ways = [[]];

// Leaving a requirement out is always safe. These limits do so, to keep the work in proportion to the pattern.
const MAX_REQUIREMENTS = 32;
const MAX_COMBINATIONS = 16;
const MAX_NESTED_ALTERNATIVES = 4;

/** The ways in which two patterns can both match. */
function combine(first: Ways, second: Ways): Ways {
  const [fewer, more] = first.length < second.length ? [first, second] : [second, first];
  if (fewer.length > 1 && fewer.length * more.length > MAX_COMBINATIONS) return more;
  if (fewer === UNKNOWN || more[0]?.length >= MAX_REQUIREMENTS) return more;
  return first.flatMap(one => second.map(other => [...one, ...other]));
}

/** Gives a function that finds the ways of a node. The places of all its answers belong to one tree. */
export function wayFinder(): (node: Node) => Ways {
  const root = rootPlace();
  const steps = new Map<number | ItemsOf, DerivedStep>();
  /** A name that is bound again is compared, and that may call an `equals` method. */
  let comparesNames = false;

  function derivedPlace(
    parent: Place,
    key: number | ItemsOf,
    step: DerivedStep | ItemsStep,
  ): Place {
    if (!steps.has(key)) steps.set(key, step);
    return placeBelow(parent, steps.get(key)!);
  }

  function startsWith(text: string, place: Place): Ways {
    const { length } = text;
    const read = (value: unknown): unknown => typeof value === 'string' && value.slice(0, length);
    return [[{ place: derivedPlace(place, length, { kind: 'derived', read }), values: [text] }]];
  }

  /** Parts that are tested from left to right. Once the user's code may have run, later parts do not count. */
  function inTurn(parts: readonly (readonly [Node, Place | undefined])[], depth: number): Ways {
    let ways = UNKNOWN;
    for (const [part, place] of parts) {
      if (place) ways = combine(ways, waysOf(part, place, depth));
      if (!part.facts.isPure || (comparesNames && part.facts.names.length)) break;
    }
    return ways;
  }

  function waysOf(given: Node, place: Place, depth: number): Ways {
    const node = coreOf(given);
    switch (node.kind) {
      case 'literal':
      case 'oneOf':
        return [[{ place, values: literalsOf(node)! }]];
      case 'text':
        return node.method === 'startsWith' ? startsWith(node.text, place) : UNKNOWN;
      case 'template':
        return startsWith(node.step.template.head, place);
      case 'bind':
        return node.part ? waysOf(node.part, place, depth) : UNKNOWN;
      case 'all':
        return inTurn(
          node.parts.map(part => [part, place]),
          depth,
        );
      case 'shape':
        return inTurn(
          node.fields.map(field => [field.part, placeBelow(place, field)]),
          depth,
        );
      case 'list':
        return inTurn(
          node.items.map(item => [
            item.part,
            item.kind === 'index' ? placeBelow(place, item) : undefined,
          ]),
          depth,
        );
      case 'some': {
        const step: ItemsStep = { kind: 'derived', read: node.itemsOf, givesItems: true };
        return waysOf(node.part, derivedPlace(place, node.itemsOf, step), depth);
      }
      case 'any': {
        if (depth === MAX_NESTED_ALTERNATIVES) return UNKNOWN;
        const ways = node.parts.flatMap(part => waysOf(part, place, depth + 1));
        return ways.every(way => way.length) ? ways : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  return node => {
    comparesNames = node.facts.hasRepeatedName;
    return waysOf(node, root, 0);
  };
}
