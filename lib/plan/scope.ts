import type { Place } from './place';

/** What is known at one point in the generated code. An inner scope also knows what its outer scopes know. */
export interface Scope {
  readonly outer?: Scope;
  /** The variables of the function that it lies in. */
  readonly declared: Set<string>;
  /** How many of those are in use here. Branches that exclude each other use the same ones. */
  used: number;
  /** The places that have been read, each with its variable. */
  readonly reads: Map<Place, string>;
  /** The places that hold neither `null` nor `undefined`, and so need no `?.`. */
  readonly filled: Set<Place>;
}

export const innerScope = (outer?: Scope): Scope => ({
  outer,
  declared: outer?.declared ?? new Set(),
  used: outer?.used ?? 0,
  reads: new Map(),
  filled: new Set(),
});

/** The scope of a function that has the value at `root` in a variable. */
export function functionScope(root: Place, variable: string): Scope {
  const scope = innerScope();
  scope.reads.set(root, variable);
  return scope;
}

export const variableOf = (place: Place, scope: Scope): string | undefined =>
  scope.reads.get(place) ?? (scope.outer && variableOf(place, scope.outer));

export const isFilled = (place: Place, scope: Scope | undefined): boolean =>
  !!scope && (scope.filled.has(place) || isFilled(place, scope.outer));

/** Notes that a value was found at a place, which proves that no place above it is `null` or `undefined`. */
export function noteFound({ parent }: Place, scope: Scope): void {
  for (; parent; parent = parent.parent) scope.filled.add(parent);
}

export function newVariable(scope: Scope): string {
  const name = `x${scope.used++}`;
  scope.declared.add(name);
  return name;
}

/** This uses `var`, which costs nothing at run time, where `let` must be initialised. */
export const declaration = ({ declared }: Scope): string =>
  declared.size ? `var ${[...declared].join()};` : '';
