// What makes a pattern invalid, and where.

import { InvalidPatternError } from '../support/errors';
import { showArgument } from '../support/print';
import { showPath } from '../support/text';
import type { Node } from './node';
import { keysAlong, type Path } from './path';

export const MAX_DEPTH = 256;

export function invalid(problem: string, path: Path, remedy: string): never {
  const place = showPath(keysAlong(path)) || 'the top';
  throw new InvalidPatternError(`${problem} at ${place}. ${remedy}.`);
}

/** For a part of so many levels. Checking on the way down is what ends a circular pattern. */
export function checkDepth(path: Path, levels: number): void {
  if (path.length + levels > MAX_DEPTH)
    invalid('The pattern is circular or nested deeper than 256', path, 'Use lazy() for recursion');
}

export const misplacedRest = (path: Path): never =>
  invalid('rest() stands outside a list', path, 'Put it in one, as in [first, rest()]');

export const secondRest = (path: Path): never =>
  invalid('A list has a second rest()', path, 'Keep only one');

/** For the places where a match binds nothing: under a negation, or inside `lazy`. */
export function unbound<Checked extends Node>(who: string, node: Checked): Checked {
  const { names } = node.facts;
  if (!names.length) return node;
  throw new InvalidPatternError(
    `bind(${showArgument(names[0])}) can bind nothing inside ${who}(). Move it outside.`,
  );
}
