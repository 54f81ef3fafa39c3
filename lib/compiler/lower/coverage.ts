// How a site is written while coverage is measured. The counts must be those of the user's own text: one function and
// one statement for `m => …`, and one function for each handler and predicate. So these stay as they are, and are
// passed to the compiled code, which coverage tools are told to ignore.

import type { Node } from '@babel/types';
import { isFunctionLiteral, walk } from '../../source/syntax/nodes';
import type { Site } from '../read/site';
import { arrow, call, callHelper, copy, declare, give, pin, variable } from './build';
import type { Expression } from './code';
import { asBody } from './expressions';
import type { ModuleFrame } from './frame';
import { lowerResult, lowerReusable } from './site';

function functionsIn(parts: readonly Node[]): Node[] {
  const functions: Node[] = [];
  for (const part of parts)
    walk(part, true, node => (isFunctionLiteral(node) ? void functions.push(node) : true));
  return functions.sort((a, b) => a.start! - b.start!);
}

export function lowerForCoverage(site: Site, module: ModuleFrame): Expression {
  const { build, chain } = site;
  const match = site.subject && lowerResult(site, module, true);
  const body = match ? asBody(match.statements) : lowerReusable(site, module);
  const inputs = match?.inputs ?? [];

  const functions = functionsIn(chain ?? [build!.body]);
  const params = functions.map(() => pin(variable('callback')));
  const edits = functions.map((node, index) => ({ node, expression: params[index], isFree: true }));
  const names = inputs.map(([name]) => name);
  const values = inputs.map(([, value]) => value);
  // A chain has no function of its own that could be counted.
  if (!build) {
    const run: Expression = {
      kind: 'arrow',
      params: [...names, ...params],
      body,
      edits,
      isUncounted: true,
    };
    return callHelper('itself', call(run, ...values, ...functions.map(copy)));
  }
  const compiled = pin(variable('compiled'));
  const statements = [
    { ...declare(compiled, { kind: 'arrow', params, body, edits }), isUncounted: true },
    { ...give(call(compiled, ...functions.map(copy))), origin: build.body.start! },
  ];
  const result = call(arrow(names, statements), ...values);
  // A source map has no entry for a parenthesis, and a statement that began with one would move up a line.
  return callHelper('itself', result);
}
