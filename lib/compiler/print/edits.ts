// Prints an edit so that it means in its place what it means alone.

import { unwrap } from '../../source/syntax/nodes';
import { rangeOf } from '../../source/syntax/ranges';
import { helper, resolved } from '../lower/build';
import type { Edit, ExpressionEdit, StatementEdit } from '../lower/code';
import { indent, isList, NEWLINE, type Doc } from './doc';
import { printLeading } from './expressions';
import { CALL, isAnonymous } from './precedence';
import type { Printer } from './printer';

/** The first character, or nothing for a doc that is empty. */
function startOf(doc: Doc, code: string): string {
  if (typeof doc === 'string') return doc.slice(0, 1);
  if (!isList(doc))
    return doc.kind === 'source' ? code[doc.start] : 'doc' in doc ? startOf(doc.doc, code) : '';
  for (const each of doc) {
    const start = startOf(each, code);
    if (start) return start;
  }
  return '';
}

/** A parameter is read as the variable that holds its value. */
function printRenamed({ node, expression }: ExpressionEdit, printer: Printer): Doc {
  const { code, scopes } = printer.source;
  const name = code.slice(node.start!, node.end!);
  const doc = printer.expression(expression);
  // With `__proto__: value`, an object would get a prototype and no key.
  return scopes.shorthands.has(node)
    ? [name === '__proto__' ? '["__proto__"]' : name, ': ', doc]
    : doc;
}

/** Whether the new expression must be handed through a call, as the site's result was. */
function needsCall({ node, expression, isFree }: ExpressionEdit, { source }: Printer): boolean {
  const result = resolved(expression);
  // Without the call, the result could become a method call, be deleted, or take its name from a variable.
  if (!isFree && ['copy', 'member', 'literal'].includes(result.kind)) return true;
  if (result.kind === 'copy') return isAnonymous(unwrap(result.node));
  // TypeScript reads `a < b, c > (d)` as a call with type arguments.
  return result.kind !== 'variable' && source.scopes.afterAngles.has(node.start!);
}

function printResult(edit: ExpressionEdit, printer: Printer): Doc {
  const { node, expression, isFree } = edit;
  const { code, scopes } = printer.source;
  const isCall = needsCall(edit, printer);
  const inner: Doc[] = [
    isFree || isCall ? printLeading(expression, printer) : printer.expression(expression, CALL),
  ];
  const doc = isCall ? [printer.expression(helper('itself')), '(', inner, ')'] : inner;
  // A parenthesis would continue a line that has no semicolon.
  const isFirst = scopes.statementStarts.has(node.start!);
  const guard: Doc[] = isFirst && !/[\w$]/.test(startOf(doc, code)) ? [';'] : [];
  // The parentheses keep a comment's line break from ending a `return`.
  printer.comments.reserve(rangeOf(node), comments => {
    inner.push('(', indent(NEWLINE, comments, inner.pop()!), NEWLINE, ')');
    if (isFirst && !guard.length) guard.push(';');
  });
  return [guard, doc];
}

function printStatements({ node, statements, needsBraces }: StatementEdit, printer: Printer): Doc {
  const notes = [rangeOf(node)];
  const [first, ...others] = statements;
  if (!first) return [printer.comments.before(notes), '{}'];
  const all = [{ ...first, notes: [...notes, ...(first.notes ?? [])] }, ...others];
  if (needsBraces) return printer.block(all);
  const doc = printer.statements(all);
  // It might begin with a parenthesis, after a line that has no semicolon.
  return /[\w${]/.test(startOf(doc, printer.source.code)) ? doc : [';', doc];
}

export function printEdit(edit: Edit, printer: Printer): Doc {
  const doc =
    'statements' in edit
      ? printStatements(edit, printer)
      : edit.node.type === 'Identifier'
        ? printRenamed(edit, printer)
        : printResult(edit, printer);
  return { kind: 'aligned', doc: [{ kind: 'origin', at: edit.node.start! }, doc] };
}
