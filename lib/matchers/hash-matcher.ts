import { any } from '../compile/logic-nodes';
import { written } from '../compile/node';
import { refuse } from '../support/arguments';
import type { Unstated } from '../types/basics';
import type { Mode, WholeRule } from '../types/rule';
import { BuiltMatcher } from './built-matcher';
import { inMode } from './mode';
import { isShape, toShape } from './to-node';

/**
 * Keyed patterns: every key matches, any key does, or none does. Nested object literals are read
 * in the same mode, and a symbol key that the value lacks is tried as its description.
 * @example
 * new HashMatcher('or', { name: /Rob/, age: 42 }).match({ name: 'Ann', age: 42 }); // => true
 */
export class HashMatcher<
  in out M extends Mode = Unstated,
  const in out P = Unstated,
> extends BuiltMatcher<WholeRule<M, P>> {
  constructor(mode: M, object: P & object) {
    if (!isShape(object)) refuse('HashMatcher', 'an object literal', object);
    const shape = toShape(object, [], mode === 'and' ? undefined : any);
    super(written(inMode(mode, shape), () => `${mode}(${shape.text()})`));
  }
}
