// Reads one clause: its patterns as the planner's rows, and all else that it evaluates.

import type { Node as Syntax } from '@babel/types';
import { Any } from '../../builders/constants';
import { allOf, anyOf } from '../../builders/logic';
import { ArrayMatcher } from '../../matchers/array-matcher';
import { any } from '../../pattern/logic';
import { coreOf, type Node } from '../../pattern/node';
import { toItems, toNode } from '../../pattern/to-node';
import type { Place } from '../../plan/place';
import type { Row } from '../../plan/rows';
import { MAX_OPENED } from '../../plan/tests';
import { isSpread, unwrap } from '../../source/syntax/nodes';
import type { Scope } from '../../source/syntax/scopes';
import { literalOf } from '../../source/values/literals';
import { leaveSite, reason } from '../../support/messages/compiler';
import { GaveUp, type Reason } from '../../support/messages/reasons';
import { readCallee, seesBindings, type Callee } from './callee';
import { isEnding, type ClauseSyntax } from './chain';
import {
  isUnknown,
  PatternReader,
  spreadsConstants,
  type Constants,
  type Notes,
} from './pattern-reader';
import type { Reading } from './reading';
import { fused, keepingNames, rowsOf, withoutNilTests, withValues, type Spellings } from './rows';
import { isPart, standInNode, type Hole, type Keys } from './stand-ins';
import {
  countBinders,
  hasBinderInLoop,
  lateHolesIn,
  notingNames,
  withHelpers,
} from './unknown-parts';

export interface Clause extends Notes {
  readonly syntax: ClauseSyntax;
  readonly condition: Callee | undefined;
  /** Without one, `syntax.outcome` says what the clause gives. */
  readonly handler: Callee | undefined;
  /** Its condition or its handler may look at the bindings. */
  readonly isSeen: boolean;
  /** One for each alternative. */
  readonly rows: readonly Row[];
  readonly lateHoles: ReadonlySet<Hole>;
  /** Its names are recorded as they are bound, since an unknown part may add to them. */
  readonly keepsNames: boolean;
  /** Why the library must test its whole pattern, if it must. */
  readonly needsLibrary: Reason | undefined;
}

/** What the clauses of one site share. */
export interface SiteContext {
  readonly reading: Reading;
  readonly scope: Scope;
  readonly root: Place;
  readonly spellings: Spellings;
  readonly constants: Constants;
}

type Read = (pattern: Syntax, path?: Keys) => unknown;

function nodesOf(syntax: ClauseSyntax, read: Read): Node[] {
  const { method, patterns } = syntax;
  if (isEnding(syntax)) return [];
  if (method === 'success' || method === 'failure') {
    const payload = patterns.length ? read(patterns[0]) : Any;
    // On its own first, so that a `rest` is refused.
    toNode(payload);
    const item = isUnknown(payload) ? allOf(payload as never) : payload;
    return [toNode([method === 'success' ? 'ok' : anyOf('err', 'error'), item])];
  }
  if (method === 'whenAny' || patterns.length === 1)
    return patterns.map(pattern => toNode(read(pattern)));
  const items = patterns.map((pattern, index) => read(pattern, [index]));
  const query = toNode(new ArrayMatcher('and', items));
  if (!items.some(isUnknown) || coreOf(query).kind === 'list') return [query];
  // With the facts of the query, it still tells which names are bound.
  return [{ ...standInNode({ kind: 'query', parts: toItems(items) }), facts: query.facts }];
}

function whyLibrary(nodes: readonly Node[], root: Place): Reason | undefined {
  if (nodes.some(node => node.facts.weight > MAX_OPENED))
    return reason('large-pattern', String(MAX_OPENED));
  const hasLooseNames = (node: Node): boolean =>
    node.facts.names.length > 0 && rowsOf(node, root).some(row => !row.leaf.captures);
  return nodes.some(hasLooseNames) ? reason('unplaced-name') : undefined;
}

/** Alternatives that hold no unknown part directly can be rows of their own. */
function alternativesOf(given: Node): readonly Node[] {
  const node = coreOf(given);
  return node.kind === 'any' && !node.parts.some(isPart)
    ? node.parts.flatMap(alternativesOf)
    : [given];
}

export function readClause(syntax: ClauseSyntax, context: SiteContext): Clause {
  const { reading, scope, root, spellings, constants } = context;
  const condition = syntax.condition && readCallee(syntax.condition, reading);
  const handler =
    typeof syntax.outcome === 'string' ? undefined : readCallee(syntax.outcome, reading);
  const isSeen =
    syntax.outcome === 'bindings' ||
    [condition, handler].some(callee => callee && seesBindings(callee.arrow));
  const mustKeepNames = (node: Node): boolean => {
    const count = countBinders(node);
    return count > 1 || (count === 1 && (isSeen || node.facts.names.length > 0));
  };

  const spreads = syntax.patterns.filter(isSpread);
  if (!spreads.every(each => spreadsConstants(each, reading)))
    leaveSite('unusual-arguments', syntax.method);
  let reader = new PatternReader(reading, scope, constants);
  let nodes = nodesOf(syntax, (pattern, path) => reader.read(pattern, path));
  if (nodes.some(mustKeepNames) && nodes.some(hasBinderInLoop)) {
    reader = Object.assign(new PatternReader(reading, scope, constants), { readsLoops: false });
    nodes = nodesOf(syntax, (pattern, path) => reader.read(pattern, path));
  }
  const needsLibrary = whyLibrary(nodes, root);
  if (needsLibrary) {
    if (spreads.length) throw new GaveUp(needsLibrary);
    reader = new PatternReader(reading, scope, constants);
    nodes = nodesOf(syntax, (pattern, path = []) => reader.unknown(unwrap(pattern), path));
  }

  const keepsNames = nodes.some(mustKeepNames);
  const { holes, named, known } = reader.notes;
  const name = syntax.name?.syntax;
  if (name && !literalOf(name, reading.module.scopes)) known.push(name);
  if (!keepsNames && nodes.length > 1 && nodes.some(isPart)) nodes = [any(nodes)];
  const tested: Node[] = [];
  const rows = nodes.flatMap(whole => {
    const last = keepsNames && isSeen ? notingNames(whole) : undefined;
    return (keepsNames ? alternativesOf(whole) : [whole]).flatMap(alternative => {
      const node = holes.length ? withHelpers(alternative, keepsNames) : alternative;
      tested.push(node);
      const own = rowsOf(node, root).map(row => withValues(withoutNilTests(row), named, spellings));
      return keepsNames ? own.map(row => keepingNames(row, root, last)) : own;
    });
  });
  const lateHoles = lateHolesIn(holes.length ? tested : []);
  const tests = { rows: fused(rows), lateHoles, keepsNames, needsLibrary };
  return { ...reader.notes, ...tests, syntax, condition, handler, isSeen };
}
