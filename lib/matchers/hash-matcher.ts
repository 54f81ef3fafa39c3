import { isShape } from '../pattern/forms';
import { label } from '../pattern/label';
import { any } from '../pattern/logic';
import type { Node, ShapeNode, Written } from '../pattern/node';
import { field, shape } from '../pattern/structure';
import { toShape } from '../pattern/to-node';
import { PLANNER } from '../plan/planner';
import { tester } from '../plan/tier';
import { refuse } from '../support/arguments';
import * as messages from '../support/messages/library';
import type { Unstated } from '../types/basics';
import type { Mode, WholeRule } from '../types/rule';
import { BooleanMatcher } from './boolean-matcher';
import { inMode } from './mode';

/** One key is enough, here and in the object literals below. */
const someKey = ({ fields }: ShapeNode): Node =>
  any(fields.map(({ key, part }) => shape([field(key, descend(part))])));

const descend = (part: Written): Written =>
  part.kind === 'shape' ? label(someKey(part), { form: 'pattern', pattern: part }) : part;

function keyQuery(mode: Mode, object: unknown): Written {
  if (!isShape(object)) refuse(messages.needsObjectLiteral('HashMatcher'), object);
  const everyKey = toShape(object);
  const node = inMode(mode, mode === 'and' ? everyKey : someKey(everyKey));
  return label(node, { form: 'call', builder: mode, values: [], patterns: [everyKey] });
}

/**
 * Keyed patterns: every key matches, any key does, or none does. Nested object literals are read
 * in the same mode, and a symbol key that the value lacks is tried as its description.
 * @signature new HashMatcher(mode: 'and' | 'or' | 'not', object: Record<string, Pattern>)
 * @example
 * new HashMatcher('or', { name: /Rob/, age: 42 }).match({ name: 'Ann', age: 42 }); // => true
 */
export class HashMatcher<
  in out M extends Mode = Unstated,
  const in out P = Unstated,
> extends BooleanMatcher<WholeRule<M, P>> {
  constructor(mode: M, object: P & object) {
    const node = keyQuery(mode, object);
    super(node, tester(node, PLANNER));
  }
}
