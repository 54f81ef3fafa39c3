import { NODE } from '../pattern/matcher-node';
import type { Written } from '../pattern/node';
import { printNode } from '../pattern/print-node';
import { detached } from '../support/arguments';
import type { CanGuard, Guarded } from '../types/guard';
import type { Infer } from '../types/narrow';
import type { Ruled } from '../types/rule';
import { FUNCTION, Matcher, ORIGINAL } from './matcher';

// A symbol, so that `match` works on a clone or a proxy with no detour.
const TEST = /* @__PURE__ */ Symbol('test');

/** A matcher whose meaning is a node. `Rule` tells the types what it matches. */
export abstract class NodeMatcher<in out Rule, Answer> extends Matcher<unknown, Answer> {
  /** Exists only in the types. */
  declare readonly '~rule': Rule;
  declare readonly '~narrows': Infer<Ruled<Rule>>;

  /** @internal */
  readonly #node: Written;
  /** @internal */
  declare readonly [TEST]: (value: unknown) => boolean;

  /** @internal `test` runs the node. It is handed in, so that a constant needs no planner. */
  constructor(node: Written, test: (value: unknown) => boolean) {
    super();
    this.#node = node;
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
    return printNode(this[ORIGINAL]().#node);
  }

  /** @internal */
  override [FUNCTION](): (value: unknown) => unknown {
    return this.match === NodeMatcher.prototype.match ? this[TEST] : super[FUNCTION]();
  }

  /** @internal A subclass that overrides `match` means something else than its node. */
  override [NODE](): Written {
    return this.match === NodeMatcher.prototype.match ? this[ORIGINAL]().#node : super[NODE]();
  }
}
