// Finds each mention of ts-pattern in a module, and all that may be a pattern which is made with it.

import type { Node } from '@babel/types';
import { linkBelow, linkOf } from '../../source/modules/links';
import { isWithin, rootOf, targetOf, unwrap } from '../../source/syntax/nodes';
import { within } from '../../source/syntax/ranges';
import { requiredBy } from '../../source/syntax/requires';
import type { Binding } from '../../source/syntax/scopes';
import { isTheirs } from './knowledge/modules';
import { UNKNOWN, type Origin } from './knowledge/origin';
import { THEIR_EXPORTS } from './knowledge/their-api';
import type { Tracer } from './knowledge/tracer';
import type { OutsideUse } from './outside-uses';
import { routesLoadedBy } from './reach/loads';
import { patternsOn, type Route, type Routes } from './reach/routes';
import type { Source } from './source';

export interface Mention {
  /** A name with all the members that are read from it, or a call that loads a module. */
  readonly node: Node;
  readonly origin: Origin;
  /** The patterns of other modules that it may be or hold, whether or not it was followed to them. */
  readonly reached: readonly Binding[];
}

export interface Survey {
  readonly mentions: readonly Mention[];
  /** The names that stand for ts-pattern or a part of it. Each goes once nothing uses it. */
  readonly aliases: readonly Binding[];
  /** The constants that hold a pattern. */
  readonly shared: readonly Binding[];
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
  return isWithin(name, node.id) && !source.parentOf(name).type.startsWith('TS');
}

const ONLY_TYPES =
  /^TS(TypeAnnotation|TypeParameter|Interface|TypeAlias|Declare|IndexSignature|ExpressionWithTypeArguments)/;

/** For a name without a declaration: an automatic import, or a member of `exports` or of the global object. */
function routesOfFreeName([name, ...members]: readonly string[], routes: Routes): Route[] {
  const holdsExports = /^(exports|module|globalThis|global|window|self)$/.test(name);
  const names = holdsExports ? members.slice(Number(name === 'module')) : [name, ...members];
  return names.length ? routes.underName(names) : [];
}

function routesOfName(
  binding: Binding | undefined,
  names: readonly string[],
  { module }: Source,
  routes: Routes,
): Route[] {
  if (!binding) return routesOfFreeName(names, routes);
  const link = linkOf(binding, module.scopes);
  return link ? routes.through(linkBelow(link, names.slice(1)), module.file) : [];
}

/** The patterns of other modules that a name, with the members after it, may be or hold. */
export function patternsBehind(start: Node, source: Source, routes: Routes): Binding[] {
  const binding = source.module.scopes.bindingOf(start);
  const [whole, members] = source.withMembers(start);
  const name = (start as { name?: string }).name ?? '';
  const patterns = patternsOn(routesOfName(binding, [name, ...members], source, routes));
  if (binding || !patterns.length) return patterns;
  const isRead =
    targetOf(source.parentOf(whole)) !== whole &&
    ![...source.ancestorsOf(start)].some(
      ({ type }) => ONLY_TYPES.test(type) || /Export\w+Specifier/.test(type),
    );
  return isRead ? patterns : [];
}

export const patternsBehindUse = (
  { names }: OutsideUse,
  source: Source,
  routes: Routes,
): Binding[] =>
  patternsOn(routesOfName(source.module.scopes.top.declared?.get(names[0]), names, source, routes));

/** To trace every name would read most of a project. This tells the few that may lead to ts-pattern or a pattern. */
function leadFinder(source: Source, tracer: Tracer, routes: Routes): (name: Node) => boolean {
  const { module } = source;
  const known = new Map<Binding, boolean>();

  function declarationLeads(binding: Binding): boolean {
    const link = linkOf(binding, module.scopes);
    if (link)
      return (
        isTheirs(link.specifier) ||
        THEIR_EXPORTS.includes(link.path.at(-1)!) ||
        routes.through(link, module.file).length > 0
      );
    const { node } = binding.path;
    if (node.type !== 'VariableDeclarator' || !node.init) return false;
    return (
      leads(unwrap(rootOf(node.init))) ||
      ((within(source.names, node.start!, node.end!).some(leads) ||
        within(source.specifiers, node.start!, node.end!).length > 0) &&
        tracer.isShared(binding, module))
    );
  }

  function leads(name: Node): boolean {
    const binding = module.scopes.bindingOf(name);
    if (!binding) return isTheirs(requiredBy(name, module.scopes) ?? '');
    if (!known.has(binding)) {
      // A declaration may mention itself.
      known.set(binding, false);
      known.set(binding, declarationLeads(binding));
    }
    return known.get(binding)!;
  }

  return leads;
}

export function survey(source: Source, tracer: Tracer, routes: Routes): Survey {
  const { module } = source;
  const leads = leadFinder(source, tracer, routes);
  const [mentions, aliases, shared] = [[] as Mention[], new Set<Binding>(), new Set<Binding>()];
  const requires = source.specifiers
    .map(each => source.parentOf(each))
    .filter(each => requiredBy(each, module.scopes));

  for (const start of [...source.names, ...requires]) {
    if (isReexported(start, source)) continue;
    const binding = module.scopes.bindingOf(start);
    const reached = patternsBehind(start, source, routes);
    if (!reached.length && !leads(start)) continue;
    const [node] = source.withMembers(start);
    const origin = tracer.originOf(node, module);
    if (binding && isDeclared(start, binding, source)) {
      if (origin.kind === 'theirs') aliases.add(binding);
      continue;
    }
    const isFollowed = origin.kind === 'theirs' || origin.kind === 'shared';
    if (isFollowed || reached.length) mentions.push({ node, origin, reached });
    const holder = isFollowed && declaredAround(node, source);
    if (holder && tracer.isShared(holder, module)) shared.add(holder);
  }

  for (const { node } of module.scopes.calls) {
    const reached = patternsOn(routesLoadedBy(node, source, routes));
    if (reached.length) mentions.push({ node, origin: UNKNOWN, reached });
  }
  return { mentions, aliases: [...aliases], shared: [...shared] };
}
