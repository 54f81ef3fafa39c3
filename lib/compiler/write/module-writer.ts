// What the sites of one module share: its text, a prefix for new names, and a prelude.

import type { Node } from '@babel/types';
import type * as runtime from '../../runtime/index';
import { PACKAGE } from '../syntax/names';
import { unwrap } from '../syntax/nodes';
import { lookUp, type Scope, type Scopes } from '../syntax/scopes';
import { firstPassing, range } from './text';

/** How a match's statements hand over its result. */
export interface Exit {
  give(result: string): string;
  /** `give` is a `return`, so a handler's own may stay. */
  readonly isReturn: boolean;
}

export const RETURN: Exit = { give: result => `return ${result};`, isReturn: true };

export interface Edit {
  readonly node: Node;
  write(): string;
}

const NAMELESS = ['ArrowFunctionExpression', 'FunctionExpression', 'ClassExpression'];

const outerFirst = ({ node: a }: Edit, { node: b }: Edit): number =>
  a.start! - b.start! || b.end! - a.end!;

export class ModuleWriter {
  readonly source: string;
  readonly scopes: Scopes;
  /** No name in the module begins with this. */
  readonly prefix: string;
  /** For each call that gives its result at once, how to write it as statements. */
  readonly asStatements = new Map<Node, (exit: Exit) => string>();
  #edits: readonly Edit[] = [];
  readonly #imports = new Set<string>();
  readonly #caches: string[] = [];
  #functions = '';

  constructor(source: string, scopes: Scopes) {
    let prefix = '_qo';
    while (source.includes(prefix)) prefix += '$';
    this.prefix = prefix;
    this.source = source;
    this.scopes = scopes;
  }

  /** Each is made wherever its node is copied. */
  setEdits(edits: readonly Edit[]): void {
    this.#edits = [...edits].sort(outerFirst);
  }

  runtime(name: keyof typeof runtime): string {
    this.#imports.add(name);
    return `${this.prefix}_${name}`;
  }

  global(name: string, scope: Scope): string {
    return lookUp(name, scope) ? `${this.runtime('globals')}.${name}` : name;
  }

  /** A variable that outlives the call. It needs no initialiser, so it works before the module has run. */
  cache(): string {
    this.#caches.push(`${this.prefix}c${this.#caches.length}`);
    return this.#caches.at(-1)!;
  }

  hoist(functions: string): void {
    this.#functions += functions;
  }

  /** What the edits have asked for so far. */
  prelude(): string {
    const names = [...this.#imports].map(name => `${name} as ${this.prefix}_${name}`);
    return (
      (names.length ? `;import{${names.join()}}from"${PACKAGE}/runtime"` : '') +
      (this.#caches.length ? `;var ${this.#caches.join()}` : '') +
      `;${this.#functions}`
    );
  }

  #firstEditFrom(start: number): number {
    return firstPassing(this.#edits, ({ node }) => node.start! >= start);
  }

  holdsEdit({ start, end }: Node): boolean {
    return (this.#edits.at(this.#firstEditFrom(start!))?.node.start ?? Infinity) < end!;
  }

  /** The text of a range, with the sites in it compiled. */
  copyRange(start: number, end: number): string {
    let text = '';
    let at = start;
    let index = this.#firstEditFrom(start);
    for (; index < this.#edits.length && this.#edits[index].node.start! < end; index++) {
      const { node } = this.#edits[index];
      if (node.start! < at || node.end! > end) continue;
      text += range(at, node.start!) + this.#edits[index].write();
      at = node.end!;
    }
    return text + range(at, end);
  }

  /** The same for a node, with some nodes in it replaced. */
  copy({ start, end }: Node, replaced: readonly Edit[] = []): string {
    let text = '';
    let at = start!;
    for (const edit of [...replaced].sort(outerFirst)) {
      if (edit.node.start! < at || edit.node.end! > end!) continue;
      text += this.copyRange(at, edit.node.start!) + edit.write();
      at = edit.node.end!;
    }
    return text + this.copyRange(at, end!);
  }

  /** An expression that can stand anywhere. A function would take the name of a variable that it is put in. */
  value(node: Node): string {
    return `(${NAMELESS.includes(unwrap(node).type) ? '0,' : ''}${this.copy(node)})`;
  }

  /** Statements that hand over an expression's value. */
  give(node: Node, exit: Exit): string {
    return this.asStatements.get(unwrap(node))?.(exit) ?? exit.give(this.value(node));
  }
}
