// How CommonJS imports.

import type { Node, Program } from '@babel/types';
import { bareName, memberName, nameOf, unwrap } from './nodes';
import type { Scopes } from './scopes';

/** What tsc, Babel, esbuild and SWC put around a `require` for `import * as`. */
const INTEROP = /^_+(importStar|interop_?require_?wildcard|toESM)$/i;

function helperNamed(callee: Node): string {
  const node = bareName(callee);
  const name = memberName(node) ?? nameOf(node);
  // Each of SWC's helpers is a module that exports `_`.
  return (name === '_' && node.type === 'MemberExpression' ? nameOf(node.object) : name) ?? '';
}

/** The specifier of the module that an expression requires. */
export function requiredBy(
  expression: Node | null | undefined,
  scopes: Scopes,
): string | undefined {
  const node = expression && unwrap(expression);
  if (node?.type !== 'CallExpression') return undefined;
  const [first] = node.arguments as (Node | undefined)[];
  if (INTEROP.test(helperNamed(node.callee))) return requiredBy(first, scopes);
  const isRequire = nameOf(node.callee) === 'require' && !scopes.bindingOf(node.callee);
  return isRequire && first?.type === 'StringLiteral' ? first.value : undefined;
}

export const isEsModule = ({ body }: Program): boolean =>
  body.some(({ type }) => /^(Import|Export)/.test(type));

export const isSloppy = (program: Program): boolean =>
  !isEsModule(program) && !program.directives.some(({ value }) => value.value === 'use strict');
