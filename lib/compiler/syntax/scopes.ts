// One pass over a module, which learns what each name stands for. Modules are strict, so a function
// declaration belongs to its block.

import type { CallExpression, Identifier, JSXIdentifier, Node, Program } from '@babel/types';
import { assignedBy, isFunctionNode, isMereName, namesIn, unwrap, walk } from './nodes';

export interface Scope {
  readonly outer: Scope | undefined;
  /** The node that opens it. */
  readonly node: Node;
  /** A method's computed key and a `switch`'s value lie in the node, but before the scope. */
  readonly start: number;
  /** A `var` belongs to the nearest scope that has this set. */
  readonly takesVar: boolean;
  declared: Map<string, Path> | undefined;
}

/** A node, with what stands above it. */
export interface Path<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Path | undefined;
  /** The scope of its children. */
  readonly scope: Scope;
}

export function lookUp(name: string, from: Scope): Path | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    const declaration = scope.declared?.get(name);
    if (declaration) return declaration;
  }
  return undefined;
}

const openScope = (
  outer: Scope | undefined,
  node: Node,
  start: number,
  takesVar: boolean,
): Scope => ({
  outer,
  node,
  start,
  takesVar,
  declared: undefined,
});

function scopeInside(node: Node, parent: Node | undefined, outer: Scope): Scope {
  if (isFunctionNode(node))
    return openScope(outer, node, (node.params.at(0) ?? node.body).start!, true);
  switch (node.type) {
    case 'BlockStatement':
      return openScope(outer, node, node.start!, isFunctionNode(parent!));
    case 'StaticBlock':
    case 'TSModuleBlock':
      return openScope(outer, node, node.start!, true);
    case 'SwitchStatement':
      return openScope(outer, node, node.discriminant.end!, false);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'CatchClause':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
      return openScope(outer, node, node.start!, false);
    default:
      return outer;
  }
}

/** A variable's node keeps its scope, which spares the pass a Map of them all. */
type Variable = (Identifier | JSXIdentifier) & { scope?: Scope };

export class Scopes {
  readonly calls: Path<CallExpression>[] = [];
  /** The names that are assigned to or declared twice, in any scope. */
  readonly unsteady = new Set<string>();
  /** Where the statements begin that a missing semicolon could join to the one before. */
  readonly statementStarts = new Set<number>();
  /** The values that are their own keys, as in `{ id }`. */
  readonly shorthands = new Set<Node>();
  /** A direct `eval` could reach any name. */
  hasEval = false;
  readonly #variables: Variable[] = [];
  readonly #useCounts = new Map<string, Map<Node | undefined, number>>();

  constructor(program: Program) {
    const top = openScope(undefined, program, 0, true);
    walk<Path | null>(program, null, (node, parent) => {
      let outer = parent?.scope ?? top;
      while (node.start! < outer.start) outer = outer.outer!;
      if (node.type === 'Identifier') {
        if (!isMereName(node, parent!.node)) this.#see(node, outer);
        return undefined;
      }
      if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return undefined;
      const scope = scopeInside(node, parent?.node, outer);
      const path = { node, parent: parent ?? undefined, scope };
      this.#note(path, outer);
      return path;
    });
  }

  /** What declares the variable that a node names. A global has nothing. */
  declarationOf(node: Node): Path | undefined {
    const { name, scope } = node as Variable;
    return scope && lookUp(name, scope);
  }

  /** How often a name that a node declares is written, the declaration too. */
  countUses(name: string, declarer: Node): number {
    if (!this.#useCounts.has(name)) {
      const counts = new Map<Node | undefined, number>();
      for (const node of this.#variables) {
        if (node.name !== name) continue;
        const declared = this.declarationOf(node)?.node;
        counts.set(declared, (counts.get(declared) ?? 0) + 1);
      }
      this.#useCounts.set(name, counts);
    }
    return this.#useCounts.get(name)!.get(declarer) ?? 0;
  }

  #see(variable: Variable, scope: Scope): void {
    variable.scope = scope;
    this.#variables.push(variable);
  }

  #declare(target: Node | null | undefined, scope: Scope, path: Path): void {
    for (const name of namesIn(target)) {
      if (scope.declared?.has(name)) this.unsteady.add(name);
      (scope.declared ??= new Map()).set(name, path);
    }
  }

  #note(path: Path, outer: Scope): void {
    const { node, parent, scope } = path;
    assignedBy(node)?.forEach(name => this.unsteady.add(name));
    if (isFunctionNode(node)) for (const param of node.params) this.#declare(param, scope, path);
    switch (node.type) {
      case 'CallExpression':
        this.calls.push(path as Path<CallExpression>);
        this.hasEval ||= (unwrap(node.callee) as Identifier).name === 'eval';
        break;
      case 'ExpressionStatement':
        if (isInList(path)) this.statementStarts.add(node.start!);
        break;
      case 'ObjectProperty':
        if (node.shorthand) this.shorthands.add(node.value);
        break;
      case 'JSXIdentifier':
        this.#see(node, scope);
        break;
      case 'VariableDeclarator': {
        const isVar = parent!.node.type === 'VariableDeclaration' && parent!.node.kind === 'var';
        let owner = outer;
        while (isVar && !owner.takesVar) owner = owner.outer!;
        this.#declare(node.id, owner, path);
        break;
      }
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        this.#declare(node.local, outer, path);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSEnumMember':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        this.#declare(node.id, outer, path);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        this.#declare(node.id, scope, path);
        break;
      case 'CatchClause':
        this.#declare(node.param, scope, path);
    }
  }
}

/** Whether a statement may become several. */
export const isInList = ({ parent }: Path): boolean =>
  ['Program', 'BlockStatement', 'SwitchCase', 'StaticBlock', 'TSModuleBlock'].includes(
    parent!.node.type,
  );
