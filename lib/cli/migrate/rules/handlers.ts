// ts-pattern hands a handler `(selection or value, value)`, and a guard or an ending `(value)`.
// We hand each of them `(value, bindings)`.

import type { ArrowFunctionExpression, FunctionExpression, Node } from '@babel/types';
import { annotationOf, contains, nameOf, namesIn, unwrap } from '../../../source/syntax/nodes';
import { within, type Range } from '../../../source/syntax/ranges';
import { isPlainKey } from '../../../source/syntax/words';
import { refuse } from '../../../support/messages/migrate';
import { arityOf } from '../knowledge/declared-types';
import { usesArguments } from '../knowledge/expressions';
import { listLine, originOf, type Work } from '../patterns/context';
import type { Selection } from '../patterns/converted';
import { checkNarrowing } from '../patterns/narrowing';
import { quote } from '../quote';
import { copy, joined, patched, replace, type Piece } from '../text/pieces';
import { isQuiet } from './effects';

type Literal = ArrowFunctionExpression | FunctionExpression;

/** A function whose parameters can be rewritten in place. */
function literalOf(expression: Node): Literal | undefined {
  const node = unwrap(expression);
  if (
    node.type !== 'ArrowFunctionExpression' &&
    (node.type !== 'FunctionExpression' || node.id || usesArguments(node))
  )
    return undefined;
  const isPlain = (param: Node): boolean =>
    /^(Identifier|ObjectPattern|ArrayPattern)$/.test(param.type) &&
    nameOf(param) !== 'this' &&
    !('optional' in param && param.optional);
  // The second may not swap places with the first if it reads that.
  const hasDefaults =
    node.params.length > 1 &&
    node.params.some(param => contains(param, ({ type }) => type === 'AssignmentPattern'));
  return node.params.length <= 2 && node.params.every(isPlain) && !hasDefaults ? node : undefined;
}

const isUnused = (param: Node | undefined, literal: Literal, { source }: Work): boolean =>
  !param ||
  (param.type === 'Identifier' &&
    within(source.names, literal.start!, literal.end!).filter(({ name }) => name === param.name)
      .length === 1);

/** Whether a handler can tell what was selected. */
export function readsSelections(node: Node, work: Work): boolean {
  const [literal, origin] = [literalOf(node), originOf(node, work)];
  // With an annotation, even an unused parameter would refuse the value.
  if (literal)
    return (
      !isUnused(literal.params[0], literal, work) || literal.params.slice(0, 1).some(annotationOf)
    );
  return (
    origin.kind !== 'function' || origin.arity > 0 || (!!origin.mayTakeMore && !work.source.isTyped)
  );
}

/** What a handler calls its anonymous selection. */
export function parameterName(node: Node): string | undefined {
  const first = literalOf(node)?.params[0];
  return first && nameOf(first);
}

/** How many of the arguments that ts-pattern gives are to be handed on. */
function argumentsFor(node: Node, given: number, work: Work): number {
  const origin = originOf(node, work);
  const isKnown = origin.kind === 'function' && !origin.mayTakeMore;
  if (!work.source.isTyped) return isKnown ? Math.min(origin.arity, given) : given;
  // To hand it an argument that its type does not take would be a compile error.
  const count = origin.kind === 'function' ? Math.min(origin.arity, given) : 1;
  if (isKnown && count > (origin.typeArity ?? count))
    refuse('hidden-parameter', quote(node, work.source));
  if (!isKnown && count < given) listLine('one-argument', node, work);
  return count;
}

/** Whether a function can be handed on as it is, and so get the bindings as its second argument. */
function staysAsItIs(node: Node, given: number, work: Work): boolean {
  const origin = originOf(node, work);
  if (origin.kind === 'function' && !origin.mayTakeMore) return origin.arity <= 1;
  if (!work.source.isTyped) return false;
  // A call with the very arguments of ts-pattern compiles only if the type is known to take them.
  const canBeCalled = origin.kind === 'function' && origin.arity >= given && isQuiet(node, work);
  if (!canBeCalled) listLine('one-argument', node, work);
  return !canBeCalled;
}

