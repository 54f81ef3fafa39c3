// Reads the text of a template, and takes strings apart by it. `compiler/lower/template.ts` writes the same steps.

import { misuse } from '../support/arguments';
import * as messages from '../support/messages/library';
import { show } from '../support/print';

export type HoleKind = 'text' | 'segment' | 'int' | 'number';

export interface Hole {
  /** It is empty for a hole that binds nothing. */
  readonly name: string;
  readonly kind: HoleKind;
  /** The text between this hole and the next. Only the last hole's may be empty. */
  readonly textAfter: string;
}

export interface Template {
  /** The template as it was written. */
  readonly source: string;
  /** The text before the first hole. */
  readonly head: string;
  readonly holes: readonly Hole[];
}

export const NUMERALS = { int: /^-?\d+$/, number: /^-?\d+(?:\.\d+)?$/ };

/** A doubled brace, a hole, or a brace that is never closed. */
const BRACES = /\{\{|\}\}|\{([^{}]*)\}|\{/g;

function kindOf(written: string | undefined, source: string): HoleKind {
  if (written === undefined) return 'text';
  if (written === 'segment' || written === 'int' || written === 'number') return written;
  return misuse(messages.unknownHole(show(written), show(source)));
}

export function parseTemplate(source: string): Template {
  const texts = [''];
  const holes: string[] = [];
  let position = 0;
  BRACES.lastIndex = 0;
  for (let found = BRACES.exec(source); found; found = BRACES.exec(source)) {
    const [braces, inside] = found as (string | undefined)[];
    if (braces === '{') misuse(messages.openBrace(show(source)));
    texts[holes.length] += source.slice(position, found.index);
    position = BRACES.lastIndex;
    if (inside === undefined) texts[holes.length] += braces![0];
    else if (holes.length && !texts[holes.length]) misuse(messages.touchingHoles(show(source)));
    else texts[holes.push(inside)] = '';
  }
  texts[holes.length] += source.slice(position);
  return {
    source,
    head: texts[0],
    holes: holes.map((inside, index) => {
      const colon = inside.indexOf(':');
      const name = colon < 0 ? inside : inside.slice(0, colon);
      const kind = kindOf(colon < 0 ? undefined : inside.slice(colon + 1), source);
      return { name, kind, textAfter: texts[index + 1] };
    }),
  };
}

/** What a hole binds for this part of the string, or `undefined` if it does not take that part. */
function valueOf(kind: HoleKind, part: string): string | number | undefined {
  if (kind === 'text') return part;
  if (kind === 'segment') return part !== '' && !part.includes('/') ? part : undefined;
  if (!NUMERALS[kind].test(part)) return undefined;
  const number = Number(part);
  const isValid = kind === 'int' ? Number.isSafeInteger(number) : Number.isFinite(number);
  return isValid ? number : undefined;
}

/** The values of the holes that have a name, or `undefined` if the string does not fit. */
export function readHoles({ head, holes }: Template, text: unknown): unknown[] | undefined {
  if (!holes.length) return text === head ? [] : undefined;
  const last = holes.length - 1;
  const tail = holes[last].textAfter;
  if (typeof text !== 'string' || !text.startsWith(head) || !text.endsWith(tail)) return undefined;
  const values = [];
  for (let index = 0, start = head.length; index <= last; index++) {
    const { name, kind, textAfter } = holes[index];
    const end = index === last ? text.length - tail.length : text.indexOf(textAfter, start);
    // The text was not found, or it overlaps the one before it.
    if (end < start) return undefined;
    const value = valueOf(kind, text.slice(start, end));
    if (value === undefined) return undefined;
    if (name) values.push(value);
    start = end + textAfter.length;
  }
  return values;
}
