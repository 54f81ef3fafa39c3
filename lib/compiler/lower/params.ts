// What can be done with an arrow's parameters, when its body is written in place.

import type { ArrowFunctionExpression, Identifier, Node } from '@babel/types';
import { nameOf } from '../../source/syntax/nodes';
import { isFixed, type Scopes } from '../../source/syntax/scopes';

/** A variable that the arrow destructures from its bindings, and the name of that binding. */
export interface Pick {
  readonly local: Identifier;
  readonly name: string;
}

export const hasPlainParams = (arrow: ArrowFunctionExpression, most: number): boolean =>
  !arrow.async &&
  arrow.params.length <= most &&
  arrow.params.every(({ type }) => /^(Identifier|ObjectPattern|ArrayPattern)$/.test(type));

/** The second parameter, if it does no more than pick bindings by name. */
export function picksOf(param: Node | undefined): Pick[] | undefined {
  if (!param) return [];
  if (param.type !== 'ObjectPattern') return undefined;
  const picks = param.properties.flatMap(property => {
    if (property.type !== 'ObjectProperty' || property.computed) return [];
    const [name, local] = [nameOf(property.key), property.value];
    return name !== undefined && local.type === 'Identifier' ? { local, name } : [];
  });
  return picks.length === param.properties.length ? picks : undefined;
}

/** Where a parameter is read, if another variable could stand there instead. */
export function usesOf(
  param: Node,
  arrow: ArrowFunctionExpression,
  scopes: Scopes,
): Node[] | undefined {
  const binding = scopes.bindingOf(param);
  if (!binding || !isFixed(binding)) return undefined;
  const uses = scopes.usesOf(binding, arrow).filter(use => use.start !== param.start);
  // A JSX tag cannot be renamed freely, since a small first letter makes it an HTML element.
  return uses.some(({ type }) => type === 'JSXIdentifier') ? undefined : uses;
}
