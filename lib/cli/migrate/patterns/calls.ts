import type { CallExpression, Node } from '@babel/types';
import { change, ours, patched, replace, type Piece } from '../text/pieces';

/** A call with another callee and new arguments, in the layout that it had. */
export function respelled(
  node: CallExpression,
  callee: string | Piece[],
  args: readonly Piece[],
): Piece {
  const head = { start: node.callee.start!, end: (node.typeParameters ?? node.callee).end! };
  return patched(node, [
    replace(head, typeof callee === 'string' ? ours(callee) : callee),
    ...node.arguments.flatMap((argument: Node, index) => change(argument, args[index])),
  ]);
}
