// The names in ts-pattern 5, and how to tell an expression that holds one of its matchers.

import type { Node, VariableDeclarator } from '@babel/types';
import { annotationOf, memberName, partsOfLiteral, unwrap } from '../../../source/syntax/nodes';
import type { SourceModule } from '../../../source/syntax/parse';
import { THEIRS, type Origin } from './origin';

export const THEIR_EXPORTS = ['match', 'isMatching', 'P', 'Pattern', 'NonExhaustiveError'];

/** The methods that end a chain. */
export const ENDING = /^(otherwise|exhaustive|run)$/;

/** The members of `P` that are matchers. The others make one. */
const CONSTANT = /^(_|any|unknown|string|number|bigint|boolean|symbol|nullish|nonNullable)$/;

export const isExport = (origin: Origin, ...path: string[]): boolean =>
  origin.kind === 'theirs' && origin.path.join('.') === path.join('.');

/** The `string` of `P.string`. */
export const memberOfP = (origin: Origin): string | undefined =>
  origin.kind === 'theirs' && origin.path[0] === 'P' && origin.path.length === 2
    ? origin.path[1]
    : undefined;

export function holdsMatcher(expression: Node, trace: (node: Node) => Origin): boolean {
  const node = unwrap(expression);
  const some = (...nodes: Node[]): boolean => nodes.some(each => holdsMatcher(each, trace));
  switch (node.type) {
    case 'SpreadElement':
      return some(node.argument);
    case 'Identifier':
    case 'MemberExpression': {
      const origin = trace(node);
      return origin.kind === 'shared' || CONSTANT.test(memberOfP(origin) ?? '');
    }
    case 'CallExpression': {
      const { callee, arguments: args } = node;
      const origin = trace(callee);
      if (origin.kind === 'boxed' || memberName(callee) === 'freeze') return some(...args);
      return !!memberOfP(origin) || (callee.type === 'MemberExpression' && some(callee.object));
    }
    default:
      return !!partsOfLiteral(node)?.some(part => some(part));
  }
}

/** Whether a constant is said to be a `P.Pattern`. */
export function declaresPattern({ id, init }: VariableDeclarator, { code }: SourceModule): boolean {
  const type = init?.type === 'TSSatisfiesExpression' ? init.typeAnnotation : annotationOf(id);
  const name = type?.type === 'TSTypeReference' && type.typeName;
  return (
    !!name &&
    name.type === 'TSQualifiedName' &&
    name.right.name === 'Pattern' &&
    code.includes(THEIRS)
  );
}
