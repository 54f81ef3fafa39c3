import type { ArrowFunctionExpression, Node } from '@babel/types';
import { isFunctionLiteral, unwrap } from '../../source/syntax/nodes';
import { isFixed } from '../../source/syntax/scopes';
import type { Reading } from './reading';

/** A handler or a condition. */
export interface Callee {
  readonly syntax: Node;
  readonly isArrow: boolean;
  /** Its text, if it is an arrow of this module. */
  readonly arrow: ArrowFunctionExpression | undefined;
  /** It is sure to be a function, and the same whenever it is read. */
  readonly isSure: boolean;
}

export const seesBindings = (arrow: ArrowFunctionExpression | undefined): boolean =>
  !arrow || arrow.params.length > 1 || arrow.params[0]?.type === 'RestElement';

export function readCallee(expression: Node, { module, resolver }: Reading): Callee {
  const syntax = unwrap(expression);
  const isName = syntax.type === 'Identifier' || syntax.type === 'MemberExpression';
  const known = isName || isFunctionLiteral(syntax) ? resolver.evaluate(syntax) : undefined;
  const isArrow = known?.kind === 'arrow';
  const binding = module.scopes.bindingOf(syntax);
  const declarer = binding && isFixed(binding) ? binding.path.node : undefined;
  const isDeclared =
    declarer?.type === 'FunctionDeclaration' && binding!.scope !== binding!.path.scope;
  return {
    syntax,
    isArrow,
    arrow: isArrow ? known.arrow : undefined,
    isSure: isArrow || isDeclared || isFunctionLiteral(syntax) || syntax.type === 'ObjectMethod',
  };
}
