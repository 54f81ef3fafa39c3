// `P.when` and `P.instanceOf`. A bare function would be told for a class or a predicate by its looks.

import type { Node } from '@babel/types';
import { annotationOf, rootOf, unwrap } from '../../../source/syntax/nodes';
import { call, copy, patched, type Piece } from '../text/pieces';
import { originOf, type Context } from './context';
import { leaf, type Converted } from './converted';
import { lateTest } from './late-tests';
import { withoutPromises } from './promises';

export function convertPredicate(node: Node, context: Context): Converted {
  const text = patched(node, withoutPromises(node, context));
  const origin = originOf(node, context);
  const written =
    origin.kind === 'function' && origin.node === unwrap(node) ? origin.node : undefined;
  // There a bare function's parameter would have no type.
  const lacksType =
    context.isKept && context.source.isTyped && written?.params.some(param => !annotationOf(param));
  // Unless it is sure to be an arrow, it could be any pattern, and compiled code would need the library to tell.
  const isArrow =
    context.project.tracer.modules.known(node, context.source.module)?.kind === 'arrow';
  const isBare = isArrow && !lacksType;
  return { ...leaf(isBare ? text : call('satisfies', text)), calls: true };
}

export function convertClass(node: Node, context: Context): Converted {
  const origin = originOf(node, context);
  const kinds = ['object', 'function'] as const;
  if (
    origin.kind === 'function' &&
    (origin.role === 'class' || !origin.mayTakeMore || isGlobal(node, context))
  )
    return leaf(origin.role === 'class' ? copy(node) : call('instanceOf', copy(node)), kinds);
  const name = unwrap(node);
  const test = {
    fault: 'undefined',
    names: ['value', 'instance'],
    type: 'unknown',
    guarded: ['InstanceType<', name === node ? ['typeof ', copy(node)] : typeOfAsserted(node), '>'],
    body: (value: string) => [
      `${value} instanceof `,
      name === node ? copy(node) : ['(', copy(node), ')'],
    ],
  };
  return leaf(lateTest(node, test, context), kinds);
}

const isGlobal = (node: Node, { source }: Context): boolean =>
  !source.module.scopes.bindingOf(rootOf(node));

/** The type of `Class!` or of `Class as Type`. */
const typeOfAsserted = (node: Node): Piece =>
  node.type === 'TSAsExpression'
    ? copy(node.typeAnnotation)
    : ['NonNullable<typeof ', copy(unwrap(node)), '>'];
