// The value in `match(value)`, which must keep the type that ts-pattern gave it.

import type { CallExpression, Node } from '@babel/types';
import { annotationOf, itemsOfLiteral, partsOfLiteral, unwrap } from '../../../source/syntax/nodes';
import type { Work } from '../patterns/context';
import type { Source } from '../source';
import { copy, type Piece } from '../text/pieces';

const LITERAL = /^(String|Numeric|BigInt)Literal$/;

/** What a variable without a type annotation starts with. */
function initialValue(node: Node, source: Source): Node | undefined {
  const declarer = source.module.scopes.bindingOf(node)?.path.node;
  const isInferred = declarer?.type === 'VariableDeclarator' && !annotationOf(declarer.id);
  return (isInferred && declarer.init) || undefined;
}

/** Whether TypeScript would take a literal in it for a `string` or a `number`. ts-pattern's `const` parameter kept it. */
function widens(node: Node, source: Source, steps = 0): boolean {
  const value = initialValue(node, source);
  if (value && /^(Array|Object)Expression$/.test(unwrap(value).type)) return false;
  const parts = value
    ? [value]
    : node.type === 'ParenthesizedExpression'
      ? [node.expression]
      : partsOfLiteral(node);
  return parts
    ? steps < 9 && parts.some(part => widens(part, source, steps + 1))
    : LITERAL.test(node.type);
}

const isLoneLiteral = (node: Node, source: Source): boolean =>
  LITERAL.test((initialValue(node, source) ?? node).type);

export function convertSubject(
  head: CallExpression,
  isExhaustive: boolean,
  { source }: Work,
): Piece {
  const [subject] = head.arguments;
  // `caseOf` takes a lone literal for an example of its type.
  const isInferred = source.isTyped && !head.typeParameters;
  const isLone = isInferred && isExhaustive && isLoneLiteral(subject, source);
  const needsConst = isLone || (isInferred && itemsOfLiteral(subject) && widens(subject, source));
  const type = subject.type === 'Identifier' ? `typeof ${subject.name}` : 'const';
  return needsConst ? [copy(subject), ` as ${type}`] : copy(subject);
}
