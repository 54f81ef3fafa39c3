import type { ObjectMethod } from '@babel/types';
import { unwrap } from '../../source/syntax/nodes';
import { rangeOf } from '../../source/syntax/ranges';
import { isIdentifier } from '../../support/print';
import { call, callHelper, global, helper, member, resolved } from '../lower/build';
import type { Copy, Expression } from '../lower/code';
import { group, indent, join, MAYBE_NEWLINE, SPACE_OR_NEWLINE, type Doc } from './doc';
import {
  AMBIGUOUS_START,
  ASSIGNMENT,
  CALL,
  CONDITIONAL,
  isAnonymous,
  precedenceOf,
  precedenceOfNode,
  precedenceOfOperator,
  UNARY,
} from './precedence';
import type { Printer } from './printer';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Istanbul and V8's converters both know it, and the last word keeps it from being stripped. */
export const IGNORE_HINT = '/* istanbul ignore next -- @preserve */';

/** The only way by which the user's keys, strings and names reach the output, beside their own text. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, char => `\\u${char.charCodeAt(0).toString(16)}`);

function printLiteral(value: unknown, printer: Printer): Doc {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value === undefined)
    return printer.source.scopes.declaredNames.has('undefined') ? 'void 0' : 'undefined';
  if (typeof value !== 'number' || Number.isFinite(value))
    return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  return [value < 0 ? '-' : '', printer.expression(global(String(Math.abs(value))))];
}

export const list = (
  open: string,
  items: readonly Doc[],
  close: string,
  line = MAYBE_NEWLINE,
): Doc =>
  items.length
    ? group(open, indent(line, join(items, [',', SPACE_OR_NEWLINE])), line, close)
    : open + close;

const startsAmbiguously = ({ node }: Copy, { source }: Printer): boolean =>
  AMBIGUOUS_START.test(source.code.slice(node.start!, Math.min(node.end!, node.start! + 40)));

function levelOf(expression: Expression, printer: Printer): number {
  if (expression.kind !== 'copy') return precedenceOf(expression);
  // Text that is replaced binds as its replacement does.
  const replacement = printer.replacementOf(expression.node);
  if (replacement)
    return replacement.kind === 'pure' ? CALL : levelOf(resolved(replacement), printer);
  return startsAmbiguously(expression, printer) ? ASSIGNMENT : precedenceOfNode(expression.node);
}

/** For the start of a statement, or of an arrow's body. */
export function printLeading(given: Expression, printer: Printer): Doc {
  const expression = resolved(given);
  const isAmbiguous =
    expression.kind === 'object' ||
    (expression.kind === 'copy' && startsAmbiguously(expression, printer));
  return isAmbiguous ? ['(', printer.expression(expression), ')'] : printer.expression(expression);
}

/** For the value of a variable, from which the user's function must not take a name. */
export function printUnnamed(given: Expression, printer: Printer): Doc {
  const expression = resolved(given);
  const takesName = expression.kind === 'copy' && isAnonymous(unwrap(expression.node));
  return printer.expression(takesName ? callHelper('itself', expression) : expression);
}

function printCall({ callee, args }: Of<'call'>, printer: Printer): Doc {
  const target = resolved(callee);
  // A function of the user's gets no `this`.
  const isMethod = target.kind === 'copy' && /MemberExpression$/.test(unwrap(target.node).type);
  const head = isMethod
    ? ['(0, ', printer.expression(target), ')']
    : printer.expression(target, CALL);
  const docs = args.map(arg => printer.expression(arg));
  const hugs =
    args.some(arg => arg.kind === 'arrow') || (args.length === 1 && args[0].kind !== 'binary');
  return [head, hugs ? ['(', join(docs, ', '), ')'] : list('(', docs, ')')];
}

function printMember({ object, key, isOptional }: Of<'member'>, printer: Printer): Doc {
  // `?.` is of 2020, and all else that is written here of 2015.
  if (isOptional && printer.wasTranspiled)
    return printer.expression(member(call(global('Object'), object), key));
  const holder = printer.expression(object, CALL);
  if (typeof key === 'string' && isIdentifier(key)) return [holder, isOptional ? '?.' : '.', key];
  const inside = typeof key === 'string' ? quote(key) : printer.expression(key);
  return [holder, isOptional ? '?.[' : '[', inside, ']'];
}

