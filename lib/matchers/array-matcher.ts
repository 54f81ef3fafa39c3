import { at, ofLength } from '../compile/access-nodes';
import { all, any } from '../compile/logic-nodes';
import type { Node, Written } from '../compile/node';
import { refuse } from '../support/arguments';
import { NoMatchersProvidedError } from '../support/errors';
import { isArray } from '../support/kinds';
import type { AnyList, Unstated } from '../types/basics';
import type { ListRule, Mode } from '../types/rule';
import { BuiltMatcher } from './built-matcher';
import { inMode } from './mode';
import { level, listNode, restIn, textOf, toItems, toNodes } from './to-node';

const byPositionOrWhole = (byPosition: Node, whole: Node): Node =>
  any([byPosition, all([ofLength(-1), whole])]);

/** A `rest` only makes sense by position, so with one the value must be an array. */
const everyItem = (items: readonly Node[]): Node =>
  restIn(items) ? listNode(items) : byPositionOrWhole(listNode(items), all(items));

const someItem = (items: readonly Node[]): Node =>
  byPositionOrWhole(
    all([ofLength(items.length), any(items.map((item, index) => at(index, item, index)))]),
    any(items),
  );

function listQuery(mode: Mode, patterns: readonly unknown[]): Written {
  if (!isArray(patterns)) refuse('ArrayMatcher', 'an array of patterns', patterns);
  if (!patterns.length) throw new NoMatchersProvidedError();
  const items = mode === 'and' ? toItems(patterns) : toNodes(patterns);
  return level(inMode(mode, mode === 'and' ? everyItem(items) : someItem(items)), () =>
    items.length > 1
      ? `${mode}(${textOf(items)})`
      : `new ArrayMatcher("${mode}", [${textOf(items)}])`,
  );
}

/**
 * A list of patterns. Against an array they match by position, and another length is a miss.
 * Against anything else each tests the whole value.
 * @example
 * new ArrayMatcher('and', [/Rob/, 22]).match(['Robert', 22]); // => true
 * new ArrayMatcher('or', [1, 2]).match(2); // => true
 */
export class ArrayMatcher<
  in out M extends Mode = Unstated,
  const in out Ps extends AnyList = Unstated,
> extends BuiltMatcher<ListRule<M, Ps>> {
  constructor(mode: M, patterns: Ps) {
    super(listQuery(mode, patterns));
  }
}
