// `P.when` and `P.instanceOf`. A bare function would be told for a class or a predicate by its looks.

import type { Node } from '@babel/types';
import { unwrap } from '../../../source/syntax/nodes';
import { annotationOf } from '../knowledge/declared-types';
import { quote, refuse } from '../refusal';
import { call, copy } from '../text/pieces';
import { originOf, type Context, type Work } from './context';
import { leaf, type Converted } from './converted';

export function refuseAsync(node: Node, work: Work): void {
  const origin = originOf(node, work);
  if (origin.kind === 'function' && origin.node?.async)
    refuse(
      `${quote(node, work.source)} gives a promise, which ts-pattern takes for true and qo-match refuses`,
      'Await the answer before the match',
    );
}

export function convertPredicate(node: Node, context: Context): Converted {
  refuseAsync(node, context);
  const origin = originOf(node, context);
  const written =
    origin.kind === 'function' && origin.node === unwrap(node) ? origin.node : undefined;
  // There a bare function's parameter would have no type.
  const lacksType =
    context.isKept && context.source.isTyped && written?.params.some(param => !annotationOf(param));
  const isBare = origin.kind === 'function' && origin.role === 'predicate' && !lacksType;
  return { ...leaf(isBare ? copy(node) : call('satisfies', copy(node))), calls: true };
}

export function convertClass(node: Node, context: Context): Converted {
  const origin = originOf(node, context);
  const isBare = origin.kind === 'function' && origin.role === 'class';
  return leaf(isBare ? copy(node) : call('instanceOf', copy(node)), ['object', 'function']);
}
