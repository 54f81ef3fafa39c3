// `explain` reads the patterns of a match, and compiled code has none. So a match that it may be given stays as it is.

import type { Node } from '@babel/types';
import { looksLikeOurs } from '../../source/our-names';
import { unwrap } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { keywordOf } from '../../source/syntax/timing';
import type { Resolver } from '../../source/values/resolver';
import { takesClauses } from './entry';
import { isIgnored } from './ignore';
import type { Reading } from './reading';

const LITERAL = /Literal$|^(Object|Array|ArrowFunction)Expression$/;

/** Whether an expression is sure not to be a match that this module builds. */
function isSomethingElse(expression: Node, reading: Reading, followsNames = true): boolean {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') return reading.resolver.callsBuilder(node);
  if (node.type !== 'Identifier') return LITERAL.test(node.type);
  const binding = reading.module.scopes.bindingOf(node);
  if (!binding || binding.path.node.type.startsWith('Import')) return true;
  const declaration = binding.path.node;
  return (
    followsNames &&
    keywordOf(binding) === 'const' &&
    declaration.type === 'VariableDeclarator' &&
    declaration.id.type === 'Identifier' &&
    !!declaration.init &&
    isSomethingElse(declaration.init, reading, false)
  );
}

export const explainedIn = ({ scopes }: SourceModule, resolver: Resolver): Node[] =>
  scopes.calls.flatMap(({ node: { callee, arguments: args } }) =>
    looksLikeOurs(callee, scopes) && resolver.leadsTo(callee) === 'explain' ? args.slice(0, 1) : [],
  );

/** Whether the module calls `explain` with something that could be one of its own matches. */
export const mayExplainMatch = (reading: Reading): boolean =>
  reading.explained.some(arg => !isSomethingElse(arg, reading));

/** The arguments of `explain` that are another module's match, which that module may compile. Only the user can stop that. */
export const explainedImports = (reading: Reading): Node[] =>
  reading.explained.filter(arg => {
    const known = reading.resolver.evaluate(arg);
    if (known?.kind !== 'object' || !known.match || known.match.module === reading.module)
      return false;
    const { call, module } = known.match;
    const path = module.scopes.calls.find(({ node }) => node === call);
    return !!path && takesClauses(path.node) && !isIgnored(path, module);
  });
