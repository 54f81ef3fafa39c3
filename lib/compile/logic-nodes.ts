import { Kind, makeNode, type Node, type Run, type Trail } from './node';

/** Up to this many values, a scan beats a hash lookup. */
export const FEW_VALUES = 8;

export function literal(values: readonly unknown[], parts?: readonly Node[]): Node {
  const only = values[0];
  const set = values.length > FEW_VALUES && new Set(values);
  // `===` and `switch` never match NaN, and without values there is no case to write.
  const isSwitchable = values.length > 0 && !values.includes(NaN);
  const run: Run = set
    ? value => set.has(value)
    : isSwitchable && values.length === 1
      ? value => value === only
      : value => values.includes(value);
  return makeNode(isSwitchable ? Kind.Literal : Kind.Check, run, parts, values);
}

export const all = (parts: readonly Node[]): Node =>
  makeNode(
    Kind.All,
    (value, trail) => {
      for (let index = 0; index < parts.length; index++) {
        if (!parts[index].run(value, trail)) return false;
      }
      return true;
    },
    parts,
  );

/** Runs a node that may fail without failing the whole match, and so must undo its bindings. */
export function attempt(node: Node, value: unknown, trail?: Trail): boolean {
  if (!node.names.length) return node.run(value);
  const mark = trail!.length;
  if (node.run(value, trail)) return true;
  trail!.length = mark;
  return false;
}

export function any(parts: readonly Node[]): Node {
  if (parts.every(part => part.kind === Kind.Literal && !part.optional)) {
    const values = [];
    for (const part of parts) for (const value of part.operand as unknown[]) values.push(value);
    return literal(values, parts);
  }
  return makeNode(
    Kind.Any,
    (value, trail) => {
      for (let index = 0; index < parts.length; index++) {
        if (attempt(parts[index], value, trail)) return true;
      }
      return false;
    },
    parts,
  );
}

export const negation = (part: Node): Node => makeNode(Kind.Not, value => !part.run(value), [part]);
