// Prints a module: its own text, with the edits in it and the imports that they need.

import type { Node } from '@babel/types';
import * as runtime from '../../runtime/index';
import { PACKAGE, RUNTIME } from '../../source/glance';
import type { SourceModule } from '../../source/syntax/parse';
import { firstFrom, type Range } from '../../source/syntax/ranges';
import { isEsModule } from '../../source/syntax/requires';
import type { Edit, Expression, Statement } from '../lower/code';
import type { LoweredModule } from '../lower/module';
import type { Settings } from '../read/reading';
import { Comments } from './comments';
import { join, NEWLINE, SPACE_OR_NEWLINE, type Doc } from './doc';
import { printEdit } from './edits';
import { list, printExpression, quote } from './expressions';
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
  readonly names: Names;
  readonly comments: Comments;
  /** The parts of the user's text that have been printed. */
  readonly copied: Range[] = [];
  /** The module's edits, and those of each copy that is being printed. */
  readonly #lists: (readonly Placed[])[];
  readonly #replacements = new Map<Node, Expression>();
  /** The edits that are being printed. One may hold the text that it replaces. */
  readonly #open = new Set<Edit>();

  constructor(
    readonly source: SourceModule,
    edits: readonly Edit[],
    readonly wasTranspiled: boolean,
  ) {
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
    const doc = this.withEdits(more, () => this.unmoved(range));
    return { kind: 'moved', from: range.start, doc };
  }

  withEdits(edits: readonly Edit[], print: () => Doc): Doc {
    if (!edits.length) return print();
    this.#lists.push(placed(edits));
    const doc = print();
    this.#lists.pop();
    return doc;
  }

  unmoved({ start, end }: Range): Doc {
    const docs: Doc[] = [];
    for (let at = start; at < end;) {
      const [next] = this.#lists
        .map(edits => this.#nextEdit(edits, at, end))
        .filter(each => !!each)
        .sort(inOrder) as (Placed | undefined)[];
      const stop = next?.start ?? end;
      if (stop > at) docs.push({ kind: 'source', start: at, end: stop });
      this.comments.noteCopied(at, stop);
      this.copied.push({ start: at, end: stop });
      if (!next) break;
      this.#open.add(next.edit);
      docs.push(printEdit(next.edit, this));
      this.#open.delete(next.edit);
      at = next.end;
    }
    return docs;
  }

  #nextEdit(edits: readonly Placed[], from: number, end: number): Placed | undefined {
    for (let index = firstFrom(edits, from); edits[index]?.start < end; index++)
      if (edits[index].end <= end && !this.#open.has(edits[index].edit)) return edits[index];
    return undefined;
  }
}

function printImport({ helpers }: Names, isRequired: boolean): Doc[] {
  const names = [...helpers].map(([helper, name]) =>
    helper === name ? name : `${helper}${isRequired ? ':' : ' as'} ${name}`,
  );
  const braced = list('{', names.sort(), '}', SPACE_OR_NEWLINE);
  if (!names.length) return [];
  const from = quote(RUNTIME);
  return [
    isRequired ? ['const ', braced, ` = require(${from});`] : ['import ', braced, ` from ${from};`],
  ];
}

/** Where a statement is dropped, its neighbours must not run into each other. */
const filler = (code: string, { end }: Node): string =>
  /^\s*[([`+\-<]|^\s*\//.test(code.slice(end!)) ? ';' : '';

export interface Printed {
  readonly code: string;
  readonly mappings: string;
  /** Whether the user's text at a node is still there. */
  readonly isKept: (node: Node) => boolean;
}

/** `dropped` are statements of the module that are left out. */
export function printModule(
  source: SourceModule,
  { edits, hoisted }: LoweredModule,
  { wasTranspiled = false }: Settings,
  dropped: readonly Node[] = [],
): Printed {
  const printer = new ModulePrinter(source, edits, wasTranspiled);
  const { names, comments, copied } = printer;
  const { code, program } = source;
  // These keep their names throughout.
  const functions = hoisted.map(statement => printStatement(statement, printer));
  const imports = program.body.filter(node => node.type === 'ImportDeclaration');
  const anchor = imports.find(node => node.source.value === PACKAGE) ?? imports.at(0);

  // A `require` is not hoisted, so without an import the prelude comes first.
  const prelude: Doc[] = [];
  let at = anchor ? 0 : program.body[0].start!;
  const docs: Doc[] = anchor ? [] : [printer.unmoved({ start: 0, end: at }), prelude];
  for (const node of program.body) {
    const isDropped = dropped.includes(node);
    const range = { start: at, end: isDropped ? node.start! : node.end! };
    docs.push(names.inBlock(() => printer.unmoved(range)));
    if (isDropped) docs.push(filler(code, node));
    at = node.end!;
    if (node === anchor) docs.push(prelude);
  }
  docs.push(printer.unmoved({ start: at, end: code.length }));
  for (const line of [...printImport(names, !isEsModule(program)), ...functions])
    prelude.push(anchor ? [NEWLINE, line] : [line, NEWLINE]);
  comments.fillSlots();
  const isKept = (node: Node): boolean =>
    copied.some(({ start, end }) => start <= node.start! && node.start! < end);
  return { ...layOut(docs, source), isKept };
}
