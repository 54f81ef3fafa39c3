// New text, as pieces among copies of the user's own. All that is not replaced stays byte for byte.

import type { Node } from '@babel/types';
import { rangeOf, type Range } from '../../../source/syntax/ranges';

/** One of this package's exports, under the name that it gets in the file. */
export interface Import {
  readonly imported: string;
  readonly isType: boolean;
}

/** A function that the file gets at its end. */
export interface Helper {
  readonly helper: string;
  readonly declare: (name: string) => Piece;
}

export interface Replacement extends Range {
  readonly by: Piece;
}

/** A `Range` is copied. */
export type Piece = string | Range | Replacement | Import | Helper | readonly Piece[];

export const ours = (imported: string): Import => ({ imported, isType: false });
export const ourType = (imported: string): Import => ({ imported, isType: true });

export const copy = (node: Node): Range => rangeOf(node);

export const isList = (piece: Piece): piece is readonly Piece[] => Array.isArray(piece);

export const isCopyOf = (piece: Piece, node: Node): boolean =>
  typeof piece === 'object' &&
  'start' in piece &&
  !('by' in piece) &&
  piece.start === node.start &&
  piece.end === node.end;

export const replace = (place: Node | Range, by: Piece): Replacement => ({ ...rangeOf(place), by });

export const insert = (position: number, by: Piece): Replacement => ({
  start: position,
  end: position,
  by,
});

/** Replaces a node, unless the piece is that node as it stands. */
export const change = (node: Node, by: Piece): Replacement[] =>
  isCopyOf(by, node) ? [] : [replace(node, by)];

/** A node's own text, apart from some replacements, which come in order. */
export function patched(node: Node, replacements: readonly Replacement[]): Piece {
  if (!replacements.length) return copy(node);
  const ends = [node.start!, ...replacements.map(({ end }) => end)];
  return [
    replacements.map((each, index) => [{ start: ends[index], end: each.start }, each]),
    { start: ends.at(-1)!, end: node.end! },
  ];
}

export const joined = (pieces: readonly Piece[]): Piece =>
  pieces.flatMap((piece, index) => (index ? [', ', piece] : [piece]));

export const call = (name: string, ...args: Piece[]): Piece => [ours(name), '(', joined(args), ')'];
