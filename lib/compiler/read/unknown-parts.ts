// An unknown part may turn out to be optional, to be a `rest`, or to bind names. So its helper also gets the key, the
// list or the alternatives around it.

import { bindNode, each } from '../../pattern/bindings';
import { factsOf } from '../../pattern/facts';
import { all, any, negation } from '../../pattern/logic';
import { coreOf, type Node, type Written } from '../../pattern/node';
import { shape } from '../../pattern/structure';
import { isPart, meaningOf, partsOf, standInNode, type Hole } from './stand-ins';
import { mayBeOptional } from './writable';

/** How many unknown parts can take part in one match. If there are several, they could bind the same name. */
export function countBinders(given: Node): number {
  const node = coreOf(given);
  if (isPart(node)) return 1;
  if (node.facts.isPure || node.kind === 'not') return 0;
  const parts = partsOf(node);
  const counts = parts.map(countBinders);
  if (node.kind === 'any') return Math.max(0, ...counts);
  // One helper sees all the items of such a list.
  const isOneCall = (node.kind === 'list' && !node.isOpen) || meaningOf(node)?.kind === 'query';
  const nested = counts.filter((_, index) => !isOneCall || !isPart(parts[index]));
  return nested.reduce((sum, count) => sum + count, Number(nested.length < counts.length));
}

export const hasBinderInLoop = (node: Node): boolean =>
  coreOf(node).kind === 'each' ? countBinders(node) > 0 : partsOf(node).some(hasBinderInLoop);

const everyNode = (node: Node): Node[] => [coreOf(node), ...partsOf(node).flatMap(everyNode)];

/** The kind of bindings object depends on all of a pattern's names, even those in alternatives that were not tried. */
export function notingNames(node: Node): Node | undefined {
  const nodes = everyNode(node);
  if (!nodes.some(({ kind }) => kind === 'any')) return undefined;
  const meanings = nodes.map(meaningOf);
  const holes = new Set(
    meanings.flatMap(meaning => (meaning?.kind === 'part' ? meaning.hole : [])),
  );
  return standInNode({ kind: 'names', hasOwn: node.facts.names.length > 0, holes: [...holes] });
}

function withOptional(node: Node, isOptional: boolean): Node {
  const facts = Object.assign(factsOf([node]), { isOptional });
  return { ...node, facts };
}

/** With `keepsNames`, each name is recorded where the unknown parts record theirs. */
export function withHelpers(root: Node, keepsNames: boolean): Node {
  const written = (node: Node, isKeyed?: boolean): Written => rewrite(node, isKeyed) as Written;

  function rewrite(given: Node, isKeyed = false): Node {
    const node = coreOf(given);
    const { isPure, isOptional, names } = node.facts;
    if (isPure && !(keepsNames && names.length)) return node;
    const parts = (): Node[] => partsOf(node).map(part => rewrite(part));
    const meaning = meaningOf(node);
    if (meaning?.kind === 'part' && isKeyed)
      return withOptional(standInNode({ ...meaning, isKeyed }), true);
    if (meaning?.kind === 'query') return standInNode({ ...meaning, parts: parts() });
    switch (node.kind) {
      case 'all':
        return all(parts());
      case 'any':
        if (node.parts.length === 1) return rewrite(node.parts[0], isKeyed);
        // Only the helper can undo what a failed alternative has bound.
        return node.parts.some(isPart) || (keepsNames && countBinders(node))
          ? withOptional(
              standInNode({ kind: 'choice', parts: parts(), isKeyed }),
              isOptional || isKeyed,
            )
          : any(parts());
      case 'template': {
        const recorded = parts();
        return { ...node, parts: recorded, facts: factsOf(recorded) };
      }
      case 'not':
        return negation(rewrite(node.part));
      case 'each':
        return each(node.itemsOf, written(node.part), false);
      case 'bind': {
        const part = node.part && rewrite(node.part, isKeyed);
        if (!keepsNames) return bindNode(node.name, part);
        const record = standInNode({ kind: 'record', name: node.name });
        return withOptional(all(part ? [part, record] : [record]), isOptional || isKeyed);
      }
      case 'shape':
        return shape(
          node.fields.map(field => ({
            ...field,
            part: written(field.part, mayBeOptional(field.part)),
          })),
        );
      case 'list': {
        if (!node.isOpen && partsOf(node).some(isPart))
          return standInNode({ kind: 'list', parts: parts() });
        const items = node.items.map(item => ({ ...item, part: written(item.part) }));
        return { ...node, items, facts: factsOf(items.map(({ part }) => part)) };
      }
      default:
        return node;
    }
  }

  return rewrite(root);
}

/** The holes that would be read after some of the user's code has run, which might have changed them. */
export function lateHolesIn(nodes: readonly Node[]): Set<Hole> {
  const late = new Set<Hole>();
  let hasRun = false;

  function readHoles(node: Node): void {
    const meaning = hasRun && meaningOf(node);
    if (meaning && meaning.kind === 'part') late.add(meaning.hole);
    if (meaning && meaning.kind === 'test') for (const hole of meaning.holes) late.add(hole);
  }

  function visit(node: Node): void {
    const meaning = meaningOf(node);
    const parts = partsOf(node);
    // A helper's arguments are evaluated together, and a loop comes round again.
    const direct = meaning ? parts.filter(isPart) : [];
    [node, ...direct].forEach(readHoles);
    const isOwnCode = meaning ? meaning.kind !== 'record' : coreOf(node).kind === 'each';
    hasRun ||= isOwnCode && !node.facts.isPure;
    for (const part of parts) if (!direct.includes(part)) visit(part);
  }

  nodes.forEach(visit);
  return late;
}
