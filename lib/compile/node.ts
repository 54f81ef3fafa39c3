/** The bindings made so far, oldest first. `bare` asks for an object without a prototype. */
export type Trail = [name: string, value: unknown][] & { bare?: boolean };

/** A node without names never touches the trail, so its callers may leave it out. */
export type Run = (value: unknown, trail?: Trail) => boolean;

/** A way down into a value: an ordinary key, an index, or a function that is safe on any value. */
export type Step = string | number | ((value: unknown) => unknown);

/** The planner, the emitter and `explain` look inside the kinds they know, and run the rest. */
export const enum Kind {
  Check, // opaque
  Literal, // operand: the values that match
  Has, // operand: an ordinary key that must be present
  All,
  Any,
  Not,
  At, // operand: a Step; its part tests what is there
  Slice, // as `at`, for the items that a rest() stands for
  Lookup, // operand: reads a key that needs more than `value[key]`
  Each, // operand: gives a collection's items
  Bind, // operand: the name
  Where, // operand: the condition of whenIf
  Rest, // only a list may hold it
  Lazy, // operand: gives the node
  Schema, // operand: gives the issues
}

/** A checked, immutable pattern. Every pattern and matcher comes down to a tree of these. */
export interface Node {
  readonly kind: Kind;
  readonly run: Run;
  readonly parts: readonly Node[];
  readonly operand: unknown;
  /** Where its part stands in the value, for `explain`. */
  readonly place: unknown;
  /** The names that it may bind. */
  readonly names: readonly string[];
  /** One of the names is also a key of `Object.prototype`. */
  readonly bare: boolean;
  /** It calls none of the user's code, so it may be moved, shared or skipped. */
  readonly pure: boolean;
  /** It accepts an absent key, as `undefined`. */
  readonly optional: boolean;
  /** Levels of pattern as the user wrote them. */
  readonly depth: number;
  /** Nodes in it, with shared ones counted each time. */
  readonly weight: number;
  /** The expression that the user wrote. Helper nodes have none. */
  readonly text: (() => string) | undefined;
}

/** A node that stands for something the user wrote. */
export type Written = Node & { readonly text: () => string };

const NONE: readonly never[] = [];

export function makeNode(
  kind: Kind,
  run: Run,
  parts: readonly Node[] = NONE,
  operand?: unknown,
  pure = true,
  place?: unknown,
): Node {
  let names: readonly string[] = kind === Kind.Bind ? [operand as string] : NONE;
  let bare = kind === Kind.Bind && (operand as string) in Object.prototype;
  let optional = kind === Kind.All && parts.length > 0;
  let depth = 0;
  let weight = 1;
  for (const part of parts) {
    if (part.names.length)
      names = names.length ? [...new Set([...names, ...part.names])] : part.names;
    bare ||= part.bare;
    pure &&= part.pure;
    optional =
      kind === Kind.Any
        ? optional || part.optional
        : optional && (part.optional || part.kind === Kind.Bind);
    depth = Math.max(depth, part.depth);
    weight += part.weight;
  }
  // V8 learns from long-lived matchers to put all that a literal makes in the old heap, where the
  // nodes of a `caseOf` then cost over twice as much. It keeps no such record for an empty one.
  const node = {} as { -readonly [Key in keyof Node]: Node[Key] };
  node.kind = kind;
  node.run = run;
  node.parts = parts;
  node.operand = operand;
  node.place = place;
  node.names = names;
  node.bare = bare;
  node.pure = pure;
  node.optional = optional;
  node.depth = depth;
  node.weight = weight;
  node.text = undefined;
  return node;
}

/** Gives a node its text. One that has none is new and not shared yet, so it needs no copy. */
export function written(node: Node, text: () => string, depth = node.depth): Written {
  const own: { depth: number; text: unknown } = node.text ? { ...node } : node;
  own.depth = depth;
  own.text = text;
  return own as Written;
}

/** A test of the value alone that calls none of the user's code. */
export const check = (test: (value: unknown) => boolean): Node => makeNode(Kind.Check, test);

/** A test that calls the user's code, so that its place in the order matters. */
export const effect = (run: Run, parts?: readonly Node[]): Node =>
  makeNode(Kind.Check, run, parts, undefined, false);
