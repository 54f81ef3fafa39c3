// `.with(…)` and `.when(…)`.

import type { CallExpression, Node } from '@babel/types';
import { isSpread } from '../../../source/syntax/nodes';
import { isVariableName } from '../../../source/syntax/words';
import { refuse } from '../../../support/messages/migrate';
import { convertPart, originOf, type Context, type Work } from '../patterns/context';
import { convertPattern } from '../patterns/convert';
import type { Converted } from '../patterns/converted';
import { convertAlternative } from '../patterns/matchers';
import { convertPredicate } from '../patterns/predicates';
import { withoutPromises } from '../patterns/promises';
import { looksConstant, namesOf } from '../patterns/values';
import { copy, ours, type Piece, type Replacement } from '../text/pieces';
import { adaptPlain, adaptSelecting, parameterName, readsSelections } from './handlers';

export interface Clause {
  readonly method: string;
  readonly args: readonly Piece[];
  readonly patterns: readonly Converted[];
  readonly isGuarded: boolean;
  /** The changes inside its guard, which go with any copy of that. */
  readonly inGuard: readonly Replacement[];
}

/** All the anonymous selections of one pattern get one name. */
export function selectionNamer(wish?: string): NonNullable<Context['nameSelection']> {
  let name = wish && !(wish in Object.prototype) ? wish : undefined;
  return key => (name ??= key && isVariableName(key) && !(key in Object.prototype) ? key : 'value');
}

/** ts-pattern tells the second of three arguments for a guard at run time, by its being a function. */
function isGuard(node: Node, work: Work): boolean {
  const origin = originOf(node, work);
  if (origin.kind !== 'unknown' || looksConstant(node, origin)) return origin.kind === 'function';
  const names = namesOf(node);
  if (origin.isSuspect || !/^(is|has|can|should)[A-Z]/.test(names.at(-1) ?? '')) return false;
  work.notes.assumptions.push({ kind: 'taken-for-guard', name: names.join('.') });
  return true;
}

/** As a part of the pattern, a type guard covers what it accepts, as it did in ts-pattern. As a condition it does not. */
function canCover(guard: Node, work: Work): boolean {
  const origin = originOf(guard, work);
  const result =
    origin.kind === 'function' && origin.role === 'predicate' ? origin.node?.returnType : undefined;
  return result?.type === 'TSTypeAnnotation' && result.typeAnnotation.type === 'TSTypePredicate';
}

export function convertClause(
  name: string,
  node: CallExpression,
  subject: Node,
  others: Pick<Context, 'later' | 'mustCover'> & { readonly isExhaustive: boolean },
  work: Work,
): Clause {
  const { source } = work;
  const [tests, handler] = [node.arguments.slice(0, -1), node.arguments.at(-1)];
  if (!handler || isSpread(handler) || !tests.length || (name === 'when' && tests.length > 1))
    refuse('unusual-arguments', `\`${name}\``);
  const guard =
    name === 'with' && tests.length === 2 && isGuard(tests[1], work) ? tests.pop() : undefined;
  const reads = readsSelections(handler, work);
  const context: Context = {
    ...work,
    convert: convertPattern,
    nameSelection: reads ? selectionNamer(parameterName(handler)) : undefined,
    isKept: false,
    ...others,
    subject: { node: subject, source },
  };
  const convert = name === 'when' ? convertPredicate : guard ? convertPart : convertAlternative;
  const patterns = tests.map(test => convert(test, context));
  const selections = reads ? patterns.flatMap(pattern => pattern.selections) : [];
  const isChoice = tests.length > 1 || tests[0].type === 'SpreadElement';
  if (isChoice && selections.length) refuse('selection-in-choice');
  const inGuard = guard ? withoutPromises(guard, work) : [];
  const texts = patterns.map(pattern => pattern.text);
  const handling = selections.length
    ? adaptSelecting(handler, selections, work)
    : adaptPlain(handler, 2, work);
  const common = { patterns, isGuarded: !!guard, inGuard };
  if (!guard)
    return { ...common, method: isChoice ? 'whenAny' : 'when', args: [...texts, handling] };
  if (!others.isExhaustive || !canCover(guard, work))
    return { ...common, method: 'whenIf', args: [texts[0], adaptPlain(guard, 1, work), handling] };
  const args = [[ours('allOf'), '(', texts], [copy(guard), ')'], handling];
  return { ...common, method: 'when', args };
}
