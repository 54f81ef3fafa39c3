import { NODE } from '../pattern/matcher-node';
import type { Written } from '../pattern/node';
import { printNode } from '../pattern/print-node';
import { detached } from '../support/arguments';
import type { CanGuard, Guarded } from '../types/guard';
import type { Infer } from '../types/narrow';
import type { Ruled } from '../types/rule';
import { FUNCTION, Matcher } from './matcher';

// Symbols rather than private fields, which break when a test runner clones a matcher or a
// framework wraps it in a proxy. They hold functions, which no clone, proxy or freeze looks into.
const OWN_NODE = /* @__PURE__ */ Symbol('own node');
const TEST = /* @__PURE__ */ Symbol('test');

/** A matcher whose meaning is a node. `Rule` tells the types what it matches. */
export abstract class NodeMatcher<in out Rule, Answer> extends Matcher<unknown, Answer> {
  /** Exists only in the types. */
  declare readonly '~rule': Rule;
  declare readonly '~narrows': Infer<Ruled<Rule>>;

  /** @internal */
  declare readonly [OWN_NODE]: () => Written;
  /** @internal */
  declare readonly [TEST]: (value: unknown) => boolean;

  /** @internal `test` runs the node. It is handed in, so that a constant needs no planner. */
  constructor(node: Written, test: (value: unknown) => boolean) {
    super();
    // V8 puts a function that is written straight into a property in the old heap.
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

  /** @internal A subclass that overrides `match` means something else than its node. */
  override [NODE](): Written {
    return this.match === NodeMatcher.prototype.match ? this[OWN_NODE]() : super[NODE]();
  }
}
