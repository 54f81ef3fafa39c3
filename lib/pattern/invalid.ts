// What makes a pattern invalid, and where.

import { misuse } from '../support/arguments';
import * as messages from '../support/messages/library';
import { showArgument } from '../support/print';
import type { Node } from './node';
import { placeOf, type Path } from './path';

export const MAX_DEPTH = 256;

/** Throws if a part with this many levels is too deep at this path. This is also what stops a circular pattern. */
export function checkDepth(path: Path, levels: number): void {
  if (path.length + levels > MAX_DEPTH) misuse(messages.tooDeepPattern(placeOf(path)));
}

export const misplacedRest = (path: Path): never => misuse(messages.misplacedRest(placeOf(path)));

export const secondRest = (path: Path): never => misuse(messages.secondRest(placeOf(path)));

/** Throws if the node binds a name. It is for places where that cannot work, such as a negation. */
export function unbound<Checked extends Node>(who: string, node: Checked): Checked {
  const { names } = node.facts;
  return names.length ? misuse(messages.uselessBind(showArgument(names[0]), `${who}()`)) : node;
}
