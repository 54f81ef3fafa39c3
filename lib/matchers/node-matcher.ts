import { NODE } from '../pattern/matcher-node';
import type { Written } from '../pattern/node';
import { printNode } from '../pattern/print-node';
import { detached } from '../support/arguments';
import type { CanGuard, Guarded } from '../types/guard';
import type { Infer } from '../types/infer';
import type { Ruled } from '../types/rule';
import { FUNCTION, Matcher } from './matcher';

// These are symbols, because private fields do not work on a clone or a proxy. In the declarations they would also make
// the matchers of two releases incompatible types.
const TEST = /* @__PURE__ */ Symbol('test');
const OWN_NODE = /* @__PURE__ */ Symbol('own node');

/** A matcher whose meaning is a node. `Rule` tells the types what it matches. */
export abstract class NodeMatcher<in out Rule, Answer> extends Matcher<unknown, Answer> {
  /** Exists only in the types. */
  declare readonly '~rule': Rule;
  declare readonly '~narrows': Infer<Ruled<Rule>>;

  /** @internal A function, so that freezing or cloning the matcher does not reach the node. */
  declare readonly [OWN_NODE]: () => Written;
  /** @internal */
  declare readonly [TEST]: (value: unknown) => boolean;

  /** @internal `test` runs the node. */
  constructor(node: Written, test: (value: unknown) => boolean, origin?: symbol) {
    super(origin);
    const ownNode = (): Written => node;
    this[OWN_NODE] = ownNode;
    this[TEST] = test;
  }

  /** Whether the value matches. */
  match(value: CanGuard<Ruled<Rule>> extends true ? never : unknown): boolean;
  /** Whether the value matches. A miss rules out only what the pattern fully covers. */
  match<Value, Given = 0>(value: Value): value is Guarded<Value, Ruled<Rule>, Given>;
  match(this: this | undefined, value: unknown): boolean {
    return (this?.[TEST] ?? detached('match'))(value);
  }

  /** @internal */
  override toString(): string {
    return printNode(this[OWN_NODE]());
  }

  /** @internal */
  override [FUNCTION](): (value: unknown) => unknown {
    return this.match === NodeMatcher.prototype.match ? this[TEST] : super[FUNCTION]();
  }

  /** @internal If a subclass overrides `match`, the node no longer says what the matcher does. */
  override [NODE](): Written {
    return this.match === NodeMatcher.prototype.match ? this[OWN_NODE]() : super[NODE]();
  }
}
