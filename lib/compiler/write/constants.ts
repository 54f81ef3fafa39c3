// Spells what the emitter has no literal for.

import { arrayItems } from '../../builders/collections';
import { NO_BINDINGS } from '../../pattern/trail';
import { readField } from '../../pattern/walk';
import { follow } from '../../plan/place';
import { spell, type Speller } from '../../plan/speller';
import type * as runtime from '../../runtime/index';
import { ABSENT } from '../../support/keys';
import { isObject } from '../../support/kinds';
import { NUMBER_CHECKS, textOfRegex } from '../read/stand-ins';
import type { Frame } from './frame';

const RUNTIME_NAMES = new Map<unknown, keyof typeof runtime>([
  [ABSENT, 'ABSENT'],
  [arrayItems, 'arrayItems'],
  [follow, 'follow'],
  [readField, 'readField'],
]);

/** Most handlers never ask for their bindings, so this is imported only once one does. */
export const NOTHING_BOUND = 'NO_BINDINGS';

export function spellConstant(value: unknown, speller: Speller, frame: Frame): string {
  if (typeof value === 'bigint') return `${value}n`;
  // NaN or an infinity, whose names could be taken.
  if (typeof value === 'number') return `(${Math.sign(value) || 0}/0)`;
  if (value === NO_BINDINGS) return NOTHING_BOUND;
  if (value === Object) return frame.global('Object');
  if (value === Array.isArray) return `${frame.global('Array')}.isArray`;
  if (NUMBER_CHECKS.has(value)) return `${frame.global('Number')}.${NUMBER_CHECKS.get(value)}`;
  if (RUNTIME_NAMES.has(value)) return frame.module.runtime(RUNTIME_NAMES.get(value)!);
  if (value instanceof Set) {
    const members = [...value].map(member => spell(speller, member));
    return `(${frame.module.cache()}??=new ${frame.global('Set')}([${members.join()}]))`;
  }
  if (isObject(value) && value.kind === 'lookup')
    return `{kind:"lookup",key:${spell(speller, value.key)}}`;
  const regex = textOfRegex(value as object);
  if (regex) return regex;
  throw new Error(`The compiler cannot spell ${String(value)}`);
}
