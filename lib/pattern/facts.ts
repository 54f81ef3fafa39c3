import { isOrdinaryKey } from '../support/keys';

const NO_NAMES: readonly string[] = [];

/**
 * Facts that the maker of a node may still adjust. It is a class because V8 learns from long-lived
 * matchers to put all that a literal makes in the old heap, where a `caseOf` would pay dearly for it.
 */
export class Draft {
  /** The names that it may bind, each once. */
  names: readonly string[];
  /** One of the names is also a key of `Object.prototype`, so its bindings must have none. */
  hasInheritedName: boolean;
  /** It may bind a name twice. Alternatives that share a name do not. */
  hasRepeatedName = false;
  /** It calls none of the user's code but getters, so it may be shared or skipped. */
  isPure = true;
  /** It accepts an absent key, as `undefined`. */
  isOptional = false;
  /** Levels of pattern as the user wrote them. */
  depth = 0;
  /** Nodes in it, with shared ones counted each time. */
  weight = 1;

  /** It begins as the facts of a pure node with these names and no parts. */
  constructor(names = NO_NAMES) {
    this.names = names;
    this.hasInheritedName = !names.every(isOrdinaryKey);
  }
}

/** What is known of a node and all below it, worked out once when it is made. */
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
    // A name that is bound twice compares its values, which must not happen out of turn.
    sum.isPure &&= !sum.hasRepeatedName;
  }
  return sum;
}
