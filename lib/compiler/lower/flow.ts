import type { Node } from '@babel/types';
import type { Annotated, Statement } from './code';

/** Whether a statement of the user's is sure not to reach its end. */
export function leaves(node: Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return leaves(node.body.at(-1));
  if (node?.type === 'IfStatement') return leaves(node.consequent) && leaves(node.alternate);
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement';
}

/** Whether statements are sure not to reach their end. */
export function exits(statements: readonly Statement[] | undefined): boolean {
  const last = statements?.at(-1);
  switch (last?.kind) {
    case 'give':
    case 'break':
      return true;
    case 'if':
      return exits(last.body) && exits(last.otherwise);
    case 'block':
      return !last.label && exits(last.body);
    case 'body':
      return leaves(last.node) && last.returns.every(({ statements }) => exits(statements));
    default:
      return false;
  }
}

/** Puts comments, and a place for the source map, on the first of some statements. */
export function annotated(
  statements: readonly Statement[],
  { notes, origin }: Annotated,
): Statement[] {
  const [first, ...others] = statements;
  if (!first) return [];
  const all = [...(notes ?? []), ...(first.notes ?? [])];
  return [{ ...first, notes: all, origin: first.origin ?? origin }, ...others];
}
