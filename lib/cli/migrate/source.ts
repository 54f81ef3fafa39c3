// A module that may be rewritten. Unlike the compiler, this needs its types and each node's parent too.

import type { Identifier, Node } from '@babel/types';
import { isTypeScript, shown } from '../../source/files/paths';
import { lineAt } from '../../source/files/text-files';
import type { Exports } from '../../source/modules/export-table';
import { exportsOf } from '../../source/modules/exports';
import type { Component, Script } from '../../source/syntax/components';
import { isMereName, isNode, memberName, wrappedBy } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { firstFrom, within } from '../../source/syntax/ranges';
import { lookUp, type Scope, type Variable } from '../../source/syntax/scopes';
import { isVariableName } from '../../source/syntax/words';
import { isTheirs } from './knowledge/modules';
import { usesInComments, usesInMarkup, type OutsideUse } from './outside-uses';
import { Style } from './text/style';

const childrenOf = (node: Node): Node[] =>
  Object.entries(node).flatMap(([key, value]: [string, unknown]) =>
    key === 'scope' ? [] : [value].flat().filter(isNode),
  );

function isKey(node: Identifier, parent: Node): boolean {
  if (parent.type === 'TSQualifiedName') return parent.right === node;
  if (parent.type === 'TSPropertySignature' || parent.type === 'TSMethodSignature')
    return !parent.computed && parent.key === node;
  return isMereName(node, parent);
}

/** For a script of a Vue, Svelte or Astro file. */
export interface Embedding {
  readonly component: Component;
  readonly script: Script;
}

export class Source {
  readonly style: Style;
  readonly isTyped: boolean;
  readonly exports: Exports;
  readonly outsideUses: readonly OutsideUse[];
  /** Each variable and each name of a type, in the order of the text. */
  readonly names: Variable[] = [];
  /** The strings that name ts-pattern. */
  readonly specifiers: (Node & { value: string })[] = [];
  readonly #parents = new Map<Node, Node>();
  readonly #scopes = new Map<Node, Scope>();

  constructor(
    readonly module: SourceModule,
    readonly embedding?: Embedding,
  ) {
    this.style = new Style(module.code);
    this.isTyped = isTypeScript(embedding ? `.${embedding.script.language}` : module.file);
    this.exports = exportsOf(module);
    this.outsideUses = [
      ...(embedding?.script.servesMarkup ? usesInMarkup(embedding.component) : []),
      ...usesInComments(module),
    ];
    this.#scopes.set(module.program, module.scopes.top);
    const nodes: Node[] = [module.program];
    for (const node of nodes)
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        this.#note(child, node);
        nodes.push(child);
      }
    this.names.sort((a, b) => a.start! - b.start!);
    for (const name of this.names) name.scope ??= this.scopeAt(name);
  }

  parentOf(node: Node): Node {
    return this.#parents.get(node)!;
  }

  *ancestorsOf(node: Node): Generator<Node> {
    for (let each = this.#parents.get(node); each; each = this.#parents.get(each)) yield each;
  }

  /** A node with the parentheses and assertions around it. */
  outermost(node: Node): Node {
    const parent = this.parentOf(node);
    return wrappedBy(parent) === node ? this.outermost(parent) : node;
  }

  /** An expression with all the members that are read from it, and their names. */
  withMembers(node: Node): [whole: Node, names: string[]] {
    const parent = this.parentOf(node);
    const name =
      parent.type === 'TSQualifiedName'
        ? parent.right.name
        : parent.type === 'MemberExpression' && parent.object === node
          ? memberName(parent)
          : undefined;
    if (name === undefined) return [node, []];
    const [whole, names] = this.withMembers(parent);
    return [whole, [name, ...names]];
  }

  /** A node that only marks a place, for what is not in the tree. */
  markAt(position: number): Node {
    const start = { line: lineAt(this.module.code, position), column: 0, index: position };
    return { type: 'Noop', start: position, end: position, loc: { start, end: start } } as Node;
  }

  /** Where a node stands, for a message. */
  placeOf(node: Node): string {
    return `${shown(this.module.file)}:${node.loc!.start.line}`;
  }

  scopeAt(node: Node): Scope {
    return (
      this.#scopes.get(node) ??
      this.#scopes.get([...this.ancestorsOf(node)].find(each => this.#scopes.has(each))!)!
    );
  }

  textOf(node: Node): string {
    return this.module.code.slice(node.start!, node.end!);
  }

  /** Where a character first stands after a position, outside comments. */
  find(character: string, from: number): number {
    const { code, comments } = this.module;
    const found = code.indexOf(character, from);
    const end = comments[firstFrom(comments, found + 1) - 1]?.end ?? -1;
    return end > found ? this.find(character, end) : found;
  }

  /** A global, also where the file has given its name to something else. */
  global(name: string, at: Node): string {
    return lookUp(name, this.scopeAt(at)) ? `globalThis.${name}` : name;
  }

  /** The first of the wishes, or else the last with a number, that hides nothing which a node mentions. */
  freshName(wishes: readonly string[], node: Node, taken: Iterable<string> = []): string {
    const used = new Set([
      ...within(this.names, node.start!, node.end!).map(({ name }) => name),
      ...taken,
    ]);
    let found = wishes.find(wish => isVariableName(wish) && !used.has(wish));
    for (let number = 2; !found || used.has(found); number++) found = `${wishes.at(-1)}${number}`;
    return found;
  }

  #note(node: Node, parent: Node): void {
    if (node.type === 'StringLiteral' && isTheirs(node.value)) this.specifiers.push(node);
    const variable = node as Variable;
    if (node.type === 'Identifier' ? !isKey(node, parent) : variable.scope)
      this.names.push(variable);
    for (let { scope } = variable; scope && !this.#scopes.has(scope.node); scope = scope.outer)
      this.#scopes.set(scope.node, scope);
  }
}
