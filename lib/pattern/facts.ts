/** What is known of a node and all below it, worked out once when it is made. */
export interface Facts {
  /** The names that it may bind, each once. */
  readonly names: readonly string[];
  /** One of the names is also a key of `Object.prototype`, so its bindings must have none. */
  readonly hasInheritedName: boolean;
  /** It may bind a name twice. Alternatives that share a name do not. */
  readonly hasRepeatedName: boolean;
  /** It calls none of the user's code but getters, so it may be shared or skipped. */
  readonly isPure: boolean;
  /** It accepts an absent key, as `undefined`. */
  readonly isOptional: boolean;
  /** Levels of pattern as the user wrote them. */
  readonly depth: number;
  /** Nodes in it, with shared ones counted each time. */
  readonly weight: number;
}

/** New facts, which the maker of a node may still adjust. A spread copy would cost several times more. */
export type Draft = { -readonly [Key in keyof Facts]: Facts[Key] };

const NO_NAMES: readonly string[] = [];

/** The facts of a pure node that binds these names and has no parts. */
export const leafFacts = (names = NO_NAMES): Draft => ({
  names,
  hasInheritedName: names.some(name => name in Object.prototype),
  hasRepeatedName: false,
  isPure: true,
  isOptional: false,
  depth: 0,
  weight: 1,
});

export const PURE: Facts = /* @__PURE__ */ leafFacts();
export const IMPURE: Facts = /* @__PURE__ */ Object.assign(/* @__PURE__ */ leafFacts(), {
  isPure: false,
});

/** The facts of a node that tests these parts, all of them or as alternatives. */
export function factsOf(
  parts: readonly { readonly facts: Facts }[],
  areAlternatives = false,
): Draft {
  const sum = leafFacts();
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
