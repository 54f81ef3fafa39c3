// Asks a predicate or a condition. An arrow's body is written in place where that is safe.

import type { ArrowFunctionExpression, Node } from '@babel/types';
import { givesPrimitive, isFunctionLiteral } from '../../source/syntax/nodes';
import { seesBindings } from '../read/callee';
import { call, callHelper, copy, literal, pin } from './build';
import type { Expression, ExpressionEdit } from './code';
import type { Bindings, ModuleFrame } from './frame';
import { hasPlainParams, picksOf, usesOf } from './params';

/** An error message quotes an inlined arrow. A longer arrow is not inlined, so that its text is not written twice. */
const MOST_SHOWN = 40;

export interface Question {
  /** The arrow, or another expression for the function. */
  readonly syntax: Node;
  readonly arrow: ArrowFunctionExpression | undefined;
  /** The name that an arrow takes from the key that holds it. */
  readonly key?: string | undefined;
}

const isSure = (arrow: ArrowFunctionExpression | undefined): boolean =>
  !!arrow && !arrow.async && givesPrimitive(arrow.body);

/** The edits that put the inputs in the place of an arrow's parameters. */
function substitutions(
  arrow: ArrowFunctionExpression,
  value: () => Expression,
  bindings: Bindings | undefined,
  { source }: ModuleFrame,
): ExpressionEdit[] | undefined {
  const [first, second] = arrow.params;
  const picks = picksOf(second);
  if (arrow.body.type === 'BlockStatement' || !picks || !hasPlainParams(arrow, bindings ? 2 : 1))
    return undefined;
  const params = [...(first ? [first] : []), ...picks.map(({ local }) => local)];
  const uses = params.map(param => usesOf(param, arrow, source.scopes));
  if (uses.includes(undefined)) return undefined;
  const picked = picks.map(({ name }) => bindings!.one(name));
  if (picked.includes(undefined)) return undefined;
  return uses.flatMap((nodes, index) => {
    if (!nodes!.length) return [];
    const expression = pin(index ? picked[index - 1]! : value());
    return nodes!.map(node => ({ node, expression }));
  });
}

/** Writes the call of a predicate or a condition. Only a condition has `bindings`. `value` must return a variable. */
export function ask(
  { syntax, arrow, key }: Question,
  value: () => Expression,
  bindings: Bindings | undefined,
  module: ModuleFrame,
): Expression {
  const shown = key ?? module.source.code.slice(syntax.start!, syntax.end!);
  const mayStandInPlace = syntax === arrow && (isSure(arrow) || shown.length <= MOST_SHOWN);
  const edits =
    mayStandInPlace && !module.hasCoverage
      ? substitutions(arrow, value, bindings, module)
      : undefined;
  if (edits) {
    module.inlined.add(arrow!);
    // A condition is written once, and may hold a site. A predicate may be written again for another place.
    if (bindings) module.edits.push(...edits);
    const body = { ...copy(arrow!.body), edits: bindings ? [] : edits };
    return isSure(arrow) ? body : callHelper('answer', body, literal(shown));
  }
  const args = [pin(value()), ...(bindings && seesBindings(arrow) ? [bindings.all()] : [])];
  if (isSure(arrow)) return call(copy(syntax), ...args);
  // An engine inlines a call that stands at the site, and not one that all sites share in `ask`.
  if (!isFunctionLiteral(syntax))
    return callHelper('answer', call(copy(syntax), ...args), copy(syntax));
  return key === undefined || syntax !== arrow
    ? callHelper('ask', copy(syntax), ...args)
    : callHelper('answer', call(copy(syntax), ...args), literal(key));
}
