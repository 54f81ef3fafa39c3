import type { CanGuard, Guarded } from '../types/guard';
import type { Ruled } from '../types/rule';
import { attached } from './matcher';
import { NodeMatcher } from './node-matcher';

/** A matcher of a node, whose `call` only tests. */
export class BooleanMatcher<in out Rule> extends NodeMatcher<Rule, boolean> {
  /** The same as `match`, under Qo's name. */
  override call(value: CanGuard<Ruled<Rule>> extends true ? never : unknown): boolean;
  /** The same as `match`, under Qo's name. */
  override call<Value, Given = 0>(value: Value): value is Guarded<Value, Ruled<Rule>, Given>;
  override call(value: unknown): boolean {
    return attached(this, 'call').match(value);
  }
}
