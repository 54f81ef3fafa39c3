import type { Written } from '../compile/node';
import { dispatcher } from '../compile/tier';
import { NODE } from '../support/protocol';
import type { CanGuard, Guarded } from '../types/guard';
import type { Infer } from '../types/narrow';
import type { Ruled } from '../types/rule';
import { FUNCTION, Matcher } from './matcher';

// Symbols rather than private fields, which break when a test runner clones a matcher or a
// framework wraps it in a proxy. What changes is kept in closures, so freezing is safe too.
const OWN_NODE = Symbol();
const TEST = Symbol();

const yes = (): boolean => true;
const no = (): boolean => false;

/**
 * What the builders return. `Rule` tells the types what it matches; its form is not part of the API.
 * @example
 * const isWord = anyOf(String, Symbol);
 * isWord.match('a'); // => true
 */
export class BuiltMatcher<in out Rule> extends Matcher {
  /** Exists only in the types. */
  declare readonly '~rule': Rule;
  declare readonly '~narrows': Infer<Ruled<Rule>>;

  /** @internal */
  declare readonly [OWN_NODE]: Written;
  /** @internal */
  declare readonly [TEST]: (value: unknown) => boolean;

  /** @internal */
  constructor(node: Written) {
    super();
    this[OWN_NODE] = node;
    this[TEST] = dispatcher([{ node, handler: yes }], no) as (value: unknown) => boolean;
  }

  /** Whether the value matches. */
  match(value: CanGuard<Ruled<Rule>> extends true ? never : unknown): boolean;
  /** Whether the value matches. A miss rules out only what the pattern fully covers. */
  match<Value, Given = 0>(value: Value): value is Guarded<Value, Ruled<Rule>, Given>;
  match(value: unknown): boolean {
    return this[TEST](value);
  }

  /** The same as `match`, under Qo's name. */
  override call(value: CanGuard<Ruled<Rule>> extends true ? never : unknown): boolean;
  /** The same as `match`, under Qo's name. */
  override call<Value, Given = 0>(value: Value): value is Guarded<Value, Ruled<Rule>, Given>;
  override call(value: unknown): boolean {
    return this.match(value);
  }

  /** @internal */
  override toString(): string {
    return this[OWN_NODE].text();
  }

  /** @internal */
  override [FUNCTION](): (value: unknown) => unknown {
    return this.match === BuiltMatcher.prototype.match ? this[TEST] : super[FUNCTION]();
  }

  /** @internal A subclass that overrides `match` means something else than its node. */
  override [NODE](): Written {
    return this.match === BuiltMatcher.prototype.match ? this[OWN_NODE] : super[NODE]();
  }
}
