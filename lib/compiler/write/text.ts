// Output is built as strings, in which a mark stands for a range of the source. A user's string is
// always escaped, so none can pass for a mark.

import type { Node } from '@babel/types';
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

const MARK = '\0';

export const range = (start: number, end: number): string => `${MARK}${start},${end}${MARK}`;

/** Has the code that follows lead back to a node. */
export const anchor = (node: Node): string => range(node.start!, node.start!);

export const holdsSource = (text: string): boolean => text.includes(MARK);

/** The index of the first item that passes a test, which all later ones pass too. */
export function firstPassing<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

const NEWLINE = 10;
const SPACE = 32;

const isWordPart = (char: number): boolean =>
  (char >= 97 && char <= 122) ||
  (char >= 65 && char <= 90) ||
  (char >= 48 && char <= 57) ||
  char === 95;

/** Fills in the marks, and maps each copied word and sign to its place. */
export function render(text: string, source: string): { code: string; mappings: string } {
  const lineStarts = [0];
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
    lineStarts.push(at + 1);

  let segments: SourceMapSegment[] = [];
  const lines = [segments];
  let column = 0;

  function copy(start: number, end: number): string {
    let line = firstPassing(lineStarts, lineStart => lineStart > start) - 1;
    const map = (at: number): void => {
      if (segments.length && segments[segments.length - 1][0] === column) segments.pop();
      segments.push([column, 0, line, at - lineStarts[line]]);
    };
    if (start === end) map(start);
    for (let at = start, isInWord = false; at < end; at++) {
      const char = source.charCodeAt(at);
      if (char > SPACE && !(isInWord && isWordPart(char))) map(at);
      isInWord = isWordPart(char);
      column++;
      if (char === NEWLINE) {
        lines.push((segments = []));
        line++;
        column = 0;
      }
    }
    return source.slice(start, end);
  }

  const pieces = text.split(MARK).map((piece, index) => {
    if (index % 2) {
      const comma = piece.indexOf(',');
      return copy(Number(piece.slice(0, comma)), Number(piece.slice(comma + 1)));
    }
    column += piece.length;
    return piece;
  });
  return { code: pieces.join(''), mappings: encode(lines) };
}
