// Asks a predicate or a condition. An arrow's body is written in place where that is safe.

import type { ArrowFunctionExpression, Node } from '@babel/types';
import { givesPrimitive, isFunctionLiteral } from '../../source/syntax/nodes';
import { seesBindings } from '../read/callee';
import { call, callHelper, copy, literal, pin } from './build';
import type { Expression, ExpressionEdit } from './code';
import type { Bindings, ModuleFrame } from './frame';
import { hasPlainParams, picksOf, usesOf } from './params';

/** A message names an arrow by its text. A longer one is passed as a function, and so not written twice. */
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
  offer: Bindings | undefined,
  { source }: ModuleFrame,
): ExpressionEdit[] | undefined {
  const [first, second] = arrow.params;
  const picks = picksOf(second);
  if (arrow.body.type === 'BlockStatement' || !picks || !hasPlainParams(arrow, offer ? 2 : 1))
    return undefined;
  const params = [...(first ? [first] : []), ...picks.map(({ local }) => local)];
  const uses = params.map(param => usesOf(param, arrow, source.scopes));
  if (uses.includes(undefined)) return undefined;
  const picked = picks.map(({ name }) => offer!.one(name));
  if (picked.includes(undefined)) return undefined;
  return uses.flatMap((nodes, index) => {
    if (!nodes!.length) return [];
    const expression = pin(index ? picked[index - 1]! : value());
    return nodes!.map(node => ({ node, expression }));
  });
}

/** A condition has an `offer`. `value` must give a variable. */
export function ask(
  { syntax, arrow, key }: Question,
  value: () => Expression,
  offer: Bindings | undefined,
  module: ModuleFrame,
): Expression {
  const shown = key ?? module.source.code.slice(syntax.start!, syntax.end!);
  const mayStandInPlace = syntax === arrow && (isSure(arrow) || shown.length <= MOST_SHOWN);
  const edits =
    mayStandInPlace && !module.isMeasured ? substitutions(arrow, value, offer, module) : undefined;
  if (edits) {
    module.dissolved.add(arrow!);
    // A condition is written once, and may hold a site. A predicate may be written again for another place.
    if (offer) module.edits.push(...edits);
    const body = { ...copy(arrow!.body), edits: offer ? [] : edits };
    return isSure(arrow) ? body : callHelper('answer', body, literal(shown));
  }
  const args = [pin(value()), ...(offer && seesBindings(arrow) ? [offer.all()] : [])];
  if (isSure(arrow)) return call(copy(syntax), ...args);
  // An engine inlines a call that stands at the site, and not one that all sites share in `ask`.
  if (!isFunctionLiteral(syntax))
    return callHelper('answer', call(copy(syntax), ...args), copy(syntax));
  return key === undefined || syntax !== arrow
    ? callHelper('ask', copy(syntax), ...args)
    : callHelper('answer', call(copy(syntax), ...args), literal(key));
}
