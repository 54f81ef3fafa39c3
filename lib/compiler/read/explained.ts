// `explain` reads the patterns of a match, and compiled code has none. So a match that it may be given stays as it is.

import type { Node } from '@babel/types';
import { looksLikeOurs } from '../../source/our-names';
import { unwrap } from '../../source/syntax/nodes';
import { takesClauses } from './entry';
import { isIgnored } from './ignore';
import type { Reading } from './reading';

const LITERAL = /Literal$|^(Object|Array|ArrowFunction)Expression$/;

/** Whether an expression is sure not to be a match that this module builds. */
function isSomethingElse(expression: Node, reading: Reading, followsNames = true): boolean {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') return reading.resolver.callsBuilder(node);
  if (node.type !== 'Identifier') return LITERAL.test(node.type);
  const declarer = reading.module.scopes.bindingOf(node)?.path;
  if (!declarer || declarer.node.type.startsWith('Import')) return true;
  const [{ node: declaration }, list] = [declarer, declarer.parent!.node];
  return (
    followsNames &&
    list.type === 'VariableDeclaration' &&
    list.kind === 'const' &&
    declaration.type === 'VariableDeclarator' &&
    declaration.id.type === 'Identifier' &&
    !!declaration.init &&
    isSomethingElse(declaration.init, reading, false)
  );
}

/** The first argument of each call of `explain`. */
const explainedIn = ({ module: { scopes }, resolver }: Reading): Node[] =>
  scopes.calls.flatMap(({ node: { callee, arguments: args } }) =>
    looksLikeOurs(callee, scopes) && resolver.leadsTo(callee) === 'explain' ? args.slice(0, 1) : [],
  );

const answers = new WeakMap<Reading, boolean>();

/** Whether the module calls `explain` with something that could be one of its own matches. */
export function mayExplainMatch(reading: Reading): boolean {
  if (!answers.has(reading))
    answers.set(
      reading,
      explainedIn(reading).some(arg => !isSomethingElse(arg, reading)),
    );
  return answers.get(reading)!;
}

/** The arguments of `explain` that are another module's match, which that module may compile. Only the user can stop that. */
export const explainedImports = (reading: Reading): Node[] =>
  explainedIn(reading).filter(arg => {
    const known = reading.resolver.evaluate(arg);
    if (known?.kind !== 'object' || !known.match || known.match.module === reading.module)
      return false;
    const { call, module } = known.match;
    const path = module.scopes.calls.find(({ node }) => node === call);
    return !!path && takesClauses(path.node) && !isIgnored(path, module);
  });
