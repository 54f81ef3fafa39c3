import { at, lengthOf } from '../compile/access-nodes';
import { all } from '../compile/logic-nodes';
import { Kind, check, makeNode, type Node } from '../compile/node';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { invalid, textOf, type RestRules } from '../matchers/to-node';
import { isArray } from '../support/kinds';
import type { Hint, InContext } from '../types/pattern';
import type { Anything } from '../types/rule';
import { atMostOne, build } from './build';

function itemTest(item: Node, index: number, restIndex: number, count: number): Node {
  const fromEnd = index - count;
  if (index < restIndex) return at(index, item, index);
  if (index > restIndex) return at(value => isArray(value) && value.at(fromEnd), item, fromEnd);
  const slice = (value: unknown): unknown =>
    isArray(value) && value.slice(index, value.length + fromEnd + 1);
  return all(item.parts.map(part => at(slice, part, index, Kind.Slice)));
}

const RULES: RestRules = {
  misplaced: place =>
    invalid('rest() stands outside a list', place, 'Put it in one, as in [first, rest()]'),

  list(items, place) {
    const [restIndex, second] = items.flatMap((item, index) =>
      item.kind === Kind.Rest ? [index] : [],
    );
    if (second) invalid('A list has a second rest()', [...place, second], 'Keep only one');
    return all([
      check(value => lengthOf(value) >= items.length - 1),
      ...items.map((item, index) => itemTest(item, index, restIndex, items.length)),
    ]);
  },
};

/**
 * In an array pattern, any number of items. A pattern given to it tests them as one array.
 * @example
 * and([bind('head'), rest(bind('tail'))]).capture([1, 2, 3]); // => { head: 1, tail: [2, 3] }
 */
export function rest<T, const P extends Hint<T[]> = Anything>(
  ...pattern: [pattern?: P]
): InContext<T, P, BuiltMatcher<['rest', P]>> {
  const parts = atMostOne('rest()', pattern);
  return build(
    'rest',
    makeNode(Kind.Rest, () => RULES.misplaced([]), parts, RULES),
    () => textOf(parts),
  );
}
