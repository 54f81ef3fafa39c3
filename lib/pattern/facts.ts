import { isOrdinaryKey } from '../support/keys';

const NO_NAMES: readonly string[] = [];

/**
 * Facts that can still be changed while a node is made. This is a class, because V8 would learn from long-lived
 * matchers to allocate an object literal in the old heap, and that would slow `caseOf` down.
 */
export class Draft {
  /** The names that it may bind, each once. */
  names: readonly string[];
  /** One of the names is also a key of `Object.prototype`, so the bindings object must have no prototype. */
  hasInheritedName: boolean;
  /** It may bind a name twice. Alternatives that share a name do not. */
  hasRepeatedName = false;
  /** It calls none of the user's code but getters, so it may be shared or skipped. */
  isPure = true;
  /** It accepts an absent key, as `undefined`. */
  isOptional = false;
  /** How deeply the pattern is nested, as the user wrote it. */
  depth = 0;
  /** How many nodes it holds. A node that is used twice counts twice. */
  weight = 1;

  /** Starts as the facts of a node that has these names, no parts and no side effects. */
  constructor(names = NO_NAMES) {
    this.names = names;
    this.hasInheritedName = !names.every(isOrdinaryKey);
  }
}

/** What is known about a node and its parts. It is worked out once, when the node is made. */
export type Facts = Readonly<Draft>;

export const PURE: Facts = /* @__PURE__ */ new Draft();
export const IMPURE: Facts = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Draft(), {
  isPure: false,
});

/** The facts of a node that tests these parts, all of them or as alternatives. */
export function factsOf(
  parts: readonly { readonly facts: Facts }[],
  areAlternatives = false,
): Draft {
  const sum = new Draft();
  let nameCount = 0;
  for (const { facts } of parts) {
    if (facts.names.length) sum.names = facts.names;
    nameCount += facts.names.length;
    sum.hasInheritedName ||= facts.hasInheritedName;
    sum.hasRepeatedName ||= facts.hasRepeatedName;
    sum.isPure &&= facts.isPure;
    sum.depth = Math.max(sum.depth, facts.depth);
    sum.weight += facts.weight;
  }
  if (nameCount > sum.names.length) {
    sum.names = [...new Set(parts.flatMap(part => part.facts.names))];
    sum.hasRepeatedName ||= !areAlternatives && nameCount > sum.names.length;
    // A name that is bound twice compares its values. That may call `equals`, so the test must keep its turn.
    sum.isPure &&= !sum.hasRepeatedName;
  }
  return sum;
}
