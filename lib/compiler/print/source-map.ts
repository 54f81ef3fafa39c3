import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { firstFrom } from '../../source/syntax/ranges';

const isWordPart = (char: number): boolean =>
  (char >= 97 && char <= 122) ||
  (char >= 65 && char <= 90) ||
  (char >= 48 && char <= 57) ||
  char === 95;

const SPACE = 32;

/** Notes where each piece of the output came from, a line at a time. */
export class Mappings {
  readonly #lineStarts = [{ start: 0 }];
  #segments: SourceMapSegment[] = [];
  readonly #lines = [this.#segments];

  constructor(private readonly source: string) {
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
      this.#lineStarts.push({ start: at + 1 });
  }

  /** Where the source's line begins that holds a position. */
  lineStartOf(position: number): number {
    return this.#lineStarts[this.#lineOf(position)].start;
  }

  newLine(): void {
    this.#lines.push((this.#segments = []));
  }

  add(column: number, position: number, line = this.#lineOf(position)): void {
    if (this.#segments.at(-1)?.[0] === column) this.#segments.pop();
    this.#segments.push([column, 0, line, position - this.#lineStarts[line].start]);
  }

  /** Maps each word and sign of a copy that lies within one line. */
  addCopy(column: number, start: number, end: number): void {
    const line = this.#lineOf(start);
    for (let at = start, isInWord = false; at < end; at++) {
      const char = this.source.charCodeAt(at);
      if (char > SPACE && !(isInWord && isWordPart(char))) this.add(column + at - start, at, line);
      isInWord = isWordPart(char);
    }
  }

  encoded(): string {
    return encode(this.#lines);
  }

  #lineOf(position: number): number {
    return firstFrom(this.#lineStarts, position + 1) - 1;
  }
}
