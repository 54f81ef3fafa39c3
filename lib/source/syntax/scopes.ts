// One pass over a module that finds the declaration of each name. It assumes strict mode, and notes where sloppy mode
// would differ.

import type { CallExpression, Identifier, JSXIdentifier, Node, Program } from '@babel/types';
import {
  isFunctionNode,
  isMereName,
  nameOf,
  namesIn,
  rootOf,
  targetOf,
  unwrap,
  walk,
} from './nodes';
import { within } from './ranges';

export interface Scope {
  readonly outer: Scope | undefined;
  /** The node that opens it. */
  readonly node: Node;
  /** A method's computed key and a `switch`'s value lie in the node, but before the scope. */
  readonly start: number;
  /** A `var` belongs to the nearest scope that has this set. */
  readonly takesVar: boolean;
  declared?: Map<string, Binding>;
}

/** A declared name. */
export interface Binding {
  readonly name: string;
  /** What declares it. For a parameter, that is the function. */
  readonly path: Path;
  readonly scope: Scope;
  readonly assignments: Path[];
  isRedeclared: boolean;
  /** The module writes to something that it holds. */
  isMutated: boolean;
}

export const isFixed = ({ assignments, isRedeclared }: Binding): boolean =>
  !assignments.length && !isRedeclared;

/** A node, with what stands above it. */
export interface Path<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Path | undefined;
  /** The scope of its children. */
  readonly scope: Scope;
}

export function lookUp(name: string, from: Scope): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    const binding = scope.declared?.get(name);
    if (binding) return binding;
  }
  return undefined;
}

function scopeInside(node: Node, parent: Node | undefined, outer: Scope): Scope {
  const open = (takesVar: boolean, start = node.start!): Scope => ({
    outer,
    node,
    start,
    takesVar,
  });
  if (isFunctionNode(node)) return open(true, (node.params.at(0) ?? node.body).start!);
  switch (node.type) {
    case 'BlockStatement':
      return open(isFunctionNode(parent!));
    case 'StaticBlock':
    case 'TSModuleBlock':
      return open(true);
    case 'SwitchStatement':
      return open(false, node.discriminant.end!);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'CatchClause':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
      return open(false);
    default:
      return outer;
  }
}

/** The scope is stored on each variable's node, which is faster than a Map. */
export type Variable = (Identifier | JSXIdentifier) & { scope?: Scope };

/** An attribute's name and a tag such as `div` are no variables. */
function isJsxVariable(node: JSXIdentifier, parent: Node): boolean {
  if (parent.type === 'JSXMemberExpression') return parent.object === node;
  return parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name);
}

const spansLines = ({ loc }: Node): boolean => loc!.start.line !== loc!.end.line;

export class Scopes {
  readonly top: Scope;
  readonly calls: Path<CallExpression>[] = [];
  /** The names that are declared in any scope, and the labels. */
  readonly declaredNames = new Set<string>();
  /** Where the statements begin that a missing semicolon could join to the one before. */
  readonly statementStarts = new Set<number>();
  /** Where the operands begin that follow a `>`. */
  readonly afterAngles = new Set<number>();
  /** The values that are their own keys, as in `{ id }`. */
  readonly shorthands = new Set<Node>();
  /** The strings of several lines, whose indentation is part of them. */
  readonly longStrings: Node[] = [];
  /** The `f` of `exports.f = f`, which is CommonJS for `export function f`. */
  readonly exportedValues = new Set<Node>();
  /** Outside strict mode, some name would not mean what its scope says. */
  needsStrictMode = false;
  /** A direct `eval` could reach any name. */
  hasEval = false;
  readonly #variables = new Map<string, Variable[]>();
  readonly #sorted = new Set<string>();
  readonly #writes: Path[] = [];

