// Settles line breaks and indentation, in the module's own style, and maps the text to its source.

import type { SourceModule } from '../../source/syntax/parse';
import { firstFrom } from '../../source/syntax/ranges';
import { isList, type Doc } from './doc';
import { Mappings } from './source-map';

const WIDTH = 100;

/** Deeper code is indented no further, which keeps the output linear in the source. */
const MOST_INDENTATION = 60;

/** In the user's text, each line's indentation `from` becomes `to`. */
interface Shift {
  readonly from: string;
  readonly to: string;
}

const unitOf = (code: string): string => /\{\r?\n(\t| {4}| {2})\S/.exec(code)?.[1] ?? '  ';

export function layOut(
  root: Doc,
  { code, scopes }: SourceModule,
): { code: string; mappings: string } {
  const [unit, newline] = [unitOf(code), code.includes('\r\n') ? '\r\n' : '\n'];
  const longStrings = [...scopes.longStrings].sort((a, b) => a.start! - b.start!);
  const mappings = new Mappings(code);
  const pieces: string[] = [];
  let [column, lineIndentation, origin] = [0, '', 0];
  /** New code that follows the user's must not map to where that ended. */
  let isMapped = true;

  function indentationAt(lineStart: number): string {
    let end = lineStart;
    while (code[end] === ' ' || code[end] === '\t') end++;
    return code.slice(lineStart, end);
  }

  function startLine(ending: string, indentation: string): void {
    pieces.push(ending, indentation);
    mappings.newLine();
    [column, lineIndentation, isMapped] = [indentation.length, indentation, false];
  }

  function write(text: string): void {
    if (!isMapped) mappings.add(column, origin);
    isMapped = true;
    pieces.push(text);
    column += text.length;
  }

  function copy(start: number, end: number, { from, to }: Shift): void {
    for (let at = start; at < end;) {
      const length = code.slice(at, end).indexOf('\n');
      const stop = length < 0 ? end : at + length;
      mappings.addCopy(column, at, stop);
      pieces.push(code.slice(at, stop));
      column += stop - at;
      if (stop === end) break;
      const own = indentationAt(stop + 1).slice(0, end - stop - 1);
      at = stop + 1 + own.length;
      const isInString = stop < (longStrings[firstFrom(longStrings, stop + 1) - 1]?.end ?? 0);
      const isKept = isInString || from === to || code[at] === '\n' || code[at] === '\r';
      startLine(
        '\n',
        isKept ? own : to + own.slice(own.startsWith(from) ? from.length : own.length),
      );
    }
    isMapped = false;
  }

  /** The room that is left after a doc on one line. It is negative if there is none. */
  function roomAfter(doc: Doc, room: number): number {
    if (typeof doc === 'string') return room - doc.length;
    if (isList(doc)) {
      for (let index = 0; index < doc.length && room >= 0; index++)
        room = roomAfter(doc[index], room);
      return room;
    }
    if (doc.kind === 'origin') return room;
    if (doc.kind === 'line') return doc.flat === undefined ? -1 : room - doc.flat.length;
    if (doc.kind !== 'source') return roomAfter(doc.doc, room);
    const left = room - (doc.end - doc.start);
    return left < 0 || code.slice(doc.start, doc.end).includes('\n') ? -1 : left;
  }

  function place(doc: Doc, indentation: string, isFlat: boolean, shift: Shift): void {
    if (typeof doc === 'string') return write(doc);
    if (isList(doc)) {
      for (const each of doc) place(each, indentation, isFlat, shift);
      return;
    }
    switch (doc.kind) {
      case 'group': {
        // A few columns are left for what closes the line.
        const fits = isFlat || roomAfter(doc.doc, WIDTH - 3 - column) >= 0;
        return place(doc.doc, indentation, fits, shift);
      }
      case 'indent': {
        const deeper = indentation.length < MOST_INDENTATION ? indentation + unit : indentation;
        return place(doc.doc, deeper, isFlat, shift);
      }
      case 'line':
        return isFlat && doc.flat !== undefined ? write(doc.flat) : startLine(newline, indentation);
      case 'source':
        return copy(doc.start, doc.end, shift);
      case 'moved': {
        const from = indentationAt(mappings.lineStartOf(doc.from));
        const to = lineIndentation.slice(0, MOST_INDENTATION);
        return place(doc.doc, indentation, isFlat, { from, to });
      }
      case 'aligned':
        return place(doc.doc, lineIndentation, isFlat, shift);
      case 'origin':
        origin = doc.at;
        isMapped = false;
    }
  }

  lineIndentation = indentationAt(0);
  place(root, '', false, { from: '', to: '' });
  return { code: pieces.join(''), mappings: mappings.encoded() };
}
