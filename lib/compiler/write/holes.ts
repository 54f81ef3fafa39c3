// Writes the parts of a pattern that are known only at run time. Most turn out to be a primitive, a
// class or a matcher that stands for itself, and are tested in place. Any other sends its whole
// clause to the library.

import type { Node } from '@babel/types';
import type { Hole } from '../read/stand-ins';
import type { Frame } from './frame';
import type { Edit } from './module-writer';

export interface HoleCode {
  readonly hole: Hole;
  /** The slot that holds its value, and the expression for that. */
  readonly value: string;
  readonly evaluation: string;
  /** For a pattern, the slot that holds its test, or 0 if `===` will do, or 1 if `instanceof` will. */
  readonly test: string | undefined;
}

export function holeCode(hole: Hole, frame: Frame): HoleCode {
  const expression = frame.module.value(hole.syntax);
  const isCached = hole.isConstant && !frame.isReusable;
  return {
    hole,
    value: frame.slot('h'),
    evaluation: isCached ? `(${frame.module.cache()}??=${expression})` : expression,
    test: hole.need === 'pattern' ? frame.slot('p') : undefined,
  };
}

/** The commonest holes: an enum's members. */
export const isComparable = (value: string): string =>
  `(typeof ${value}==="string"||typeof ${value}==="number"&&${value}===${value})`;

/**
 * An engine leaves out a branch that has never run. So what is rare stands in branches of its own,
 * and for an enum's member or a class only the comparisons are left. A tag is known by now to
 * be no string or number.
 */
export function inspection(
  { value, test }: HoleCode,
  { isReusable, module }: Frame,
  isTag = false,
): string {
  const isFunction = `typeof ${value}==="function"`;
  if (isReusable) return test ? `${test}!==void 0` : `${module.runtime('testFor')}(${value})===1`;
  const [part, type] = [module.cache(), module.cache()];
  const ask = `${part}=${module.runtime('partOf')}(${value},${part}),${type}=${part}.type`;
  if (!test) return `(${isFunction}&&${value}===${type}||(${ask}))`;
  const inspected = `(${isFunction}&&${value}===${type}?${test}=1:(${ask},${test}=${part}.test))`;
  return isTag ? inspected : `(${isComparable(value)}||${inspected})`;
}

/** Whether a hole is what the compiled tests take it for. */
export function isUsable(code: HoleCode, lower: HoleCode | undefined, frame: Frame): string {
  const { hole, value } = code;
  if (hole.need === 'string') return `typeof ${value}==="string"`;
  // NaN is no bound, and fails this.
  if (hole.need === 'number')
    return `typeof ${value}==="number"&&${(lower ?? code).value}<=${value}`;
  return inspection(code, frame);
}

export function testOfPart({ value, test }: HoleCode, found: string): string {
  const isInstance = `${found} instanceof ${value}`;
  return test
    ? `${test}===0?${found}===${value}:${test}===1?${isInstance}:${test}(${found})`
    : isInstance;
}

/** The patterns as the user wrote them, but with the values that the holes have been given. */
export function patternsWith(
  patterns: readonly Node[],
  holes: readonly HoleCode[],
  { module }: Frame,
): string {
  const edits = holes.map(({ hole, value }): Edit => {
    const key = module.scopes.shorthands.has(hole.syntax) ? `${module.copy(hole.syntax)}:` : '';
    return { node: hole.syntax, write: () => key + value };
  });
  return `[${patterns.map(pattern => module.copy(pattern, edits)).join()}]`;
}
