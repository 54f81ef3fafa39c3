// Follows a name to its declaration, in its own module or another, and says what that proves.

import type { CallExpression, ImportDeclaration, Node, VariableDeclarator } from '@babel/types';
import { PACKAGE } from '../glance';
import type { File, Imports } from '../modules/graph';
import { bareName, builderNamed, exported, looksLikeOurs } from '../our-names';
import {
  isSpread,
  memberName,
  nameOf,
  rootOf,
  saysConst,
  unwrap,
  wrappedBy,
} from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { requiredBy } from '../syntax/requires';
import { isFixed, type Binding } from '../syntax/scopes';
import { isImported, isInitialised, keywordOf } from '../syntax/timing';
import { plainClass } from './classes';
import { assignedEnum, declaredEnum, returnedEnum } from './enums';
import { lasting, memberOf, SOME_OBJECT, type Evaluate, type Known, type Written } from './known';
import { entriesOf, isFreeze, keyOf, literalOf } from './literals';

/** How far a literal is sure to stay as it is written. */
type Fixity = 'loose' | 'frozen' | 'asConst';

function isAsConst(node: Node | undefined): boolean {
  return !!node && (saysConst(node) || isAsConst(wrappedBy(node)));
}

const isBareLiteral = (node: Node): boolean => /^(Object|Array)Expression$/.test(unwrap(node).type);

export interface Trust {
  /** Whether an enum and an `as const` literal are taken at their word. */
  readonly trustConstants: boolean;
  /** The host keeps compiled code until its own file changes, whatever happens to the others. */
  readonly hasBlindCache?: boolean | undefined;
}

export class Resolver {
  /** The module's imports that lead to this package through another module. */
  readonly borrowed = new Set<Binding>();
  /** The names that were looked up. To ask for these again is cheaper than to read a module again. */
  readonly asked: Written[] = [];
  readonly #imports: Imports | undefined;
  readonly #root: SourceModule;
  readonly #trusts: boolean;
  readonly #hasBlindCache: boolean;
  readonly #bindings = new Map<Binding, Known | undefined>();
  /** The exports that are being looked up, which ends a circle of barrels. */
  readonly #visiting = new Set<string>();
  readonly #evaluating = new Set<Node>();

  /** How many imports it has failed to follow. */
  #misses = 0;

  constructor(root: SourceModule, imports: Imports | undefined, trust: Trust) {
    this.#root = root;
    this.#imports = imports;
    this.#trusts = trust.trustConstants;
    this.#hasBlindCache = !!trust.hasBlindCache;
  }

  evaluate(node: Node, module: SourceModule): Known | undefined {
    const known = this.#ask(node, module);
    return known?.kind === 'export' ? undefined : known;
  }

  /** The name under which the package exports what an expression stands for. */
  exportNamed(expression: Node, module: SourceModule): string | undefined {
    return this.#exportAt(expression, module)?.name;
  }

  callsBuilder(node: Node, module: SourceModule): boolean {
    return node.type === 'CallExpression' && !!builderNamed(this.exportNamed(node.callee, module));
  }

  /** Whether the runtime, imported here, would be that of the copy which an export comes from. */
  reachesRuntime(expression: Node, module: SourceModule): boolean {
    const { importer } = this.#exportAt(expression, module)!;
    return this.#imports?.haveOnePackage(importer, module.file) ?? true;
  }

  /** Whether the way to a name's declaration leads through a module that could not be read. */
  isOutOfSight(expression: Node, module: SourceModule): boolean {
    const fresh = new Resolver(this.#root, this.#imports, { trustConstants: this.#trusts });
    fresh.#ofExpression(bareName(expression), module);
    return fresh.#misses > 0;
  }

  #ask(node: Node, module: SourceModule): Known | undefined {
    if (this.#imports) this.asked.push({ node, module });
    return this.#ofExpression(node, module);
  }

  #exportAt(
    expression: Node,
    module: SourceModule,
  ): Extract<Known, { kind: 'export' }> | undefined {
    const node = bareName(expression);
    const isName = node.type === 'Identifier' || node.type === 'MemberExpression';
    const known = isName ? this.#ask(node, module) : undefined;
    if (known?.kind !== 'export' || !isInitialised(rootOf(node), module.scopes)) return undefined;
    const binding = module === this.#root && module.scopes.bindingOf(rootOf(node));
    if (binding && isImported(binding) && known.importer !== module.file)
      this.borrowed.add(binding);
    return known;
  }

