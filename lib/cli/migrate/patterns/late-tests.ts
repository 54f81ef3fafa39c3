// Our builders throw at once for an argument that they cannot use, also in a clause after the winner. ts-pattern
// looks at it only when it tests a value. So an argument that is not known goes into a predicate.

import type { Node } from '@babel/types';
import { rootOf } from '../../../source/syntax/nodes';
import { isImported, neverChanges } from '../../../source/syntax/timing';
import { refuse } from '../../../support/messages/migrate';
import { quote } from '../quote';
import type { Piece } from '../text/pieces';
import type { Context } from './context';
import { checkNarrowing } from './narrowing';
import { namesOf } from './values';

export interface LateTest {
  /** What could be wrong with the argument, for a message. */
  readonly fault: string;
  /** The wishes for the parameter's name. */
  readonly names: readonly string[];
  /** The parameter's type, and what the predicate shows it to be. */
  readonly type: string;
  readonly guarded?: Piece;
  readonly body: (value: string) => Piece;
}

/** The predicate reads the argument when it is called, and must then find the same. */
function canWait(argument: Node, { source, isKept }: Context): boolean {
  const { scopes } = source.module;
  const isName = namesOf(argument).length > 0;
  if (!isKept) return isName || /^this(\.[\w$]+)+$/.test(source.textOf(argument));
  const root = scopes.bindingOf(rootOf(argument));
  return neverChanges(argument, scopes) || (isName && (!root || isImported(root)));
}

export function lateTest(argument: Node, test: LateTest, context: Context): Piece {
  const { source } = context;
  if (!canWait(argument, context))
    refuse('unchecked-argument', quote(argument, source), test.fault);
  checkNarrowing(argument, context);
  const value = source.freshName([...test.names, 'value'], argument);
  const guard = test.guarded ? [`: ${value} is `, test.guarded] : '';
  const head = source.isTyped
    ? [`(${value}: ${test.type})`, guard, ' => ']
    : source.style.arrow(value);
  return [head, test.body(value)];
}
