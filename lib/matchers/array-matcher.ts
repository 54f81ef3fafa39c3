import { factsOf } from '../pattern/facts';
import { label, labelAsCall } from '../pattern/label';
import { all, any } from '../pattern/logic';
import type { Node, Written } from '../pattern/node';
import { list } from '../pattern/structure';
import { toItems, toNodes } from '../pattern/to-node';
import { PLANNER } from '../plan/planner';
import { NOT_ARRAY } from '../plan/tests';
import { tester } from '../plan/tier';
import { refuse } from '../support/arguments';
import { NoMatchersProvidedError } from '../support/errors';
import { isArray } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { AnyList, Unstated } from '../types/basics';
import type { ListRule, Mode } from '../types/rule';
import { BooleanMatcher } from './boolean-matcher';
import { inMode } from './mode';

/** An array is read by position, and anything else as a whole. */
const byPositionOrWhole = (byPosition: Node, whole: Node): Node =>
  any([byPosition, all([NOT_ARRAY, whole])]);

/** A `rest` only makes sense by position, so with one the value must be an array. */
function everyPattern(patterns: readonly Written[]): Node {
  const byPosition = list(patterns);
  return byPosition.isOpen ? byPosition : byPositionOrWhole(byPosition, all(patterns));
}

function somePattern(patterns: readonly Written[]): Node {
  const { length, items } = list(patterns);
  // Each alternative is the list with one item to test.
  const alternatives = items.map((item): Node => {
    const facts = factsOf([item.part]);
    return { kind: 'list', facts, length, isOpen: false, items: [item], patterns };
  });
  return byPositionOrWhole(any(alternatives), any(patterns));
}

function listQuery(mode: Mode, given: readonly unknown[]): Written {
  if (!isArray(given)) refuse(messages.NEEDS_PATTERNS, given);
  if (!given.length) throw new NoMatchersProvidedError();
  const patterns = mode === 'and' ? toItems(given) : toNodes(given);
  const node = inMode(mode, mode === 'and' ? everyPattern(patterns) : somePattern(patterns));
  const query = labelAsCall(node, mode, { patterns });
  if (patterns.length > 1) return query;
  // A query of one pattern means something else, so a list of one cannot print as that.
  const builder = 'new ArrayMatcher';
  return label(query, { form: 'call', builder, values: [mode], patterns: [list(patterns)] });
}

/**
 * A list of patterns. Against an array they match by position, and another length is a miss.
 * Against anything else each tests the whole value.
 * @signature new ArrayMatcher(mode: 'and' | 'or' | 'not', patterns: Pattern[])
 * @example
 * new ArrayMatcher('and', [/Rob/, 22]).match(['Robert', 22]); // => true
 * new ArrayMatcher('or', [1, 2]).match(2); // => true
 */
export class ArrayMatcher<
  in out M extends Mode = Unstated,
  const in out Ps extends AnyList = Unstated,
  // Nothing reads this. It is there so that its advice appears in compile errors: see `types/remedies.ts`.
  _Remedy = unknown,
> extends BooleanMatcher<ListRule<M, Ps>> {
  constructor(mode: M, patterns: Ps) {
    const node = listQuery(mode, patterns);
    super(node, tester(node, PLANNER));
  }
}
