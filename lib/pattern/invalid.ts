// What makes a pattern invalid, and where.

import { InvalidPatternError } from '../support/errors';
import { showArgument, showPath } from '../support/print';
import type { Node } from './node';

export const MAX_DEPTH = 256;

/** The keys that lead to a part of a pattern. */
export type Path = readonly unknown[];

export function invalid(problem: string, path: Path, remedy: string): never {
  throw new InvalidPatternError(`${problem} at ${showPath(path) || 'the top'}. ${remedy}.`);
}

export const nestedTooDeep = (path: Path): never =>
  invalid('The pattern is circular or nested deeper than 256', path, 'Use lazy() for recursion');

export const misplacedRest = (path: Path): never =>
  invalid('rest() stands outside a list', path, 'Put it in one, as in [first, rest()]');

/** For the places where a match binds nothing: under a negation, or inside `lazy`. */
export function unbound<Checked extends Node>(who: string, node: Checked): Checked {
  const { names } = node.facts;
  if (!names.length) return node;
  throw new InvalidPatternError(
    `bind(${showArgument(names[0])}) can bind nothing inside ${who}(). Move it outside.`,
  );
}
