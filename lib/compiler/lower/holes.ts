// The expressions in a pattern that must be evaluated at run time.

import type { Node } from '@babel/types';
import { rootOf } from '../../source/syntax/nodes';
import { isInitialised } from '../../source/syntax/timing';
import type { Hole } from '../read/stand-ins';
import { callHelper, copy, declare, evaluate, give, pin, variable } from './build';
import type { Expression, Statement } from './code';
import type { Frame } from './frame';

function evaluated({ syntax, isConstant }: Hole, { module }: Frame): Expression {
  if (!isConstant || module.hasCoverage) return copy(syntax);
  // A declared function can be called even before its module has run.
  const name = variable('buildPattern');
  module.hoisted.push({ kind: 'function', name, params: [], body: [give(copy(syntax))] });
  return callHelper('once', name);
}

/** The hole's value. A class or a predicate is checked here, and the other kinds by their test. */
function checked(hole: Hole, frame: Frame): Expression {
  const value = evaluated(hole, frame);
  if (hole.need === 'class') return callHelper('checkClass', value);
  return hole.need === 'predicate' ? callHelper('checkPredicate', value) : value;
}

function hintOf({ need, syntax }: Hole): string {
  if (need !== 'nothing') return need === 'class' ? 'type' : need === 'bound' ? 'limit' : need;
  return syntax.type === 'Identifier' ? `${syntax.name}Class` : 'predicate';
}

/** Evaluates a hole now, for tests that come later. */
export function evaluateAhead(hole: Hole, frame: Frame): Statement {
  const holder = variable(hintOf(hole));
  frame.holes.set(hole, pin(holder));
  return { ...declare(holder, checked(hole, frame)), origin: hole.syntax.start! };
}

export function valueOfHole(hole: Hole, frame: Frame): Expression {
  if (!frame.holes.has(hole)) frame.holes.set(hole, checked(hole, frame));
  return frame.holes.get(hole)!;
}

/** Reads each name that may not be declared yet, so that compiled code throws the same `ReferenceError`. */
export function declarationChecks(names: readonly Node[], frame: Frame): Statement[] {
  const { scopes } = frame.module.source;
  const early = names.filter(
    name => !frame.checkedNames.has(name) && !isInitialised(rootOf(name), scopes),
  );
  return early.map(name => {
    frame.checkedNames.add(name);
    return {
      ...evaluate({ kind: 'unary', operator: 'void', operand: copy(name) }),
      origin: name.start!,
    };
  });
}

export const byOrigin = (a: Statement, b: Statement): number => a.origin! - b.origin!;

/**
 * A reusable match evaluates these once, when it is built, as the library does. An engine then treats each as
 * a constant, which it cannot do with a bundle's own variables.
 */
function evaluatedOnce(text: string, hint: string, value: Expression, frame: Frame): Expression {
  if (!frame.isReusable) return value;
  if (!frame.constants.has(text)) frame.constants.set(text, [pin(variable(hint)), value]);
  return frame.constants.get(text)![0];
}

export function valueOfName(syntax: Node, frame: Frame): Expression {
  const text = frame.module.source.code.slice(syntax.start!, syntax.end!);
  return evaluatedOnce(text, text.split('.').at(-1)!, copy(syntax), frame);
}

/** The flags `g` and `y` make a regex remember its position. A test needs no `g`, and with `y` it needs a new regex. */
export function valueOfRegex(written: string, frame: Frame): Expression {
  const text = written.replace(/g(?=\w*$)/, '');
  const regex: Expression = { kind: 'regex', text };
  return /y\w*$/.test(text) ? regex : evaluatedOnce(text, 'regex', regex, frame);
}
