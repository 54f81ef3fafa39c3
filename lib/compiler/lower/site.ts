// Lowers a site to statements that give its result, or to an expression for the function that it makes.

import type { Node } from '@babel/types';
import type { Test } from '../../plan/tests';
import { isSpread, unwrap } from '../../source/syntax/nodes';
import { neverChanges } from '../../source/syntax/timing';
import type { Site } from '../read/site';
import { meaningOf } from '../read/stand-ins';
import { arrow, call, callHelper, copy, declare, give, variable } from './build';
import type { Expression, Statement, Variable } from './code';
import { asBody } from './expressions';
import type { Frame, ModuleFrame } from './frame';
import { byOrigin, declarationChecks, evaluateAhead } from './holes';
import { lowerMatch } from './match';
import { usesOf } from './params';
import { tidy } from './tidy';

/**
 * Each variable takes room on the stack for as long as its function runs. With more than these, a
 * recursion would overflow sooner than through the library, so further handlers are called.
 */
const MOST_LOCALS = 24;

/** A site that gives a result. */
export interface Match {
  /** What is evaluated first, in this order. It may hold an `await`. */
  readonly inputs: readonly (readonly [Variable, Expression])[];
  readonly statements: readonly Statement[];
}

export const asStatements = ({ inputs, statements }: Match): Statement[] =>
  tidy([...inputs.map(([name, value]) => declare(name, value)), ...statements]);

function frameOf(site: Site, subject: Expression, module: ModuleFrame): Frame {
  const list = site.subject && unwrap(site.subject);
  // Only code that is given the whole array could change it.
  const mayChange = (test: Test): boolean =>
    test.kind === 'node' &&
    test.place === site.root &&
    !test.node.facts.isPure &&
    !['list', 'fresh'].includes(meaningOf(test.node)?.kind ?? '');
  const isKept = site.clauses.every(
    ({ condition, rows }) => !condition && !rows.some(row => row.tests.some(mayChange)),
  );
  const hasLength = list?.type === 'ArrayExpression' && !list.elements.some(isSpread) && isKept;
  return {
    module,
    site,
    subject,
    length: hasLength ? list.elements.length : undefined,
    isReusable: !site.subject,
    self: variable('self'),
    bound: variable('bound'),
    holes: new Map(),
    constants: new Map(),
    checkedNames: new Set(),
    localsLeft: MOST_LOCALS,
  };
}

/** Whether the user's variable can be used for the value in the whole site, in place of the handlers' parameters too. */
function servesAsSubject(
  node: Node,
  { path, clauses }: Site,
  { source: { scopes } }: ModuleFrame,
): boolean {
  if (node.type !== 'Identifier' || !neverChanges(node, scopes)) return false;
  const harmless = new Set([scopes.bindingOf(node)]);
  for (const { syntax, handler, condition, predicates } of clauses) {
    const takesValue = syntax.method !== 'success' && syntax.method !== 'failure';
    const callees = [takesValue ? handler : undefined, condition].flatMap(callee =>
      callee?.arrow && callee.arrow === callee.syntax ? callee.arrow : [],
    );
    for (const each of [...callees, ...predicates])
      if (each.params[0] && usesOf(each.params[0], each, scopes))
        harmless.add(scopes.bindingOf(each.params[0]));
  }
  return scopes.named(node.name, path.node).every(use => harmless.has(scopes.bindingOf(use)));
}

/** `matches` and `capture` have their pattern before its value. */
function patternFirst(subject: Node, frame: Frame): [Variable, Expression][] {
  const { holes, known } = frame.site.clauses[0];
  if ([subject, ...holes.map(({ syntax }) => syntax)].every(frame.module.isQuiet)) return [];
  const steps = [
    ...declarationChecks(known, frame),
    ...holes.map(hole => evaluateAhead(hole, frame)),
  ];
  return steps.sort(byOrigin).map(step => {
    const { target = variable('unused'), value } = step as { target?: Variable; value: Expression };
    return [target, value];
  });
}

export function lowerResult(site: Site, module: ModuleFrame, needsInput = false): Match {
  const node = unwrap(site.subject!);
  const own = !needsInput && servesAsSubject(node, site, module) ? undefined : variable('value');
  const frame = frameOf(site, own ?? copy(node), module);
  const inputs = site.build || site.chain ? [] : patternFirst(node, frame);
  if (own) inputs.push([own, copy(site.subject!)]);
  return { inputs, statements: tidy(lowerMatch(frame).statements) };
}

/** The function, or the `PatternMatch`, that a reusable site gives. */
export function lowerReusable(site: Site, module: ModuleFrame): Expression {
  const isVariadic = site.gives === 'func';
  const value = variable(isVariadic ? 'args' : 'value');
  const frame = frameOf(site, value, module);
  const { setup, statements } = lowerMatch(frame);
  const body = asBody(tidy(statements));

  // Handlers that stand in place need the `this` of the module's code, and React Compiler refuses any other.
  let run: Expression = frame.self.uses
    ? callHelper(isVariadic ? 'asMethodOfAll' : 'asMethod', arrow([value, frame.self], body))
    : { kind: 'arrow', params: [value], isVariadic, body };
  if (site.gives === 'match') run = { kind: 'pure', call: callHelper('patternMatch', run) };
  const constants = [...frame.constants.values()].map(([name, given]) => declare(name, given));
  const built = call(arrow([], [...setup, ...constants, give(run)]));
  // The constants have no side effects, so a bundler may still drop a match that nothing uses.
  return setup.length ? built : constants.length ? { kind: 'pure', call: built } : run;
}
