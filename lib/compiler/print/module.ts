// Prints a module: its own text, with the edits in it and the imports that they need.

import type { Node } from '@babel/types';
import * as runtime from '../../runtime/index';
import type { Edit, Expression, Statement } from '../lower/code';
import type { LoweredModule } from '../lower/module';
import { PACKAGE } from '../syntax/names';
import type { SourceModule } from '../syntax/parse';
import { firstFrom, type Range } from '../syntax/ranges';
import { Comments } from './comments';
import { group, indent, join, NEWLINE, SPACE_OR_NEWLINE, type Doc } from './doc';
import { printEdit } from './edits';
import { printExpression, quote } from './expressions';
import { layOut } from './layout';
import { Names } from './names';
import { ASSIGNMENT } from './precedence';
import type { Printer } from './printer';
import { printBlock, printStatement } from './statements';

interface Placed extends Range {
  readonly edit: Edit;
}

/** Where one lies in another, the outer comes first. A statement is outside its expression. */
const inOrder = (a: Placed, b: Placed): number =>
  a.start - b.start ||
  b.end - a.end ||
  Number('statements' in b.edit) - Number('statements' in a.edit);

const placed = (edits: readonly Edit[]): Placed[] =>
  edits.map(edit => ({ edit, start: edit.node.start!, end: edit.node.end! })).sort(inOrder);

class ModulePrinter implements Printer {
  readonly source: SourceModule;
  readonly names: Names;
  readonly comments: Comments;
  /** The module's edits, and those of each copy that is being printed. */
  readonly #lists: (readonly Placed[])[];
  readonly #replacements = new Map<Node, Expression>();
  /** The edits that are being printed. One may hold the text that it replaces. */
  readonly #open = new Set<Edit>();

  constructor(source: SourceModule, edits: readonly Edit[]) {
    this.source = source;
    this.names = new Names(source.scopes, Object.keys(runtime));
    this.comments = new Comments(source.comments);
    this.#lists = [placed(edits)];
    for (const edit of edits)
      if ('expression' in edit) this.#replacements.set(edit.node, edit.expression);
  }

  expression(expression: Expression, least = ASSIGNMENT): Doc {
    return printExpression(expression, least, this);
  }

  statements(statements: readonly Statement[]): Doc {
    return join(
      statements.map(statement => printStatement(statement, this)),
      NEWLINE,
    );
  }

  block(statements: readonly Statement[]): Doc {
    return printBlock(statements, this);
  }

  replacementOf(node: Node): Expression | undefined {
    return this.#replacements.get(node);
  }

  text(range: Range, more: readonly Edit[] = []): Doc {
    return { kind: 'moved', from: range.start, doc: this.unmoved(range, more) };
  }

  unmoved({ start, end }: Range, more: readonly Edit[] = []): Doc {
    if (more.length) this.#lists.push(placed(more));
    const docs: Doc[] = [];
    for (let at = start; at < end;) {
      const [next] = this.#lists
        .map(edits => this.#nextEdit(edits, at, end))
        .filter(each => !!each)
        .sort(inOrder) as (Placed | undefined)[];
      const stop = next?.start ?? end;
      if (stop > at) docs.push({ kind: 'source', start: at, end: stop });
      this.comments.noteCopied(at, stop);
      if (!next) break;
      this.#open.add(next.edit);
      docs.push(printEdit(next.edit, this));
      this.#open.delete(next.edit);
      at = next.end;
    }
    if (more.length) this.#lists.pop();
    return docs;
  }

  #nextEdit(edits: readonly Placed[], from: number, end: number): Placed | undefined {
    for (let index = firstFrom(edits, from); edits[index]?.start < end; index++)
      if (edits[index].end <= end && !this.#open.has(edits[index].edit)) return edits[index];
    return undefined;
  }
}

function printImport({ helpers }: Names): Doc {
  const names = [...helpers].map(([helper, name]) =>
    helper === name ? name : `${helper} as ${name}`,
  );
  const list = group(
    '{',
    indent(SPACE_OR_NEWLINE, join(names.sort(), [',', SPACE_OR_NEWLINE])),
    SPACE_OR_NEWLINE,
    '}',
  );
  return names.length ? [NEWLINE, 'import ', list, ` from ${quote(`${PACKAGE}/runtime`)};`] : [];
}

export function printModule(
  source: SourceModule,
  { edits, hoisted }: LoweredModule,
): { code: string; mappings: string } {
  const printer = new ModulePrinter(source, edits);
  const { names, comments } = printer;
  // These keep their names throughout.
  const prelude: Doc[] = hoisted.map(statement => [NEWLINE, printStatement(statement, printer)]);
  const ours = source.program.body.find(
    node => node.type === 'ImportDeclaration' && node.source.value === PACKAGE,
  );

  const docs: Doc[] = [];
  let at = 0;
  for (const node of source.program.body) {
    const range = { start: at, end: node.end! };
    docs.push(names.inBlock(() => printer.unmoved(range)));
    at = range.end;
    if (node === ours) docs.push(prelude);
  }
  docs.push(printer.unmoved({ start: at, end: source.code.length }));
  prelude.unshift(printImport(names));
  comments.fillSlots();
  return layOut(docs, source);
}
