// Finds each mention of ts-pattern in a module, and of the patterns that are made with it.

import { basename } from 'node:path';
import type { ImportDeclaration, Node } from '@babel/types';
import { nameAtSource } from '../../source/our-names';
import { memberName, nameOf, rootOf, unwrap } from '../../source/syntax/nodes';
import { requiredBy } from '../../source/syntax/requires';
import type { Binding } from '../../source/syntax/scopes';
import { isTheirs } from './knowledge/modules';
import type { Origin } from './knowledge/origin';
import type { Tracer } from './knowledge/tracer';
import type { Source } from './source';

export interface Mention {
  /** A name with all the members that are read from it. */
  readonly node: Node;
  readonly origin: Origin;
  /** The watched names in it. */
  readonly words: readonly string[];
  /** The module that its first name is imported from. */
  readonly from?: string | undefined;
}

/** What is looked for, besides ts-pattern itself. */
export interface Watched {
  /** The names that lead to it, or to a pattern. */
  readonly names: Set<string>;
  /** Those of them that other modules can use, each with the names that it was declared under. */
  readonly exported: Map<string, Set<string>>;
  /** The modules that export a pattern, whose namespace holds it. */
  readonly stems: Set<string>;
}

export const stemOf = (path: string): string =>
  basename(path.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, ''));

export interface Survey {
  readonly mentions: readonly Mention[];
  /** The names that stand for ts-pattern or a part of it. Each goes once nothing uses it. */
  readonly aliases: readonly Binding[];
  /** The constants that hold a pattern. */
  readonly shared: readonly Binding[];
}

/** A shared pattern may be among the members, so this goes as far as they do. */
function withMembers(node: Node, source: Source): [Node, string[]] {
  const parent = source.parentOf(node);
  const name =
    parent.type === 'TSQualifiedName'
      ? parent.right.name
      : parent.type === 'MemberExpression' && parent.object === node
        ? memberName(parent)
        : undefined;
  if (name === undefined) return [node, []];
  const [whole, names] = withMembers(parent, source);
  return [whole, [name, ...names]];
}

/** The variable in which an expression stands as a part of the value. */
function declaredAround(node: Node, source: Source): Binding | undefined {
  for (const each of source.ancestorsOf(node)) {
    if (each.type === 'VariableDeclarator') return source.module.scopes.bindingOf(each.id);
    if (/Function|Method|Statement/.test(each.type)) break;
  }
  return undefined;
}

/** The name in `export { name } from '…'` is no variable. */
function isReexported(name: Node, source: Source): boolean {
  const statement =
    source.parentOf(name).type === 'ExportSpecifier' && source.parentOf(source.parentOf(name));
  return !!statement && 'source' in statement && !!statement.source;
}

function isDeclared(name: Node, { path }: Binding, source: Source): boolean {
  const { node } = path;
  if (node.type !== 'VariableDeclarator')
    return source.parentOf(name) === node && /Import/.test(node.type);
  return (
    name.start! >= node.id.start! &&
    name.end! <= node.id.end! &&
    !source.parentOf(name).type.startsWith('TS')
  );
}

function specifierOf({ path: { node, parent } }: Binding, { module }: Source): string | undefined {
  if (/^Import/.test(node.type)) return (parent!.node as ImportDeclaration).source.value;
  if (node.type === 'VariableDeclarator')
    return node.init ? requiredBy(rootOf(node.init), module.scopes) : undefined;
  const reference = node.type === 'TSImportEqualsDeclaration' && node.moduleReference;
  return reference && reference.type === 'TSExternalModuleReference'
    ? reference.expression.value
    : undefined;
}

/** Where a module with patterns is loaded in a way that binds no name, or handed on as a default. Any of them may be meant. */
function unfollowedImports(source: Source, watched: Watched): Mention[] {
  const unfollowed = source.specifiers.filter(specifier => {
    const taker = source.parentOf(specifier);
    if (!watched.stems.has(stemOf(specifier.value))) return false;
    if (taker.type === 'ExportNamedDeclaration')
      return taker.specifiers.some(each => nameOf(each.exported) === 'default');
    if (taker.type !== 'CallExpression') return taker.type === 'ImportExpression';
    const isBound = source.parentOf(withMembers(taker, source)[0]).type === 'VariableDeclarator';
    return (
      taker.callee.type === 'Import' || (!isBound && !!requiredBy(taker, source.module.scopes))
    );
  });
  const words = unfollowed.length
    ? [...watched.exported.keys()].filter(name => source.module.code.includes(name))
    : [];
  return unfollowed.map(node => ({ node, origin: { kind: 'unknown', isUnread: true }, words }));
}

/** To follow every name would read most of a project, so it follows only those that lead to ts-pattern or are watched. */
export function survey(source: Source, tracer: Tracer, watched: Watched): Survey {
  const { module } = source;
  const leads = new Map<Binding, boolean>();
  function expressionLeads(expression: Node): boolean {
    const root = unwrap(rootOf(expression));
    const binding = module.scopes.bindingOf(root);
    return binding ? bindingLeads(binding) : isTheirs(requiredBy(root, module.scopes) ?? '');
  }
  function bindingLeads(binding: Binding): boolean {
    if (!leads.has(binding)) {
      const [{ node }, from = ''] = [binding.path, specifierOf(binding, source)];
      leads.set(binding, false);
      const isWatched = node.type === 'ImportNamespaceSpecifier' && watched.stems.has(stemOf(from));
      leads.set(
        binding,
        isWatched ||
          isTheirs(from) ||
          (node.type === 'VariableDeclarator' && !!node.init && expressionLeads(node.init)),
      );
    }
    return leads.get(binding)!;
  }

  const [mentions, aliases, shared] = [[] as Mention[], new Set<Binding>(), new Set<Binding>()];
  const requires = source.specifiers
    .filter(each => isTheirs(each.value))
    .map(each => source.parentOf(each))
    .filter(each => requiredBy(each, module.scopes));
  for (const start of [...source.names, ...requires]) {
    if (isReexported(start, source)) continue;
    const binding = module.scopes.bindingOf(start);
    const [node, members] = withMembers(start, source);
    const imported = binding && nameAtSource(start, module.scopes);
    const words = [nameOf(start), imported, ...members].filter((word): word is string =>
      watched.names.has(word!),
    );
    if (start.type !== 'CallExpression' && (!binding || !(words.length || bindingLeads(binding))))
      continue;
    const origin = tracer.originOf(node, module);
    if (binding && isDeclared(start, binding, source)) {
      if (origin.kind === 'theirs') aliases.add(binding);
      continue;
    }
    mentions.push({ node, origin, words, from: binding && specifierOf(binding, source) });
    const holder =
      (origin.kind === 'theirs' || origin.kind === 'shared') && declaredAround(node, source);
    if (holder && tracer.isShared(holder, module)) shared.add(holder);
  }
  mentions.push(...unfollowedImports(source, watched));
  return { mentions, aliases: [...aliases], shared: [...shared] };
}
