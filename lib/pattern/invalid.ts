// What makes a pattern invalid, and where.

import { misuse } from '../support/arguments';
import * as messages from '../support/messages/library';
import { showArgument } from '../support/print';
import type { Node } from './node';
import { placeOf, type Path } from './path';

export const MAX_DEPTH = 256;

/** For a part of so many levels. Checking on the way down is what ends a circular pattern. */
export function checkDepth(path: Path, levels: number): void {
  if (path.length + levels > MAX_DEPTH) misuse(messages.tooDeepPattern(placeOf(path)));
}

export const misplacedRest = (path: Path): never => misuse(messages.misplacedRest(placeOf(path)));

export const secondRest = (path: Path): never => misuse(messages.secondRest(placeOf(path)));

/** For the places where a match binds nothing: under a negation, or inside `lazy`. */
export function unbound<Checked extends Node>(who: string, node: Checked): Checked {
  const { names } = node.facts;
  return names.length ? misuse(messages.uselessBind(showArgument(names[0]), `${who}()`)) : node;
}
