// The parts of a compiled pattern that are known only at run time.

import { FUNCTION } from '../matchers/matcher';
import { coreOf, type Written } from '../pattern/node';
import { isShape, toNode } from '../pattern/to-node';
import { matches } from '../pattern/walk';
import { descendsFrom, nativeName } from '../support/built-ins';
import { isFunction, isObject } from '../support/kinds';
import { HANDLER, OFFER } from '../support/protocol';

type Test = (value: unknown) => boolean;

export interface Part {
  /** The pattern, if it cannot change. A site asks again only when it meets another. */
  readonly pattern: unknown;
  /** The same, if it is a class for which `instanceof` is all that it takes. */
  readonly type: unknown;
  /** Without one, the part may change the meaning of what surrounds it. */
  readonly test: Test | undefined;
}

/** Compiled code stands at most 200 levels above a part, and the whole may have 256. */
const MAX_PART_DEPTH = 50;

/** For a site where a name such as `Array` is taken. */
export const globals = globalThis;

export const isOfOtherRealm = (value: unknown, type: unknown): boolean =>
  isObject(value) && descendsFrom(value, nativeName(type) ?? '');

function nodeAlone(pattern: unknown): Written | undefined {
  try {
    // `or` reads an object literal in its own way.
    const node = isShape(pattern) ? undefined : toNode(pattern);
    const isAlone =
      node &&
      !node.facts.names.length &&
      !node.facts.isOptional &&
      node.facts.depth <= MAX_PART_DEPTH;
    return isAlone ? node : undefined;
  } catch {
    // It is a `rest`, or invalid. The whole clause will tell, and name the place.
    return undefined;
  }
}

/** A matcher's own function compiles itself once it is hot, which `caseOf` must never try. A guard's would run its handler. */
const ownTestOf = (pattern: unknown): Test | undefined =>
  isObject(pattern) && FUNCTION in pattern && !(HANDLER in pattern)
    ? (pattern[FUNCTION] as () => Test)()
    : undefined;

function inspect(pattern: unknown): Part {
  const node = nodeAlone(pattern);
  const core = node && coreOf(node);
  const isFixed = !isObject(pattern) || isFunction(pattern) || OFFER in pattern;
  const isClass = core?.kind === 'class' && core.type === pattern && !core.inOtherRealm;
  return {
    // Nothing equals NaN.
    pattern: isFixed ? pattern : NaN,
    type: isClass ? pattern : undefined,
    test: node && (value => matches(node, value)),
  };
}

/** For `caseOf`, which may meet another pattern on each call. `last` is what it was given before. */
export const partOf = (pattern: unknown, last: Part | undefined): Part =>
  last !== undefined && last.pattern === pattern ? last : inspect(pattern);

/** For a match that is built once: the part's test, or 0 if `===` will do, or 1 if `instanceof` will. */
export function testFor(pattern: unknown): Test | 0 | 1 | undefined {
  if (!isObject(pattern) && !Number.isNaN(pattern)) return 0;
  const { type, test } = inspect(pattern);
  return type ? 1 : test && (ownTestOf(pattern) ?? test);
}
