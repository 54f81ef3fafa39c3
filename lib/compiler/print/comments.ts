// Finds a place for each comment that is not part of any text that is copied.

import type { Comment } from '@babel/types';
import { within, type Range } from '../../source/syntax/ranges';
import { NEWLINE, type Doc } from './doc';

interface Slot {
  readonly range: Range;
  readonly fill: (comments: Doc[]) => void;
}

export class Comments {
  readonly #placed = new Set<Comment>();
  readonly #slots: Slot[] = [];

  constructor(private readonly all: readonly Comment[]) {}

  noteCopied(start: number, end: number): void {
    for (const comment of within(this.all, start, end)) this.#placed.add(comment);
  }

  /** Reserves a place for comments. `fill` gets those in the range that no smaller range has taken. */
  reserve(range: Range, fill: Slot['fill']): void {
    if (this.areIn([range])) this.#slots.push({ range, fill });
  }

  areIn(ranges: readonly Range[] | undefined): boolean {
    return !!ranges?.some(({ start, end }) => within(this.all, start, end).length);
  }

  /** A place before a statement. */
  before(ranges: readonly Range[] | undefined): Doc {
    return (ranges ?? []).map(range => {
      const slot: Doc[] = [];
      this.reserve(range, comments => slot.push(comments));
      return slot;
    });
  }

  /** Call this after everything else is printed. */
  fillSlots(): void {
    const size = ({ range }: Slot): number => range.end - range.start;
    for (const { range, fill } of this.#slots.sort((a, b) => size(a) - size(b))) {
      const loose = within(this.all, range.start, range.end).filter(
        each => !this.#placed.has(each),
      );
      this.noteCopied(range.start, range.end);
      const docs = loose.map(({ start, end }): Doc => [
        { kind: 'moved', from: start!, doc: { kind: 'source', start: start!, end: end! } },
        NEWLINE,
      ]);
      if (docs.length) fill(docs);
    }
  }
}
