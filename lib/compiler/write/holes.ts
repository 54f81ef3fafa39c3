// Writes the parts of a pattern that are known only at run time. Most turn out to be a primitive, a
// class or a matcher that stands for itself, and are tested in place. Any other sends its whole
// clause to the library.

import type { Node } from '@babel/types';
import type { Hole } from '../read/stand-ins';
import type { Frame } from './frame';
import type { Edit } from './module-writer';

export interface HoleCode {
  readonly hole: Hole;
  /** The slot that holds its value. */
  readonly value: string;
  /** For a pattern, the slot that holds 0 for a string or number, and otherwise its `Part`. */
  readonly part: string | undefined;
  /** What evaluates it, and what gives `part`. */
  readonly evaluation: string;
  readonly inspection: string;
}

/** The commonest holes: an enum's members. NaN is left to the library. */
const isComparable = (value: string): string =>
  `typeof ${value}==="string"||typeof ${value}==="number"&&${value}===${value}`;

export function holeCode(hole: Hole, frame: Frame): HoleCode {
  const { module, isReusable } = frame;
  const value = frame.slot('h');
  const expression = frame.value(hole.syntax);
  const evaluation =
    hole.isConstant && !isReusable ? `(${module.cache()}??=${expression})` : expression;
  if (hole.need === 'number' || hole.need === 'string')
    return { hole, value, part: undefined, evaluation, inspection: '' };

  const fresh = `${module.runtime('partOf')}(${value}${isReusable ? ',true' : ''})`;
  const last = isReusable ? undefined : module.cache();
  const part = last ? `${last}&&${last}.pattern===${value}?${last}:${last}=${fresh}` : fresh;
  const inspection = hole.need === 'class' ? `(${part})` : `(${isComparable(value)}?0:${part})`;
  return { hole, value, part: frame.slot('p'), evaluation, inspection };
}

/** Whether a hole is what the compiled tests take it for. */
export function isUsable({ hole, value, part }: HoleCode, lower: HoleCode | undefined): string {
  switch (hole.need) {
    case 'pattern':
      return `(!${part}||${part}.test)`;
    case 'class':
      return `${part}.isClass`;
    case 'string':
      return `typeof ${value}==="string"`;
    case 'number':
      // NaN is no bound, and fails this.
      return `typeof ${value}==="number"&&${(lower ?? { value }).value}<=${value}`;
  }
}

export function testOfPart({ hole, value, part }: HoleCode, found: string): string {
  const isInstance = `${found} instanceof ${value}`;
  return hole.need === 'class'
    ? isInstance
    : `${part}?${part}.isClass?${isInstance}:${part}.test(${found}):${found}===${value}`;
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
