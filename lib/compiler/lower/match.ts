// Puts a site's clauses in order. `caseOf` evaluates a clause's arguments after it has tried the clause before, and
// runs the handler last. Compiled code keeps that order wherever the user's code could notice.

import type { Leaf, Row } from '../../plan/rows';
import { unwrap } from '../../source/syntax/nodes';
import { isEnding } from '../read/chain';
import type { Site } from '../read/site';
import { declare, give, pin, UNDEFINED, use, variable, when } from './build';
import { ClauseLowering, type Start } from './clause';
import type { Expression, Statement } from './code';
import { storedIn } from './exits';
import { exits } from './flow';
import type { Frame } from './frame';
import { Reads } from './places';
import { isPlainCondition } from './tests';
import { lowerRows, type Target } from './tree';

export interface Lowered {
  /** What a reusable match does when it is built. */
  readonly setup: Statement[];
  /** They always give a result. */
  readonly statements: Statement[];
}

/** `matches(pattern, value)` is usually part of a condition, so it reads best as one expression. */
const isMereTest = ({ subject, clauses: [first] }: Site): boolean =>
  !!subject &&
  first?.syntax.outcome === 'true' &&
  first.rows.every(row => row.tests.every(isPlainCondition));

function startOf({ site, subject }: Frame, hasVariables: boolean): Reads {
  const reads = Reads.of(site.root, subject, hasVariables && !isMereTest(site));
  const isLiteral = site.subject && /^(Object|Array)Expression$/.test(unwrap(site.subject).type);
  if (isLiteral || site.gives === 'func') reads.noteFilled(site.root);
  return reads;
}

/** How many clauses must be tried before a later clause's arguments are evaluated. Their handlers must wait. */
function countWaiting(clauses: readonly ClauseLowering[]): number {
  let [count, werePure] = [0, true];
  clauses.forEach((clause, index) => {
    if (clause.steps.length && (clause.hasEffects || !werePure)) count = index;
    werePure &&= clause.isPure;
  });
  return count;
}

/** Tries clauses, keeps which has won, and gives the statements that then run its handler. */
function tryAhead(
  clauses: readonly ClauseLowering[],
  start: Start,
  statements: Statement[],
): Statement[] {
  let earlier: Expression | undefined;
  return clauses.flatMap(clause => {
    statements.push(...clause.steps, ...clause.earlyReads);
    if (isEnding(clause.clause.syntax)) return [];
    const [test, handle] = clause.asOutcome(start);
    const found = variable('found');
    statements.push(...storedIn(found, test, earlier));
    earlier = pin(found);
    return when(found, handle(found));
  });
}

/** Each handler runs as soon as its clause has passed. */
function tryInTurn(
  clauses: readonly ClauseLowering[],
  start: Start,
  statements: Statement[],
): void {
  const rows: Row[] = [];
  const targets = new Map<Leaf, Target>();
  function flush(): void {
    if (rows.length && !exits(statements))
      for (const each of lowerRows(rows.splice(0), targets, start(true))) statements.push(each);
  }

  for (const clause of clauses) {
    if (isEnding(clause.clause.syntax)) continue;
    const planned = clause.asRow();
    if (!planned || clause.earlyReads.length) flush();
    if (exits(statements)) return;
    statements.push(...clause.earlyReads);
    if (planned) {
      rows.push(planned[0]);
      targets.set(planned[0].leaf, planned[1]);
    } else {
      const [test, handle] = clause.asOutcome(start);
      const found = variable('found');
      statements.push(...storedIn(found, test), when(use(found), handle(found)));
    }
  }
  flush();
}

export function lowerMatch(frame: Frame): Lowered {
  const clauses = frame.site.clauses.map(clause => new ClauseLowering(clause, frame));
  const start: Start = hasVariables => startOf(frame, hasVariables);
  const waiting = frame.isReusable ? 0 : countWaiting(clauses);
  const statements: Statement[] = [];
  if (clauses.some(({ clause }) => clause.keepsNames))
    statements.push(declare(pin(frame.bound), { kind: 'object', entries: [] }));

  const handlers = tryAhead(clauses.slice(0, waiting), start, statements);
  const steps = clauses.slice(waiting).flatMap(clause => clause.steps);
  if (!frame.isReusable) statements.push(...steps);
  statements.push(...handlers);
  tryInTurn(clauses.slice(waiting), start, statements);
  const ending = clauses.find(({ clause }) => isEnding(clause.syntax));
  if (!exits(statements)) statements.push(...(ending?.handle() ?? [give(UNDEFINED)]));
  return { setup: frame.isReusable ? steps : [], statements };
}
