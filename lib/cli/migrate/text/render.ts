// Turns replacements into the new text of a file.

import type { Comment } from '@babel/types';
import { firstFrom, within, type Range } from '../../../source/syntax/ranges';
import type { Source } from '../source';
import { isList, type Helper, type Import, type Piece, type Replacement } from './pieces';

export interface Rendered {
  readonly text: string;
  /** Whether what stood at a position is still there. */
  readonly keeps: (position: number) => boolean;
}

const byPlace = (a: Range, b: Range): number =>
  a.start - b.start || +(a.end > a.start) - +(b.end > b.start) || b.end - a.end;

/** This spelling serves both in a string and in a name. */
const escaped = (text: string): string =>
  text.replace(/[^\0-\x7f]/gu, character => {
    const digits = character.codePointAt(0)!.toString(16);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`;
  });

/** A copy takes in the replacements that lie in it, which is how one site can stand in another. */
export function render(
  source: Source,
  replacements: readonly Replacement[],
  nameOf: (piece: Import | Helper) => string,
  isAsciiOnly: boolean,
): Rendered {
  const { code, comments } = source.module;
  const sorted = [...replacements].sort(byPlace);
  const applied = new Set<Replacement>();
  const written = new Set<Comment>();
  const kept = new Uint8Array(code.length);
  const parts: string[] = [];

  function keep(start: number, end: number): void {
    parts.push(code.slice(start, end));
    kept.fill(1, start, end);
    for (const comment of within(comments, start, end)) written.add(comment);
  }

  function writeCopy({ start, end }: Range): void {
    let position = start;
    for (let index = firstFrom(sorted, start); sorted[index]?.start <= end; index++) {
      const each = sorted[index];
      if (applied.has(each) || each.start < position || each.end > end) continue;
      applied.add(each);
      keep(position, each.start);
      write(each);
      // Text that is copied twice gets it twice. An insertion stands between two copies, and is written once.
      if (each.end > each.start) applied.delete(each);
      position = each.end;
    }
    keep(position, end);
  }

  /** A comment in text that is replaced follows the new text. */
  function rescueComments({ start, end }: Range): void {
    for (const comment of within(comments, start, end)) {
      if (written.has(comment)) continue;
      parts.push(' ');
      keep(comment.start!, comment.end!);
      if (comment.type === 'CommentLine') parts.push(source.style.breakAt(comment.start));
    }
  }

  function write(piece: Piece): void {
    if (typeof piece === 'string') parts.push(isAsciiOnly ? escaped(piece) : piece);
    else if (isList(piece)) piece.forEach(write);
    else if (!('start' in piece)) parts.push(nameOf(piece));
    else if (!('by' in piece)) writeCopy(piece);
    else {
      write(piece.by);
      rescueComments(piece);
    }
  }

  writeCopy({ start: 0, end: code.length });
  return { text: parts.join(''), keeps: position => kept[position] === 1 };
}
