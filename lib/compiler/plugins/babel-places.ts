// Gives the nodes of compiled code their places in the user's text. Babel builds its source map from
// these, and coverage and error messages name them.

import type { File, Node } from '@babel/types';
import { TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { firstFrom } from '../../source/syntax/ranges';
import type { SourceMap } from '../results';

interface Point {
  line: number;
  column: number;
  index: number;
}

const linesOf = (text: string): { start: number }[] => [
  { start: 0 },
  ...[...text.matchAll(/\n/g)].map(({ index }) => ({ start: index + 1 })),
];

/** Calls a function with each node of a tree. */
export type Visit = (root: Node, enter: (node: Node) => void) => void;

export function moveToSource(ast: File, compiled: string, map: SourceMap, visit: Visit): void {
  const trace = new TraceMap(map);
  const [source] = map.sourcesContent;
  const [sourceLines, compiledLines] = [source, compiled].map(linesOf);

  function pointAt(index: number): Point {
    const line = firstFrom(compiledLines, index + 1) - 1;
    const column = index - compiledLines[line].start;
    const [from = column, , sourceLine = 0, sourceColumn = 0] =
      traceSegment(trace, line, column) ?? [];
    // Inside a word that was copied, the distance from its start is the same.
    const start = sourceLines[sourceLine].start + sourceColumn;
    const offset = source.startsWith(compiled.slice(index - column + from, index + 1), start)
      ? column - from
      : 0;
    return { line: sourceLine + 1, column: sourceColumn + offset, index: start + offset };
  }

  const moved = new Set<object>();
  function move(node: Pick<Node, 'start' | 'end' | 'loc'>): void {
    if (moved.has(node) || !node.loc) return;
    moved.add(node);
    const start = pointAt(node.start!);
    const last = pointAt(Math.max(node.start!, node.end! - 1));
    const end =
      last.index < start.index
        ? start
        : { ...last, column: last.column + 1, index: last.index + 1 };
    Object.assign(node, { start: start.index, end: end.index, loc: { ...node.loc, start, end } });
  }

  visit(ast.program, move);
  for (const comment of ast.comments ?? []) move(comment);
}
