// Follows an expression to what makes its value, across modules.

import type { Node, ObjectExpression, VariableDeclarator } from '@babel/types';
import { isDependency } from '../../../source/files/paths';
import { linkBelow, linkOf, type Link } from '../../../source/modules/links';
import {
  annotationOf,
  contains,
  isFunctionNode,
  memberName,
  nameOf,
  namesIn,
  pathTo,
  unwrap,
} from '../../../source/syntax/nodes';
import type { SourceModule } from '../../../source/syntax/parse';
import { requiredBy } from '../../../source/syntax/requires';
import { isFixed, type Binding } from '../../../source/syntax/scopes';
import { isImported } from '../../../source/syntax/timing';
import { isFreeze, literalOf } from '../../../source/values/literals';
import { DeclaredTypes } from './declared-types';
import { originByForm, originOfGlobal } from './expressions';
import { dependsOnTheirs, isTheirs, type Modules } from './modules';
import { ENUM_MEMBER, kindOf, oneOf, some, THEIRS, UNKNOWN, valueOf, type Origin } from './origin';
import { declaresPattern, holdsMatcher, THEIR_EXPORTS } from './their-api';

type Path = readonly string[];

export const BOXED = /^@(swan-io|bloodyowl)\/boxed$/;

const theirs = ([first, ...others]: Path, specifier: string, importer: string): Origin => ({
  kind: 'theirs',
  specifier,
  importer,
  path: first === undefined ? [] : [first === 'Pattern' ? 'P' : first, ...others],
});

const mentionsP = (node: Node): boolean =>
  contains(node, part => /^(P|Pattern)$/.test(nameOf(part) ?? ''));

const makesMatchers = (code: string): boolean =>
  code.includes(THEIRS) && /\b(P|Pattern)\./.test(code);