function withParameters(
  node: Node,
  literal: Literal,
  params: readonly Piece[],
  { source }: Work,
): Piece {
  const range: Range = { start: literal.params[0].start!, end: literal.params.at(-1)!.end! };
  const opening = source.find('(', literal.start!);
  const hasParentheses = opening >= 0 && opening < range.start;
  return patched(node, [
    replace(range, hasParentheses ? joined(params) : ['(', joined(params), ')']),
  ]);
}

/** An arrow function that calls the handler as ts-pattern did. */
function calling(node: Node, head: Piece, args: readonly Piece[], work: Work): Piece {
  if (!isQuiet(node, work)) refuse('handler-made-late', quote(node, work.source));
  checkNarrowing(node, work);
  const isTight = /^(Identifier|(Member|Call|Parenthesized|TSNonNull)Expression)$/.test(node.type);
  return [head, isTight ? copy(node) : ['(', copy(node), ')'], '(', joined(args), ')'];
}

/** For a function that was given the value, once or twice. */
export function adaptPlain(node: Node, given: 1 | 2, work: Work): Piece {
  const { source } = work;
  if (staysAsItIs(node, given, work)) return copy(node);
  const [literal, count] = [literalOf(node), argumentsFor(node, given, work)];
  if (literal && count === 2 && arityOf(literal.params) === 2) {
    const [first, second] = literal.params;
    if (isUnused(second, literal, work)) return withParameters(node, literal, [copy(first)], work);
    if (isUnused(first, literal, work)) return withParameters(node, literal, [copy(second)], work);
  }
  const value = source.freshName(['value'], node);
  return calling(node, source.style.arrow(value), Array<string>(count).fill(value), work);
}

const keyText = (key: string, { source }: Work): string =>
  isPlainKey(key) ? key : source.style.quoted(key);

const property = (key: string, name: string, work: Work): string =>
  key === name ? key : `${keyText(key, work)}: ${name}`;

/** The parameter that takes an anonymous selection out of the bindings. */
function unpacking(param: Node, { bound, isSure }: Selection, work: Work): Piece {
  const { style, module } = work.source;
  const type = annotationOf(param);
  const end = type
    ? module.code.slice(0, (param as { typeAnnotation: Node }).typeAnnotation.start!).trimEnd()
        .length
    : param.end!;
  const target = { start: param.start!, end };
  const key = keyText(bound, work);
  return [
    style.braced(nameOf(param) === bound ? target : [key, ': ', target]),
    type ? [': ', style.braced([key, isSure ? ': ' : '?: ', copy(type)])] : '',
  ];
}

/** ts-pattern's object also has the names that were not bound, and has them in its own order. */
const seesKeys = (param: Node): boolean =>
  param.type !== 'ObjectPattern' || param.properties.some(each => each.type === 'RestElement');

export function adaptSelecting(node: Node, selections: readonly Selection[], work: Work): Piece {
  const { source } = work;
  const anonymous = selections.find(each => each.name === undefined);
  if (anonymous && selections.length > 1) refuse('mixed-selections');
  const inherited = selections.find(({ name }) => name !== undefined && name in Object.prototype);
  if (inherited) refuse('inherited-selection', inherited.name!);

  const literal = literalOf(node);
  const [first, second] = (literal?.params ?? []) as (Node | undefined)[];
  const isAlike = selections.length === 1 && selections[0].isSure;
  if (literal && first && (anonymous || isAlike || !seesKeys(first))) {
    const value = second ? copy(second) : source.freshName(['_', '_value'], node, namesIn(first));
    const selected = anonymous ? unpacking(first, anonymous, work) : copy(first);
    return withParameters(node, literal, [value, selected], work);
  }

  const count = argumentsFor(node, 2, work);
  const names: string[] = [];
  for (const { bound } of selections)
    names.push(source.freshName([bound, 'selected'], node, names));
  const bindings = source.style.braced(
    joined(selections.map(({ bound }, index) => property(bound, names[index], work))),
  );
  const value = source.freshName(count > 1 ? ['value', 'input'] : ['_', '_value'], node, names);
  const args = [anonymous ? names[0] : bindings, value].slice(0, count);
  return calling(node, ['(', value, ', ', bindings, ') => '], args, work);
}
