import { rangeOf } from '../../source/syntax/ranges';
import { resolved } from '../lower/build';
import type { Annotated, Case, Expression, Statement } from '../lower/code';
import { exits } from '../lower/flow';
import { group, indent, join, MAYBE_NEWLINE, NEWLINE, SPACE_OR_NEWLINE, type Doc } from './doc';
import { IGNORE_HINT, printLeading, printOperands, printUnnamed } from './expressions';
import type { Printer } from './printer';

type Of<Kind> = Extract<Statement, { kind: Kind }>;

function introduction({ notes, origin, isUncounted }: Annotated, printer: Printer): Doc {
  return [
    printer.comments.before(notes),
    isUncounted ? [IGNORE_HINT, NEWLINE] : [],
    origin === undefined ? [] : { kind: 'origin', at: origin },
  ];
}

/** A block that is the only statement of its parent needs no braces of its own. */
function contentOf(body: readonly Statement[]): readonly Statement[] {
  const [only] = body;
  const isLone = body.length === 1 && only.kind === 'block' && !only.label;
  if (!isLone) return body;
  const [first, ...others] = only.body;
  return first
    ? [{ ...first, notes: [...(only.notes ?? []), ...(first.notes ?? [])] }, ...others]
    : [];
}

function printTest(given: Expression, printer: Printer): Doc {
  const test = resolved(given);
  const doc = test.kind === 'binary' ? printOperands(test, printer) : printer.expression(test);
  return group('(', indent(MAYBE_NEWLINE, doc), MAYBE_NEWLINE, ')');
}

const spansLines = (value: Expression): boolean =>
  value.kind === 'copy' && value.node.loc!.start.line !== value.node.loc!.end.line;

function printIf({ test, body, otherwise }: Of<'if'>, printer: Printer): Doc {
  const head = ['if ', printTest(test, printer)];
  const [only] = body;
  const isShort =
    body.length === 1 &&
    only.kind === 'give' &&
    !otherwise?.length &&
    !printer.comments.areIn(only.notes);
  if (isShort && !spansLines(only.value))
    return [head, group(indent(SPACE_OR_NEWLINE, printStatement(only, printer)))];
  const then = [head, ' ', printer.block(contentOf(body))];
  if (!otherwise?.length) return then;
  const [next] = otherwise;
  const isChain =
    otherwise.length === 1 && next.kind === 'if' && !printer.comments.areIn(next.notes);
  const other = isChain ? printStatement(next, printer) : printer.block(contentOf(otherwise));
  return [then, ' else ', other];
}

function printCase(each: Case, isLast: boolean, printer: Printer): Doc {
  const labels = each.labels.map((label): Doc => ['case ', printer.expression(label), ':']);
  const head = [introduction(each, printer), labels.length ? join(labels, NEWLINE) : 'default:'];
  const body = contentOf(each.body);
  const needsBraces = body.some(({ kind }) => kind === 'declare' || kind === 'body');
  const lines = printer.names.inBlock(() => [
    body.length ? [NEWLINE, printer.statements(body)] : [],
    isLast || exits(body) ? [] : [NEWLINE, 'break;'],
  ]);
  return needsBraces ? [head, ' {', indent(lines), NEWLINE, '}'] : [head, indent(lines)];
}

function printBody({ node, returns }: Of<'body'>, printer: Printer): Doc {
  const inside = printer.source.code.slice(node.start! + 1, node.end! - 1);
  const start = node.end! - 1 - inside.trimStart().length;
  return printer.text({ start, end: node.start! + 1 + inside.trimEnd().length }, returns);
}

function printBare(statement: Statement, printer: Printer): Doc {
  const { names } = printer;
  switch (statement.kind) {
    case 'declare': {
      const { keyword, target, value } = statement;
      const name = target.kind === 'variable' ? names.declare(target) : printer.text(target.range!);
      return [`${keyword} `, name, value ? [' = ', printUnnamed(value, printer)] : [], ';'];
    }
    case 'assign':
      return [`${names.of(statement.target)} = `, printUnnamed(statement.value, printer), ';'];
    case 'evaluate':
      return [printLeading(statement.value, printer), ';'];
    case 'give':
      return ['return ', printer.expression(statement.value), ';'];
    case 'break':
      return `break ${names.of(statement.label)};`;
    case 'if':
      return printIf(statement, printer);
    case 'switch': {
      const head = ['switch (', printer.expression(statement.value), ') {'];
      const cases = statement.cases.map((each, index, { length }) => [
        NEWLINE,
        printCase(each, index === length - 1, printer),
      ]);
      return [head, indent(cases), NEWLINE, '}'];
    }
    case 'block':
      return [
        statement.label ? `${names.declare(statement.label)}: ` : [],
        printer.block(statement.body),
      ];
    case 'loop': {
      const [index, items] = [names.declare(statement.index), names.of(statement.items)];
      return [
        `for (let ${index} = 0; ${index} < ${items}.length; ${index}++) `,
        printer.block(statement.body),
      ];
    }
    case 'forever':
      return ['while (true) ', printer.block(statement.body)];
    case 'function': {
      const name = names.of(statement.name);
      return names.inBlock(() => {
        const params = statement.params.map(param => names.declare(param)).join(', ');
        return [`function ${name}(${params}) `, printer.block(statement.body)];
      });
    }
    case 'body':
      return printBody(statement, printer);
    case 'original':
      return printer.text(rangeOf(statement.node));
  }
}

export const printStatement = (statement: Statement, printer: Printer): Doc => [
  introduction(statement, printer),
  printBare(statement, printer),
];

export function printBlock(statements: readonly Statement[], printer: Printer): Doc {
  if (!statements.length) return '{}';
  const lines = printer.names.inBlock(() => printer.statements(statements));
  return ['{', indent(NEWLINE, lines), NEWLINE, '}'];
}
