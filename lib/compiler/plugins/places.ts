// Finds a position in the user's own file, where the compiler was given another tool's output.

import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { fileURLToPath } from 'node:url';
import { unlessItThrows } from '../../support/unless-it-throws';
import { positionOf, type Position } from '../results';
import type { Placed } from './report';
import { namedMap } from './source-maps';

export type Locate = (position: Position) => Placed<Position>;

/** A map that is missing or broken finds nothing. */
function mappedBy(map: object | string | undefined): (at: Position) => [Position, string] | [] {
  const trace = unlessItThrows(() => new TraceMap(map as string));
  return ({ line, column }) => {
    const found = unlessItThrows(() => originalPositionFor(trace!, { line, column: column - 1 }));
    return found?.line ? [positionOf(found), found.source ?? ''] : [];
  };
}

const wordAt = (lines: readonly string[], { line, column }: Position): string | undefined =>
  /^[\w$]+/.exec(lines[line - 1]?.slice(column - 1) ?? '')?.[0];

/** Where a word stands before a parenthesis or a dot. */
const usesOf = (word: string, lines: readonly string[]): Position[] =>
  lines.flatMap((text, index) =>
    [...text.matchAll(/[\w$]+(?=[(.]|\)\(|<.*>\()/g)]
      .filter(([found]) => found === word)
      .map(found => ({ line: index + 1, column: found.index + 1 })),
  );

/** `onDisk` is the file's text, if it has one. `earlierMap` leads from `code` to that. */
export function locator(
  code: string,
  file: string,
  onDisk: string | undefined,
  earlierMap: (() => object | string | undefined) | undefined,
): Locate {
  if (onDisk === undefined || onDisk === code) {
    // It may be what tsc has written.
    const find = mappedBy(namedMap(code, file));
    return position => {
      const [found, source] = find(position);
      return found && source!.startsWith('file:')
        ? { ...found, file: fileURLToPath(source!) }
        : { ...position, file };
    };
  }
  const find = mappedBy(earlierMap?.());
  const [given, original] = [code.split('\n'), onDisk.split('\n')];
  return position => {
    const word = wordAt(given, position) ?? '';
    const [mapped] = find(position);
    if (mapped && wordAt(original, mapped) === word) return { ...mapped, file };
    // Many builds make no maps. A tool rarely changes the order or the number of calls.
    const [ours, theirs] = [usesOf(word, given), usesOf(word, original)];
    const index = ours.findIndex(
      ({ line, column }) => line === position.line && column === position.column,
    );
    const counted = ours.length === theirs.length ? theirs[index] : undefined;
    return { ...(counted ?? mapped ?? position), file };
  };
}
