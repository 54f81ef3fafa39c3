// What `search` and `rewrite` can meet in a tree of a known type.

import type { AnyList, Callable, IsAny, Primitive } from './basics';

/** Their contents are not properties, so they are not entered. */
type Leaf =
  | Primitive
  | Callable
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferView;

/** A type without keys, such as `object`, may hold anything. */
type Children<T> = T extends Leaf
  ? never
  : T extends AnyList
    ? T[number]
    : [keyof T] extends [never]
      ? unknown
      : T[keyof T];

/** A tree and all that is in it, at any depth. It is `unknown` for a type that has new parts at every level. */
export type Inside<T, Rounds extends AnyList = []> = unknown extends T
  ? IsAny<T> extends true
    ? unknown
    : T
  : Children<T> extends infer Below
    ? [unknown extends Below ? unknown : Below] extends [T]
      ? T
      : Rounds['length'] extends 12
        ? unknown
        : Inside<T | Below, [...Rounds, unknown]>
    : never;

/** The types of those places inside a tree at which the root itself could stand, such as `Expr` for an `Add`. */
type PlacesFor<Tree, Part> = Part extends Leaf
  ? never
  : Part extends AnyList
    ? IfFits<Tree, Part[number]>
    : { [Key in keyof Part]-?: IfFits<Tree, Part[Key]> }[keyof Part];

type IfFits<Tree, Place> = Tree extends Place ? Place : never;

/**
 * The tree after a rewrite. It keeps its type if every replacement is an object that may stand in it. The root is
 * taken to be replaced only by what could stand in its place.
 */
export type Rewritten<Tree, Part, Result> = unknown extends Tree | Result
  ? unknown
  : [Result] extends [Extract<Part, object>]
    ? [Result] extends [Tree]
      ? Tree
      : Tree | Extract<Result, PlacesFor<Tree, Part>>
    : unknown;
