// A module's constant patterns are inlined where they are used. Their declarations are then marked pure, so that they
// do not keep the builders in a bundle.

import type { CallExpression, Node } from '@babel/types';
import { looksLikeOurs } from '../../source/our-names';
import { isFunctionNode, walk } from '../../source/syntax/nodes';
import { isQuiet } from './effects';
import { PatternReader, unlessInvalid } from './pattern-reader';
import type { Reading } from './reading';

function cannotThrow(call: Node, reading: Reading): boolean {
  const { scopes } = reading.module;
  const reader = new PatternReader(reading, scopes.top);
  if (!unlessInvalid(() => [reader.read(call)])) return false;
  return isQuiet(call, reading.module, reading.resolver) && !reader.notes.holes.length;
}

/** The calls of builders in the module's constants that a bundler may drop, if nothing uses them. */
export function needlessCalls(reading: Reading, sites: ReadonlySet<Node>): CallExpression[] {
  const { program, scopes } = reading.module;
  const calls: CallExpression[] = [];
  for (const statement of program.body) {
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue;
    walk(declaration, true, node => {
      if (isFunctionNode(node) || node.type === 'ClassExpression' || sites.has(node))
        return undefined;
      if (node.type !== 'CallExpression' || !looksLikeOurs(node.callee, scopes)) return true;
      if (!reading.resolver.callsBuilder(node)) return true;
      if (!reading.holdsSite(node) && cannotThrow(node, reading)) calls.push(node);
      return undefined;
    });
  }
  return calls;
}