  #ofExpression(
    expression: Node,
    module: SourceModule,
    given: Fixity = 'loose',
  ): Known | undefined {
    const node = unwrap(expression);
    const fixity = this.#trusts && isAsConst(expression) ? 'asConst' : given;
    const inner = this.#in(module);
    switch (node.type) {
      case 'Identifier': {
        const binding = module.scopes.bindingOf(node);
        return binding ? this.#ofBinding(binding, module) : literalOf(node, module.scopes);
      }
      case 'MemberExpression':
        return memberOf(inner(node.object), keyOf(node.property, node.computed, inner));
      case 'ArrowFunctionExpression':
        return { kind: 'arrow', arrow: node };
      case 'ClassExpression':
      case 'ClassDeclaration':
        return plainClass(node, module, inner);
      case 'ObjectExpression':
      case 'ArrayExpression':
        return (fixity !== 'loose' && this.#ofLiteral(node, module, fixity)) || SOME_OBJECT;
      case 'CallExpression':
        return this.#ofCall(node, module);
      default:
        return literalOf(node, module.scopes);
    }
  }

  #in(module: SourceModule): Evaluate {
    return node => this.#ofExpression(node, module);
  }

  #ofLiteral(node: Node, module: SourceModule, fixity: Fixity): Known | undefined {
    const entries =
      node.type === 'ObjectExpression'
        ? entriesOf(node, this.#in(module))
        : node.type === 'ArrayExpression' && node.elements.every(item => item && !isSpread(item))
          ? Object.entries(node.elements as Node[])
          : undefined;
    if (!entries) return undefined;
    const members = new Map(entries);
    const isDeep = fixity === 'asConst';
    return {
      kind: 'object',
      member: name =>
        members.has(name)
          ? this.#guarded(members.get(name)!, module, isDeep ? fixity : 'loose')
          : undefined,
      pattern: isDeep || ![...members.values()].some(isBareLiteral) ? { node, module } : undefined,
    };
  }

  /** For a member, which may be written in terms of itself. */
  #guarded(node: Node, module: SourceModule, fixity: Fixity): Known | undefined {
    if (this.#evaluating.has(node)) return undefined;
    this.#evaluating.add(node);
    const known = this.#ofExpression(node, module, fixity);
    this.#evaluating.delete(node);
    return known;
  }

  #ofCall(node: CallExpression, module: SourceModule): Known | undefined {
    const { callee, arguments: args } = node;
    if (requiredBy(node, module.scopes) === PACKAGE)
      return this.#imported(PACKAGE, undefined, module);
    if (looksLikeOurs(callee, module.scopes) && this.callsBuilder(node, module))
      return { kind: 'object', member: () => undefined, pattern: { node, module } };
    return isFreeze(callee, module.scopes) && args.length
      ? this.#ofExpression(args[0], module, 'frozen')
      : undefined;
  }

  #ofBinding(binding: Binding, module: SourceModule): Known | undefined {
    if (!this.#bindings.has(binding)) {
      // A declaration that leads back to itself proves nothing.
      this.#bindings.set(binding, undefined);
      const known = binding.isRedeclared ? undefined : this.#ofDeclaration(binding, module);
      this.#bindings.set(
        binding,
        binding.isMutated && known?.kind === 'object' ? SOME_OBJECT : known,
      );
    }
    return this.#bindings.get(binding);
  }

  #ofDeclaration(binding: Binding, module: SourceModule): Known | undefined {
    const { node, parent } = binding.path;
    const from = (): string => (parent!.node as ImportDeclaration).source.value;
    // What is only declared is made elsewhere.
    if ('declare' in node && node.declare) return undefined;
    switch (node.type) {
      case 'ImportSpecifier':
        return this.#imported(from(), nameOf(node.imported), module);
      case 'ImportDefaultSpecifier':
        return this.#imported(from(), 'default', module);
      case 'ImportNamespaceSpecifier':
        return this.#imported(from(), undefined, module);
      case 'TSImportEqualsDeclaration':
        return node.moduleReference.type === 'TSExternalModuleReference'
          ? this.#imported(node.moduleReference.expression.value, undefined, module)
          : undefined;
      case 'TSEnumDeclaration':
        return this.#trusts ? declaredEnum(node, this.#in(module)) : undefined;
      case 'ClassDeclaration':
      case 'ClassExpression':
        return isFixed(binding) ? this.#ofExpression(node, module) : undefined;
      case 'VariableDeclarator':
        return this.#ofVariable(binding, node, module);
      default:
        return undefined;
    }
  }

  #ofVariable(
    binding: Binding,
    { id, init }: VariableDeclarator,
    module: SourceModule,
  ): Known | undefined {
    const inner = this.#in(module);
    if (!init) return this.#trusts ? assignedEnum(binding, inner) : undefined;
    if (!isFixed(binding)) return undefined;
    const isConst = keywordOf(binding) === 'const';
    const fixity = isConst && this.#wasAsConst(binding, module) ? 'asConst' : 'loose';
    const whole =
      this.#ofRequired(init, module) ??
      ((this.#trusts && returnedEnum(init, inner)) ||
        (isConst ? this.#ofExpression(init, module, fixity) : undefined));
    if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? whole : undefined;
    for (const property of id.properties)
      if (property.type === 'ObjectProperty' && nameOf(property.value) === binding.name)
        return memberOf(whole, keyOf(property.key, property.computed, inner));
    return undefined;
  }

  /** A `require`, or a member of one. */
  #ofRequired(expression: Node, module: SourceModule): Known | undefined {
    const node = unwrap(expression);
    if (node.type === 'MemberExpression')
      return memberOf(this.#ofRequired(node.object, module), memberName(node));
    const specifier = requiredBy(node, module.scopes);
    return specifier === undefined ? undefined : this.#imported(specifier, undefined, module);
  }

  /** A host may strip the types before it hands a module over. The file still says `as const`. */
  #wasAsConst({ name, path, scope }: Binding, module: SourceModule): boolean {
    const { init } = path.node as VariableDeclarator;
    if (!this.#trusts || scope.outer || !/\.[cm]?tsx?$/.test(module.file)) return false;
    if (!isBareLiteral(init!) || isAsConst(init!)) return false;
    const original = this.#imports?.onDisk(module.file)?.parsed?.[0];
    const declared = original?.scopes.top.declared?.get(name)?.path.node;
    return declared?.type === 'VariableDeclarator' && isAsConst(declared.init ?? undefined);
  }

  /** Without a name, the module's namespace. */
  #imported(specifier: string, name: string | undefined, from: SourceModule): Known | undefined {
    if (name === undefined)
      return { kind: 'object', member: each => this.#imported(specifier, each, from) };
    if (specifier === PACKAGE)
      return exported(name) ? { kind: 'export', name, importer: from.file } : undefined;
    const file = this.#imports?.find(specifier, from.file);
    if (!file) return void this.#misses++;
    const known = this.#exported(file, name);
    return this.#hasBlindCache && from === this.#root ? lasting(known) : known;
  }

  #exported(file: File, name: string): Known | undefined {
    const key = `${file.path}\0${name}`;
    if (this.#visiting.has(key)) return undefined;
    this.#visiting.add(key);
    const known = this.#ofExport(this.#exporterOf(file, name), name);
    this.#visiting.delete(key);
    return known;
  }

  #exporterOf(file: File, name: string): File | undefined {
    const imports = this.#imports!;
    const names = (each: File): boolean => !!each.parsed?.[1].named.has(name);
    imports.consulted.add(file.path);
    if (names(file)) return file;
    if (name === 'default') return undefined;
    // A barrel on the way that has the name itself hides what lies behind it.
    const routes = imports.behindStars(file, name);
    const found = routes.filter(route => names(route.at(-1)!) && !route.slice(0, -1).some(names));
    for (const route of found) for (const { path } of route) imports.consulted.add(path);
    // Of two, it takes the host to tell which counts.
    return found.length === 1 ? found[0].at(-1) : undefined;
  }

  #ofExport(file: File | undefined, name: string): Known | undefined {
    if (!file) return void this.#misses++;
    const [module, { named }] = file.parsed!;
    const entry = named.get(name);
    if (!entry) return undefined;
    return 'node' in entry
      ? this.#ofExpression(entry.node, module)
      : this.#imported(entry.from, entry.name, module);
  }
}