  constructor(program: Program) {
    this.top = { outer: undefined, node: program, start: 0, takesVar: true };
    walk<Path | null>(program, null, (node, parent) => {
      let outer = parent?.scope ?? this.top;
      while (node.start! < outer.start) outer = outer.outer!;
      switch (node.type) {
        case 'Identifier':
          if (!isMereName(node, parent!.node)) this.#see(node, outer);
          return undefined;
        case 'JSXIdentifier':
          if (isJsxVariable(node, parent!.node)) this.#see(node, outer);
          return undefined;
        case 'StringLiteral':
        case 'TemplateElement':
          if (spansLines(node)) this.longStrings.push(node);
          return undefined;
      }
      const scope = scopeInside(node, parent?.node, outer);
      const path = { node, parent: parent ?? undefined, scope };
      this.#note(path, outer);
      return path;
    });
    for (const path of this.#writes) this.#noteWrite(path);
  }

  /** What declares the variable that a node names. A global has nothing. */
  bindingOf(node: Node): Binding | undefined {
    const { name, scope } = node as Variable;
    return scope && lookUp(name, scope);
  }

  hasName(name: string): boolean {
    return this.#variables.has(name) || this.declaredNames.has(name);
  }

  /** Each variable of this name inside a node, where it is declared too, in the order of the text. */
  named(name: string, { start, end }: Node): Variable[] {
    const variables = this.#variables.get(name) ?? [];
    if (!this.#sorted.has(name)) variables.sort((a, b) => a.start! - b.start!);
    this.#sorted.add(name);
    return within(variables, start!, end!);
  }

  /** The same for those that stand for one binding. */
  usesOf(binding: Binding, node: Node): Variable[] {
    return this.named(binding.name, node).filter(use => this.bindingOf(use) === binding);
  }

  #see(variable: Variable, scope: Scope): void {
    variable.scope = scope;
    const others = this.#variables.get(variable.name);
    if (others) others.push(variable);
    else this.#variables.set(variable.name, [variable]);
  }

  #declare(target: Node | null | undefined, scope: Scope, path: Path): void {
    for (const name of namesIn(target)) {
      const isRedeclared = !!scope.declared?.has(name);
      const binding = { name, path, scope, assignments: [], isRedeclared, isMutated: false };
      (scope.declared ??= new Map()).set(name, binding);
      this.declaredNames.add(name);
    }
  }

  #noteWrite(path: Path): void {
    const target = targetOf(path.node)!;
    for (const name of namesIn(target)) lookUp(name, path.scope)?.assignments.push(path);
    const holder = unwrap(target).type === 'MemberExpression' && this.bindingOf(rootOf(target));
    if (holder) holder.isMutated = true;
    const root = nameOf(rootOf(target));
    if (root === 'arguments') this.needsStrictMode = true;
    if ((root === 'exports' || root === 'module') && path.node.type === 'AssignmentExpression')
      this.#noteExported(path.node.right);
  }

  /** A name, or a table of names or of their getters. */
  #noteExported(value: Node | undefined): void {
    if (value?.type === 'Identifier') this.exportedValues.add(value);
    else if (value?.type === 'ObjectExpression')
      walk(value, true, node => {
        if (node.type === 'Identifier') this.exportedValues.add(node);
        return node.type === 'CallExpression' ? undefined : true;
      });
  }

  #note(path: Path, outer: Scope): void {
    const { node, parent, scope } = path;
    if (targetOf(node)) this.#writes.push(path);
    if (isFunctionNode(node)) for (const param of node.params) this.#declare(param, scope, path);
    if (node.type === 'WithStatement' || (node.type === 'FunctionDeclaration' && !outer.takesVar))
      this.needsStrictMode = true;
    switch (node.type) {
      case 'CallExpression':
        this.calls.push(path as Path<CallExpression>);
        if (/^_+export$/.test(nameOf(node.callee) ?? '')) this.#noteExported(node.arguments[1]);
        this.hasEval ||= (unwrap(node.callee) as Identifier).name === 'eval';
        break;
      case 'ExpressionStatement':
        if (isInList(path)) this.statementStarts.add(node.start!);
        break;
      case 'BinaryExpression':
        if (node.operator.endsWith('>')) this.afterAngles.add(node.right.start!);
        break;
      case 'ObjectProperty':
        if (node.shorthand) this.shorthands.add(node.value);
        break;
      case 'LabeledStatement':
        this.declaredNames.add(node.label.name);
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
