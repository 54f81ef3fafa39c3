// Follows a name to its declaration, in its own module or another, and says what that proves.

import type { CallExpression, ImportDeclaration, Node, VariableDeclarator } from '@babel/types';
import { callsBuilder, PACKAGE } from '../syntax/names';
import { isSpread, memberName, nameOf, unwrap, wrappedBy } from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { isFixed, type Binding } from '../syntax/scopes';
import { keywordOf } from '../syntax/timing';
import { plainClass } from './classes';
import { requiredBy } from './commonjs';
import { assignedEnum, declaredEnum, returnedEnum } from './enums';
import type { File, Imports } from './graph';
import { memberOf, SOME_OBJECT, type Evaluate, type Known, type Written } from './known';
import { entriesOf, globalNamed, keyOf, literalOf } from './literals';

/** How far a literal is sure to stay as it is written. */
type Fixity = 'loose' | 'frozen' | 'asConst';

function isAsConst(node: Node | undefined): boolean {
  if (!node) return false;
  const type =
    (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') && node.typeAnnotation;
  const says = type && type.type === 'TSTypeReference' && nameOf(type.typeName) === 'const';
  return says || isAsConst(wrappedBy(node));
}

const isBareLiteral = (node: Node): boolean => /^(Object|Array)Expression$/.test(unwrap(node).type);

export class Resolver {
  /** The names that were looked up. To ask for these again is cheaper than to read a module again. */
  readonly asked: Written[] = [];
  readonly #imports: Imports | undefined;
  /** Whether an enum and an `as const` literal are taken at their word. */
  readonly #trusts: boolean;
  readonly #bindings = new Map<Binding, Known | undefined>();
  /** The exports that are being looked up, which ends a circle of barrels. */
  readonly #visiting = new Set<string>();
  readonly #evaluating = new Set<Node>();

  constructor(imports: Imports | undefined, trusts: boolean) {
    this.#imports = imports;
    this.#trusts = trusts;
  }

  evaluate(node: Node, module: SourceModule): Known | undefined {
    if (this.#imports) this.asked.push({ node, module });
    return this.#ofExpression(node, module);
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
    if (callsBuilder(node, module.scopes))
      return { kind: 'object', member: () => undefined, pattern: { node, module } };
    const isFreeze =
      callee.type === 'MemberExpression' &&
      globalNamed(callee.object, module.scopes) === 'Object' &&
      memberName(callee) === 'freeze';
    return isFreeze && args.length ? this.#ofExpression(args[0], module, 'frozen') : undefined;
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
    const specifier = requiredBy(init);
    const isConst = keywordOf(binding) === 'const';
    const whole =
      specifier !== undefined
        ? this.#imported(specifier, undefined, module)
        : (this.#trusts && returnedEnum(init, inner)) ||
          (isConst
            ? this.#ofExpression(
                init,
                module,
                this.#wasAsConst(binding, module) ? 'asConst' : 'loose',
              )
            : undefined);
    if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? whole : undefined;
    for (const property of id.properties)
      if (property.type === 'ObjectProperty' && nameOf(property.value) === binding.name)
        return memberOf(whole, keyOf(property.key, property.computed, inner));
    return undefined;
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
    const file = specifier !== PACKAGE && this.#imports?.find(specifier, from.file);
    return file ? this.#exported(file, name) : undefined;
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
    if (!file) return undefined;
    const [module, { named }] = file.parsed!;
    const exported = named.get(name);
    if (!exported) return undefined;
    return 'node' in exported
      ? this.#ofExpression(exported.node, module)
      : this.#imported(exported.from, exported.name, module);
  }
}
