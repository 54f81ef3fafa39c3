// Reads one clause into the planner's rows.

import { Any } from '../../builders/constants';
import { anyOf } from '../../builders/logic';
import { ArrayMatcher } from '../../matchers/array-matcher';
import type { Handler } from '../../pattern/clause';
import type { Node } from '../../pattern/node';
import { toNode } from '../../pattern/to-node';
import type { Place } from '../../plan/place';
import { toRows, type Row } from '../../plan/rows';
import { MAX_OPENED } from '../../plan/tests';
import type { ClauseSyntax } from './chain';
import type { PatternReader } from './pattern-reader';
import type { Hole } from './stand-ins';

export interface ReadClause extends ClauseSyntax {
  readonly rows: readonly Row[];
  readonly holes: readonly Hole[];
  readonly mayHoldRest: boolean;
  /** Why the library must always test it, if it must. */
  readonly needsLibrary: string | undefined;
}

function nodesOf({ method, patterns }: ClauseSyntax, reader: PatternReader): Node[] {
  switch (method) {
    case 'else':
    case 'exhaustive':
      return [];
    case 'whenAny':
      return patterns.map(pattern => toNode(reader.read(pattern)));
    case 'when':
      return patterns.length === 1
        ? [toNode(reader.read(patterns[0]))]
        : [toNode(new ArrayMatcher('and', reader.readItems(patterns)))];
    default: {
      const payload = patterns.length ? reader.read(patterns[0]) : Any;
      // On its own first, so that a `rest` is refused.
      toNode(payload);
      return [toNode([method === 'success' ? 'ok' : anyOf('err', 'error'), payload])];
    }
  }
}

/** The writer puts the clause's own in its place. */
const PLACEHOLDER: Handler = () => undefined;

export function readRows(syntax: ClauseSyntax, reader: PatternReader, root: Place): ReadClause {
  const nodes = nodesOf(syntax, reader);
  const condition = syntax.condition && PLACEHOLDER;
  const isHeavy = nodes.some(node => node.facts.weight > MAX_OPENED);
  const rows = isHeavy
    ? []
    : nodes.flatMap(node => toRows({ node, condition, handler: PLACEHOLDER }, root));
  const needsLibrary = isHeavy
    ? `A pattern has more than ${MAX_OPENED} parts`
    : rows.some(row => !row.leaf.captures)
      ? 'A name is bound twice, in a list of items or in an alternative, or is a key of Object.prototype'
      : undefined;
  // A spread of `syntax` is slow enough to show in the transform's time.
  const { method, patterns, outcome } = syntax;
  const { holes, mayHoldRest } = reader;
  return {
    method,
    patterns,
    condition: syntax.condition,
    outcome,
    rows,
    holes,
    mayHoldRest,
    needsLibrary,
  };
}
