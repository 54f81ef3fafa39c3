// `P.infer`, `P.narrow` and `P.Pattern`.

import type { Node, TSTypeReference } from '@babel/types';
import { namesIn } from '../../../source/syntax/nodes';
import { lookUp } from '../../../source/syntax/scopes';
import { refuse } from '../../../support/messages/migrate';
import { originOf, type Work } from '../patterns/context';
import { quote } from '../quote';
import { ourType, replace, type Replacement } from '../text/pieces';

export const TYPES = new Map([
  ['infer', 'Infer'],
  ['narrow', 'Narrowed'],
  ['Pattern', 'Pattern'],
]);

/** The type follows the pattern that it is of. */
function tieToArgument(type: Node | undefined, work: Work): boolean {
  const origin = type?.type === 'TSTypeQuery' ? originOf(type.exprName, work) : undefined;
  if (origin?.kind === 'shared') work.notes.ties.add(origin.binding);
  return origin?.kind === 'shared' || origin?.kind === 'written' || origin?.kind === 'primitive';
}

function tieToDeclaration(node: Node, work: Work): boolean {
  const { source } = work;
  const holder = source.parentOf(source.parentOf(node));
  const declarer = holder.type === 'Identifier' ? source.parentOf(holder) : holder;
  if (declarer.type !== 'VariableDeclarator') return false;
  const binding = lookUp(namesIn(declarer.id)[0], source.scopeAt(declarer));
  const isShared = !!binding && originOf(declarer.id, work).kind === 'shared';
  if (isShared) work.notes.ties.add(binding);
  return isShared;
}

export function convertType(name: string, node: TSTypeReference, work: Work): Replacement[] {
  const isTied =
    name === 'Pattern'
      ? tieToDeclaration(node, work)
      : tieToArgument(node.typeParameters?.params.at(-1), work);
  if (!isTied) refuse('type-of-other-patterns', quote(node, work.source), TYPES.get(name)!);
  return [replace(node.typeName, ourType(TYPES.get(name)!))];
}