export function printOperands({ operator, operands }: Of<'binary'>, printer: Printer): Doc {
  const level = precedenceOfOperator(operator);
  if (operator !== '&&' && operator !== '||')
    return [
      printer.expression(operands[0], level),
      ` ${operator} `,
      printer.expression(operands[1], level + 1),
    ];
  // Mixed with `||`, an `&&` reads better in parentheses.
  const docs = operands.map(each =>
    printer.expression(each, operator === '||' && each.kind !== 'copy' ? level + 2 : level),
  );
  return join(docs, [` ${operator}`, SPACE_OR_NEWLINE]);
}

function printConditional(first: Of<'conditional'>, printer: Printer): Doc {
  const test = (of: Of<'conditional'>): Doc => printer.expression(of.test, CONDITIONAL + 1);
  const head = test(first);
  const branches: Doc[] = [];
  for (let link: Expression = first; link.kind === 'conditional';) {
    const yes = printer.expression(link.yes, CONDITIONAL + 1);
    const no: Expression = link.no;
    const next = no.kind === 'conditional' ? test(no) : printer.expression(no, CONDITIONAL);
    branches.push(SPACE_OR_NEWLINE, '? ', yes, SPACE_OR_NEWLINE, ': ', next);
    link = no;
  }
  return group(head, indent(branches));
}

function printArrow({ params, isVariadic, body }: Of<'arrow'>, printer: Printer): Doc {
  return printer.names.inBlock(() => {
    const names =
      (isVariadic ? '...' : '') + params.map(param => printer.names.declare(param)).join(', ');
    if (!('kind' in body)) return [`(${names}) => `, { kind: 'aligned', doc: printer.block(body) }];
    return group(`(${names}) =>`, indent(SPACE_OR_NEWLINE, printLeading(body, printer)));
  });
}

/** A method of the table of `cases`, as a function expression. */
function printMethod(
  { async, generator, computed, key, end }: ObjectMethod,
  printer: Printer,
): Doc {
  const closing = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*\]/y;
  closing.lastIndex = key.end!;
  const start = computed && closing.test(printer.source.code) ? closing.lastIndex : key.end!;
  const keyword = `${async ? 'async ' : ''}function${generator ? '*' : ''} `;
  return ['(', keyword, printer.text({ start, end: end! }), ')'];
}

function printCopy({ node, range, edits }: Copy, printer: Printer): Doc {
  if (node.type === 'ObjectMethod') return printMethod(node, printer);
  // Taken out of `{ id }`, a name that is replaced must not bring its key.
  const renamed = printer.source.scopes.shorthands.has(node) && printer.replacementOf(node);
  return renamed ? printer.expression(renamed) : printer.text(range ?? rangeOf(node), edits);
}

function printBare(expression: Expression, printer: Printer): Doc {
  const { names, source } = printer;
  switch (expression.kind) {
    case 'variable':
      return names.of(expression);
    case 'copy':
      return printCopy(expression, printer);
    case 'helper':
      return names.ofHelper(expression.name);
    case 'global':
      return source.scopes.declaredNames.has(expression.name)
        ? printMember(member(helper('globals'), expression.name) as Of<'member'>, printer)
        : expression.name;
    case 'literal':
      return printLiteral(expression.value, printer);
    case 'regex':
      return expression.text;
    case 'member':
      return printMember(expression, printer);
    case 'call':
      return printCall(expression, printer);
    case 'pure':
      return ['/* @__PURE__ */ ', printer.expression(expression.call)];
    case 'unary':
      return [
        expression.operator === '!' ? '!' : `${expression.operator} `,
        printer.expression(expression.operand, UNARY),
      ];
    case 'binary':
      return group(indent(printOperands(expression, printer)));
    case 'update': {
      const { target, before, operator, by } = expression;
      return [
        printer.expression(target),
        ` = ${names.of(before)} ${operator} `,
        printer.expression(by, UNARY),
      ];
    }
    case 'conditional':
      return printConditional(expression, printer);
    case 'array':
      return list(
        '[',
        expression.items.map(item => printer.expression(item)),
        ']',
      );
    case 'object': {
      const entries = expression.entries.map(([key, value]) => [
        isIdentifier(key) ? key : quote(key),
        ': ',
        printer.expression(value),
      ]);
      return list('{', entries, '}', SPACE_OR_NEWLINE);
    }
    case 'arrow':
      return [
        expression.isUncounted ? `${IGNORE_HINT} ` : '',
        printer.withEdits(expression.edits ?? [], () => printArrow(expression, printer)),
      ];
  }
}

export function printExpression(given: Expression, least: number, printer: Printer): Doc {
  const expression = resolved(given);
  const needsParentheses = levelOf(expression, printer) < least;
  const doc = printBare(expression, printer);
  return needsParentheses ? ['(', doc, ')'] : doc;
}