export class Tracer {
  readonly #types = new DeclaredTypes(
    (name, from) => this.modules.imports.find(name, from.file)?.parsed?.[0],
  );
  readonly #shared = new WeakMap<Binding, boolean>();
  /** Ends a declaration that leads back to itself. */
  readonly #visiting = new Set<unknown>();

  constructor(readonly modules: Modules) {}

  originOf(node: Node, module: SourceModule): Origin {
    const traced = this.#trace(node, module, []);
    if (/^(theirs|boxed|shared)$/.test(traced.kind)) return traced;
    const known = this.modules.known(node, module);
    const mayBeMatcher = traced.kind === 'function' && !!traced.mayBeMatcher;
    if (known?.kind === 'class') return { kind: 'function', arity: 1, role: 'class', mayBeMatcher };
    if (known?.kind !== 'primitive') return traced;
    const member = unwrap(node);
    const holder =
      member.type === 'MemberExpression' ? this.modules.known(member.object, module) : undefined;
    // No one writes `-0` for a member of an enum.
    const isOfEnum = holder?.kind === 'object' && holder.isEnum;
    return { ...valueOf(known.value), mayBeZero: known.value === 0 && !isOfEnum };
  }

  originOfMember(node: Node, key: string, module: SourceModule): Origin {
    return this.#trace(node, module, [key]);
  }

  /** Of the member at a path. */
  originOfBinding(binding: Binding, path: Path, module: SourceModule): Origin {
    return this.#guarded(binding, () => this.#ofBinding(binding, module, path));
  }

  /** Whether a constant is a pattern that must change with the sites that use it. */
  isShared(binding: Binding, module: SourceModule): boolean {
    const { node } = binding.path;
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init)
      return false;
    if (!this.#shared.has(binding)) {
      this.#shared.set(binding, false);
      const trace = (each: Node): Origin => this.#trace(each, module, []);
      this.#shared.set(
        binding,
        isFixed(binding) && (holdsMatcher(node.init, trace) || declaresPattern(node, module)),
      );
    }
    return this.#shared.get(binding)!;
  }

  #guarded(key: unknown, trace: () => Origin): Origin {
    if (this.#visiting.has(key)) return UNKNOWN;
    this.#visiting.add(key);
    const origin = trace();
    this.#visiting.delete(key);
    return origin;
  }

  /** Of the member at a path. */
  #trace(expression: Node, module: SourceModule, path: Path): Origin {
    const node = unwrap(expression);
    const known = literalOf(node, module.scopes);
    if (known?.kind === 'primitive' && !path.length) return valueOf(known.value);
    switch (node.type) {
      case 'Identifier': {
        const binding = module.scopes.bindingOf(node);
        if (!binding) return originOfGlobal([node.name, ...path]);
        return this.originOfBinding(binding, path, module);
      }
      case 'TSQualifiedName':
        return this.#trace(node.left, module, [node.right.name, ...path]);
      case 'MemberExpression': {
        const name = memberName(node);
        const found =
          name === undefined ? UNKNOWN : this.#trace(node.object, module, [name, ...path]);
        return found.kind === 'unknown' && name === 'length' && !path.length
          ? some('number')
          : found;
      }
      case 'ObjectExpression':
        return path.length ? this.#ofMember(node, module, path) : { kind: 'written', node, module };
      case 'ArrayExpression':
      case 'RegExpLiteral':
        return path.length ? UNKNOWN : { kind: 'written', node, module };
      case 'ConditionalExpression':
        return oneOf(
          [node.consequent, node.alternate].map(each => this.#trace(each, module, path)),
        );
      case 'ClassDeclaration':
      case 'TSModuleDeclaration':
        if (!path.length) break;
        return { kind: 'unknown', isSuspect: mentionsP(node) };
      case 'AwaitExpression':
        return contains(node, ({ type }) => type === 'Import')
          ? { kind: 'unknown', isUnread: true }
          : UNKNOWN;
      case 'CallExpression': {
        const specifier = requiredBy(node, module.scopes);
        if (specifier !== undefined) return this.#imported({ specifier, path }, module);
        const { callee, arguments: args } = node;
        if (isFreeze(callee, module.scopes) && args.length)
          return this.#trace(args[0], module, path);
        if (!path.length) break;
        // The factory, or what it is given, may hold matchers.
        const maker = this.#trace(callee, module, []);
        const isSuspect =
          (maker.kind === 'unknown' && maker.isSuspect) ||
          [node, maker.kind === 'function' && maker.node].some(each => each && mentionsP(each));
        return { kind: 'unknown', isSuspect };
      }
    }
    return path.length ? UNKNOWN : originByForm(node, each => this.#trace(each, module, []));
  }

  #ofMember({ properties }: ObjectExpression, module: SourceModule, [key, ...rest]: Path): Origin {
    for (const property of [...properties].reverse()) {
      if (property.type === 'SpreadElement' || property.computed) return UNKNOWN;
      if (nameOf(property.key) !== key) continue;
      const value = property.type === 'ObjectProperty' ? property.value : property;
      const found = this.#trace(value, module, rest);
      // It may be set anew, to a like value. What is nullish at first could become anything.
      if (found.kind !== 'primitive' || !found.only) return found;
      return found.only[0] == null ? UNKNOWN : some(kindOf(found.only[0]));
    }
    return UNKNOWN;
  }

  #ofBinding(binding: Binding, module: SourceModule, path: Path): Origin {
    const { node } = binding.path;
    const link = isFixed(binding) && linkOf(binding, module.scopes);
    // What a `require` gives may be written to.
    if (link && (isImported(binding) || !binding.isMutated))
      return this.#imported(linkBelow(link, path), module);
    switch (node.type) {
      case 'TSImportEqualsDeclaration':
        return this.#trace(node.moduleReference, module, path);
      case 'TSEnumDeclaration':
        return path.length === 1 ? ENUM_MEMBER : { kind: 'object', item: ENUM_MEMBER };
      case 'VariableDeclarator':
        return this.#ofVariable(binding, node, module, path);
    }
    const parameter =
      isFunctionNode(node) && node.params.find(each => namesIn(each).includes(binding.name));
    if (parameter) return this.#ofAnnotated(binding, parameter, module, path);
    const found = isFixed(binding) ? this.#trace(node, module, path) : UNKNOWN;
    const isExtended =
      found.kind === 'function' && binding.isMutated && /\bmatcher\b/.test(module.code);
    return isExtended ? { ...found, mayBeMatcher: true } : found;
  }

  #ofVariable(
    binding: Binding,
    { id, init }: VariableDeclarator,
    module: SourceModule,
    path: Path,
  ): Origin {
    if (this.isShared(binding, module)) return { kind: 'shared', binding, module, path };
    const keys = pathTo(binding.name, id);
    const isAsWritten = init && keys && isFixed(binding) && !binding.isMutated;
    const found = isAsWritten ? this.#trace(init, module, [...keys, ...path]) : UNKNOWN;
    if (found.kind !== 'unknown' && found.kind !== 'function') return found;
    const declared = this.#ofAnnotated(binding, id, module, path);
    if (found.kind === 'unknown') return declared === UNKNOWN ? found : declared;
    return declared.kind === 'function' ? { ...found, typeArity: declared.arity } : found;
  }

  #ofAnnotated({ name }: Binding, given: Node, module: SourceModule, path: Path): Origin {
    const target = given.type === 'AssignmentPattern' ? given.left : given;
    const [type, keys] = [annotationOf(target), pathTo(name, target)];
    return type && keys ? this.#types.originOf(type, module, [...keys, ...path]) : UNKNOWN;
  }

  #imported({ specifier, path }: Link, from: SourceModule): Origin {
    const [name, ...rest] = path;
    const inPackage = specifier.endsWith('/types')
      ? ['types', ...path]
      : name === 'default'
        ? rest
        : path;
    if (isTheirs(specifier)) return theirs(inPackage, specifier, from.file);
    if (BOXED.test(specifier) && rest[0] === 'P') return { kind: 'boxed', specifier, path };
    const file = this.modules.imports.find(specifier, from.file);
    if (file && name === undefined) return { kind: 'module' };
    const { entry, module } = (file && this.modules.imports.exported(file, name)) ?? {};
    if (!entry && file?.stars.includes(THEIRS) && THEIR_EXPORTS.includes(name))
      return theirs(path, THEIRS, file.path);
    const found: Origin = !entry
      ? { kind: 'unknown', isUnread: true }
      : this.#guarded(entry, () =>
          'node' in entry
            ? this.#trace(entry.node, module!, rest)
            : this.#imported(linkBelow(entry, rest), module!),
        );
    if (found.kind !== 'unknown') return found;
    // A workspace's package is the user's own code, and is judged by its text.
    const mayBeMatcher =
      !file || isDependency(file.path)
        ? dependsOnTheirs(specifier, from.file)
        : makesMatchers((module ?? file).code);
    return mayBeMatcher ? { ...found, isSuspect: true } : found;
  }
}
