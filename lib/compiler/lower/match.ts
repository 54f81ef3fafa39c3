// Puts a site's clauses in order. `caseOf` evaluates a clause's arguments after it has tried the clause before. With a
// callback it runs the handler last, and in a chain at once. Compiled code keeps that order wherever the user's code could notice.

import type { Leaf, Row } from '../../plan/rows';
import { unwrap } from '../../source/syntax/nodes';
import { isEnding } from '../read/chain';
import type { Site } from '../read/site';
import { declare, FALSE, give, not, pin, TRUE, UNDEFINED, use, variable, when } from './build';
import { lowerCases } from './cases';
import { ClauseLowering, type Start } from './clause';
import type { Expression, Statement } from './code';
import { storedIn, withExitTo } from './exits';
import { exits } from './flow';
import type { Frame } from './frame';
import { Reads } from './places';
import { isPlainCondition } from './tests';
import { tidy } from './tidy';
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

function startOf({ site, subject, module }: Frame, hasVariables: boolean): Reads {
  const reads = Reads.of(site.root, subject, hasVariables && !isMereTest(site), module);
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

/**
 * In a chain, a handler runs before later clauses' arguments are evaluated. So up to the last clause with steps, a
 * handler's result waits in a variable. This tries those clauses, and returns how many they are.
 */
function tryBeforeSteps(
  clauses: readonly ClauseLowering[],
  start: Start,
  statements: Statement[],
): number {
  const [result, isOpen] = [pin(variable('result')), pin(variable('isOpen'))];
  const set = (value: Expression): Statement => ({ kind: 'assign', target: isOpen, value });
  let [done, hasTried] = [0, false];
  clauses.forEach(({ steps }, index) => {
    if (!steps.length) return;
    const earlier = clauses.slice(done, index).filter(({ clause }) => !isEnding(clause.syntax));
    done = index;
    if (earlier.length) {
      const tests: Statement[] = [];
      tryInTurn(earlier, start, tests);
      if (!exits(tests)) tests.push(set(TRUE));
      const tried = withExitTo(result, tidy(tests));
      if (hasTried) statements.push(when(isOpen, [set(FALSE), ...tried]));
      else
        statements.push(
          { kind: 'declare', keyword: 'let', target: result, value: undefined },
          { kind: 'declare', keyword: 'let', target: isOpen, value: FALSE },
          ...tried,
        );
      hasTried = true;
    }
    statements.push(...steps);
  });
  if (hasTried) statements.push(when(not(isOpen), [give(result)]));
  return done;
}

/** With a callback, no handler runs before all arguments are evaluated. This returns how many clauses it has tried. */
function tryBeforeHandlers(
  clauses: readonly ClauseLowering[],
  start: Start,
  statements: Statement[],
): number {
  const waiting = countWaiting(clauses);
  const handlers = tryAhead(clauses.slice(0, waiting), start, statements);
  statements.push(...clauses.slice(waiting).flatMap(clause => clause.steps), ...handlers);
  return waiting;
}

function lowerEnding(clauses: readonly ClauseLowering[], frame: Frame): Statement[] {
  const entries = clauses.filter(({ clause }) => isEnding(clause.syntax));
  const ending = entries.pop();
  if (!ending) return [give(UNDEFINED)];
  const isTable = ending.clause.syntax.method === 'cases';
  return [...(isTable ? lowerCases(entries, ending, frame) : []), ...ending.handle()];
}

export function lowerMatch(frame: Frame): Lowered {
  const clauses = frame.site.clauses.map(clause => new ClauseLowering(clause, frame));
  const start: Start = hasVariables => startOf(frame, hasVariables);
  const statements: Statement[] = [];
  if (clauses.some(({ clause }) => clause.keepsNames))
    statements.push(declare(pin(frame.bound), { kind: 'object', entries: [] }));

  const tryEarly = frame.site.chain ? tryBeforeSteps : tryBeforeHandlers;
  const tried = frame.isReusable ? 0 : tryEarly(clauses, start, statements);
  tryInTurn(clauses.slice(tried), start, statements);
  if (!exits(statements)) statements.push(...lowerEnding(clauses, frame));
  const setup = frame.isReusable
    ? [...clauses.flatMap(clause => clause.steps), ...clauses.flatMap(clause => clause.lateSteps)]
    : [];
  return { setup, statements };
}
