// Lowers all the sites of a module to edits of its text.

import type { CallExpression, Node } from '@babel/types';
import { contains, unwrap } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { firstFrom, rangeOf } from '../../source/syntax/ranges';
import { isQuiet } from '../read/effects';
import type { Reading } from '../read/reading';
import type { Site } from '../read/site';
import { arrow, call, copy, give, variable } from './build';
import type { Edit, Expression, Statement } from './code';
import { annotated } from './flow';
import type { ModuleFrame } from './frame';
import { place } from './placement';
import { asStatements, lowerResult } from './site';

export interface LoweredModule {
  readonly edits: readonly Edit[];
  readonly hoisted: readonly Statement[];
}

/** Where an expression begins, including comments on its line, which may be hints for other tools. */
function startWithHints(node: Node, { comments, code }: SourceModule): number {
  let start = node.start!;
  for (
    let index = firstFrom(comments, start) - 1;
    comments[index]?.type === 'CommentBlock';
    index--
  ) {
    const { end, loc } = comments[index];
    if (loc!.start.line !== node.loc!.start.line || /\S/.test(code.slice(end, start))) break;
    start = comments[index].start!;
  }
  return start;
}

/**
 * TypeScript drops an import whose names are no longer used, and with it what its module does. A function
 * that is never called keeps them in use, and a bundler drops that.
 */
function keepingImports({ module, resolver, settings }: Reading): Statement[] {
  if (/\.[cm]?jsx?$/.test(module.file)) return [];
  const items = [...resolver.barrelImports].map(({ path: { node } }) =>
    copy('local' in node ? node.local : (node as { id: Node }).id),
  );
  const [name, isUncounted] = [variable('keepImports'), !!settings.hasCoverage];
  return items.length
    ? [{ kind: 'function', name, params: [], body: [give({ kind: 'array', items })], isUncounted }]
    : [];
}

/** A bundler keeps a pure call whose argument calls a function or reads a member, so such a one is wrapped. */
function droppable(node: CallExpression): Expression {
  const mayRunCode = ({ type }: Node): boolean => /^(Call|Member)Expression$/.test(type);
  const isPlain = ![node.callee, ...node.arguments].some(each => contains(each, mayRunCode));
  return { kind: 'pure', call: isPlain ? copy(node) : call(arrow([], copy(node))) };
}

/** `sites` are in source order, so an outer site comes first and can inline one that its handler returns. */
export function lowerModule(
  sites: readonly Site[],
  needless: readonly CallExpression[],
  reading: Reading,
): LoweredModule {
  const { module: source, resolver, settings, holdsSite } = reading;
  const waiting = new Map<Node, Site>(sites.map(site => [site.path.node, site]));
  const module: ModuleFrame = {
    source,
    holdsSite,
    hasCoverage: !!settings.hasCoverage,
    isQuiet: node => isQuiet(node, source, resolver),
    edits: [],
    hoisted: [],
    templateReaders: new Map(),
    inlined: new Set(),
    give(expression) {
      const site = waiting.get(unwrap(expression));
      if (!site?.subject) {
        const range = { start: startWithHints(expression, source), end: expression.end! };
        return [give({ ...copy(expression), range })];
      }
      waiting.delete(site.path.node);
      return annotated(asStatements(lowerResult(site, module)), { notes: [rangeOf(expression)] });
    },
  };
  for (const site of waiting.values()) module.edits.push(...place(site, module));
  for (const node of needless) module.edits.push({ node, expression: droppable(node) });
  return {
    edits: module.edits,
    hoisted: [...module.hoisted, ...keepingImports(reading)],
  };
}
