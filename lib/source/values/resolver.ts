// Follows a name to its declaration, in its own module or another, and says what that proves.

import type {
  ArrayExpression,
  CallExpression,
  Node,
  ObjectExpression,
  SpreadElement,
  VariableDeclarator,
} from '@babel/types';
import { isDeclarations, isRelative, isTypeScript } from '../files/paths';
import { PACKAGE } from '../glance';
import { WHOLE_MODULE } from '../modules/exports';
import type { File, Imports } from '../modules/graph';
import { linkOf, type Link } from '../modules/links';
import { builderNamed, exported, looksLikeOurs, nameAtSource } from '../our-names';
import {
  bareName,
  isSpread,
  itemsOfLiteral,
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
import { declaredValue } from './declarations';
import { assignedEnum, declaredEnum, returnedEnum } from './enums';
import { isHandedOn } from './handed-on';
import {
  kindOnly,
  listOf,
  memberOf,
  onlyOurs,
  orElse,
  SOME_OBJECT,
  stableKinds,
  type Evaluate,
  type Known,
} from './known';
import { madeByLibrary } from './libraries';
import { entriesOf, isFreeze, keyOf, literalOf } from './literals';

/** How much of a literal cannot change: nothing, its own keys, or everything in it. */
type Fixity = 'loose' | 'frozen' | 'asConst';

function isAsConst(node: Node | undefined): boolean {
  return !!node && (saysConst(node) || isAsConst(wrappedBy(node)));
}

const isBareLiteral = (node: Node): boolean => !!itemsOfLiteral(unwrap(node));

export interface Trust {
  /** Whether to assume that enums and `as const` literals never change, and that imports are of the kind that was read. */
  readonly trustConstants: boolean;
  /** The host caches compiled code until its own file changes, even if a file that it imports changes. */
  readonly cacheIgnoresImports?: boolean | undefined;
  /** Other modules prove values too. This is for `migrate`, whose output keeps the names. */
  readonly readsValues?: boolean;
}

type Ours = Extract<Known, { kind: 'export' }>;

/** Answers for the expressions of one module. */
export class Resolver {
  /** The module's imports that lead to this package through another module. */
  readonly barrelImports = new Set<Binding>();
  readonly #bindings = new Map<Binding, Known | undefined>();
  /** The exports that are being looked up, which ends a circle of barrels. */
  readonly #visiting = new Set<string>();
  readonly #evaluating = new Set<Node>();

  /** How many imports it has failed to follow. */
  #misses = 0;

  constructor(
    private readonly root: SourceModule,
    private readonly imports: Imports | undefined,
    private readonly trust: Trust,
  ) {}

  evaluate(node: Node): Known | undefined {
    const known = this.#ofExpression(node, this.root);
    return known?.kind === 'export' ? undefined : known;
  }

  /** The export of this package that an expression leads to, in the files as they were read. */
  leadsTo(expression: Node): string | undefined {
    return this.#exportAt(expression)?.name;
  }

  /**
   * The same, if it can be relied on. Which builder another module exports is a value, so a barrel
   * counts only where it keeps our name.
   */
  exportNamed(expression: Node): string | undefined {
    const name = this.leadsTo(expression);
    if (name === undefined || !this.isThroughBarrel(expression)) return name;
    const given = nameAtSource(expression, this.root.scopes);
    return this.trust.trustConstants && exported(given) === exported(name) ? name : undefined;
  }

  /** Whether one of our exports comes through another module. */
  isThroughBarrel(expression: Node): boolean {
    return this.#exportAt(expression)!.importer !== this.root.file;
  }

  callsBuilder(node: Node): boolean {
    return node.type === 'CallExpression' && !!builderNamed(this.exportNamed(node.callee));
  }

  /** Whether the runtime, imported here, would be that of the copy which an export comes from. */
  reachesRuntime(expression: Node): boolean {
    const { importer } = this.#exportAt(expression)!;
    return this.imports?.haveOnePackage(importer, this.root.file) ?? true;
  }

  /** Whether the way to a name's declaration leads through a module that could not be read. */
  isOutOfSight(expression: Node): boolean {
    const fresh = new Resolver(this.root, this.imports, this.trust);
    fresh.#ofExpression(bareName(expression), this.root);
    return fresh.#misses > 0;
  }

  #exportAt(expression: Node): Ours | undefined {
    const { scopes, file } = this.root;
    const node = bareName(expression);
    const isName = node.type === 'Identifier' || node.type === 'MemberExpression';
    const known = isName ? this.#ofExpression(node, this.root) : undefined;
    if (known?.kind !== 'export' || !isInitialised(rootOf(node), scopes)) return undefined;
    const binding = scopes.bindingOf(rootOf(node));
    if (binding && isImported(binding) && known.importer !== file) this.barrelImports.add(binding);
    return known;
  }

  #ofExpression(expression: Node, module: SourceModule, given?: Fixity): Known | undefined {
    const known = this.#ofForm(expression, module, given);
    const mayHaveChanged =
      known?.kind === 'class' && !this.trust.readsValues && isHandedOn(expression, module);
    return mayHaveChanged ? undefined : known;
  }

  #ofForm(expression: Node, module: SourceModule, given: Fixity = 'loose'): Known | undefined {
    const node = unwrap(expression);
    const fixity = this.trust.trustConstants && isAsConst(expression) ? 'asConst' : given;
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

  #ofLiteral(
    node: ObjectExpression | ArrayExpression,
    module: SourceModule,
    fixity: Fixity,
  ): Known | undefined {
    const isDeep = fixity === 'asConst';
    const evaluate: Evaluate = part => this.#guarded(part, module, isDeep ? fixity : 'loose');
    const patternOf = (parts: Node[]): Node | undefined =>
      isDeep || !parts.some(isBareLiteral) ? node : undefined;
    if (node.type === 'ArrayExpression') {
      const items = node.elements.filter(item => !!item).filter(item => !isSpread(item));
      return items.length === node.elements.length
        ? { ...listOf(items, evaluate), pattern: patternOf(items) }
        : undefined;
    }
    // A spread may replace any key before it, so only it and the keys after it count.
    const start = node.properties.map(isSpread).lastIndexOf(true);
    const entries = entriesOf({ properties: node.properties.slice(start + 1) }, this.#in(module));
    if (!entries) return undefined;
    const [members, spread] = [
      new Map(entries),
      (node.properties[start] as SpreadElement | undefined)?.argument,
    ];
    return {
      kind: 'object',
      member: name =>
        members.has(name)
          ? evaluate(members.get(name)!)
          : spread && memberOf(evaluate(spread), name),
      pattern: spread ? undefined : patternOf([...members.values()]),
    };
  }

  /** Evaluates a member, and gives up if it refers to itself. */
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
      return this.#imported({ specifier: PACKAGE, path: [] }, module);
    if (looksLikeOurs(callee, module.scopes)) {
      const maker = this.#ofExpression(bareName(callee), module);
      if (maker?.kind === 'export' && builderNamed(maker.name))
        return { kind: 'object', member: () => undefined, pattern: node };
      if (maker?.kind === 'export' && maker.name === 'match')
        return { kind: 'object', member: () => undefined, match: { call: node, module } };
    }
    if (isFreeze(callee, module.scopes) && args.length)
      return this.#ofExpression(args[0], module, 'frozen');
    const asConstant: Evaluate = part => this.#guarded(part, module, 'asConst');
    return this.trust.trustConstants ? madeByLibrary(node, module.scopes, asConstant) : undefined;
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
    const { node } = binding.path;
    const link = linkOf(binding, module.scopes);
    if (link) return isFixed(binding) ? this.#imported(link, module) : undefined;
    if (isDeclarations(module.file))
      return declaredValue(node, module, name => {
        const other = module.scopes.top.declared!.get(name);
        return other && this.#ofBinding(other, module);
      });
    // What is only declared is made elsewhere.
    if ('declare' in node && node.declare) return undefined;
    switch (node.type) {
      case 'TSEnumDeclaration':
        return this.trust.trustConstants ? declaredEnum(node, this.#in(module)) : undefined;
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
    { id, init: given }: VariableDeclarator,
    module: SourceModule,
  ): Known | undefined {
    // Babel exports a value on its way into the variable.
    const init =
      given?.type === 'AssignmentExpression' && given.operator === '=' ? given.right : given;
    const inner = this.#in(module);
    if (!init) return this.trust.trustConstants ? assignedEnum(binding, inner) : undefined;
    if (!isFixed(binding)) return undefined;
    // Build tools turn `const` into `var`. By the time that another module runs, such a variable has its value.
    const isBuilt =
      module !== this.root && /^(Program|Export)/.test(binding.path.parent!.parent!.node.type);
    const isConst = keywordOf(binding) === 'const' || isBuilt;
    const fixity = isConst && this.#wasAsConst(binding, module) ? 'asConst' : 'loose';
    const whole =
      (this.trust.trustConstants && returnedEnum(init, inner)) ||
      (isConst ? this.#ofExpression(init, module, fixity) : undefined);
    if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? whole : undefined;
    for (const property of id.properties)
      if (property.type === 'ObjectProperty' && nameOf(property.value) === binding.name)
        return memberOf(whole, keyOf(property.key, property.computed, inner));
    return undefined;
  }

  /** A host may strip the types before it hands a module over. The file still says `as const`. */
  #wasAsConst({ name, path, scope }: Binding, module: SourceModule): boolean {
    const { init } = path.node as VariableDeclarator;
    if (!this.trust.trustConstants || scope.outer || !isTypeScript(module.file)) return false;
    if (!isBareLiteral(init!) || isAsConst(init!)) return false;
    const original = this.imports?.onDisk(module.file)?.parsed?.[0];
    const declared = original?.scopes.top.declared?.get(name)?.path.node;
    return declared?.type === 'VariableDeclarator' && isAsConst(declared.init ?? undefined);
  }

  #imported({ specifier, path }: Link, from: SourceModule): Known | undefined {
    const namespace: Known = {
      kind: 'object',
      member: name => this.#importedName(specifier, name, from),
    };
    return path.reduce<Known | undefined>(memberOf, namespace);
  }

  #importedName(specifier: string, name: string, from: SourceModule): Known | undefined {
    if (specifier === PACKAGE)
      return exported(name) ? { kind: 'export', name, importer: from.file } : undefined;
    const { trustConstants, cacheIgnoresImports, readsValues } = this.trust;
    const file = this.imports?.find(specifier, from.file);
    // While the host is still loading the script, it is not known whether the types are needed.
    const mayUseTypes = file !== undefined && trustConstants && !exported(name);
    const known = orElse(this.#exported(file, name), () =>
      mayUseTypes ? this.#declared(specifier, name, from, file) : undefined,
    );
    if (from !== this.root || readsValues) return known;
    if (!trustConstants) return onlyOurs(known);
    return cacheIgnoresImports ? stableKinds(kindOnly(known)) : kindOnly(known);
  }

  /** What `.d.ts` files say of an import. For a file in TypeScript, they serve only for the packages that it hands on. */
  #declared(
    specifier: string,
    name: string,
    from: SourceModule,
    file: File | null,
  ): Known | undefined {
    const isSource = file && isTypeScript(file.path);
    if (isSource && file.parsed?.[1].named.has(name)) return undefined;
    const files = isSource
      ? file.stars
          .filter(star => !isRelative(star))
          .map(star => this.imports!.find(star, file.path, true))
      : [this.imports!.find(specifier, from.file, true)];
    const found = files.map(
      types => this.#exported(types, name) ?? memberOf(this.#exported(types, WHOLE_MODULE), name),
    );
    return found.find(Boolean);
  }

  #exported(file: File | null | undefined, name: string): Known | undefined {
    const found = file && this.imports!.exported(file, name);
    if (!found) return void this.#misses++;
    const { module, entry } = found;
    const key = `${file.path}\0${name}`;
    if (!entry || this.#visiting.has(key)) return undefined;
    this.#visiting.add(key);
    const known =
      'node' in entry ? this.#ofExpression(entry.node, module) : this.#imported(entry, module);
    this.#visiting.delete(key);
    return known;
  }
}
