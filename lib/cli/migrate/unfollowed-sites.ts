// The sites that are seen but cannot be moved: those in a component's markup, and those whose `match` could
// not be followed to ts-pattern.

import type { CallExpression, Node } from '@babel/types';
import { linkOf } from '../../source/modules/links';
import { bareName, memberName, nameOf, rootOf } from '../../source/syntax/nodes';
import type { Binding } from '../../source/syntax/scopes';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import { THEIRS, type Origin } from './knowledge/origin';
import { isExport } from './knowledge/their-api';
import type { Tracer } from './knowledge/tracer';
import type { OutsideUse } from './outside-uses';
import { quote } from './quote';
import type { Routes } from './reach/routes';
import { linksAfter } from './rules/links';
import type { Source } from './source';

export interface UnfollowedSite {
  readonly kind: 'chain' | 'test';
  readonly node: Node;
  readonly reason: Reason;
}

export interface Surroundings {
  readonly tracer: Tracer;
  readonly routes: Routes;
}

/** Whether a function could be ts-pattern's: nothing shows that it is another library's or the project's own. */
function mayBeTheirs(
  origin: Origin,
  binding: Binding | undefined,
  { module }: Source,
  routes: Routes,
): boolean {
  if (origin.kind !== 'unknown') return false;
  const link = binding && linkOf(binding, module.scopes);
  if (!link || origin.isSuspect) return true;
  const { file, mayBeAny } = routes.destinations.of(link.specifier, module.file);
  return mayBeAny || !!file;
}

function kindOfCall(
  call: CallExpression,
  source: Source,
  routes: Routes,
): UnfollowedSite['kind'] | undefined {
  const { scopes, file } = source.module;
  const callee = bareName(call.callee);
  const binding = scopes.bindingOf(callee);
  const link = binding && linkOf(binding, scopes);
  const name = link?.path.at(-1) ?? memberName(callee) ?? nameOf(callee);
  const methods = linksAfter(call, source).map(each => memberName(each.callee)!);
  const isLink = /^(with|when|returnType|narrow)$/.test(memberName(callee) ?? '');
  const looksLikeChain =
    name === 'match'
      ? methods.some(method => /^(with|when|otherwise|exhaustive)$/.test(method))
      : !isLink && methods.includes('with') && /^(otherwise|exhaustive)$/.test(methods.at(-1)!);
  if (looksLikeChain) return 'chain';
  // A method or a parameter of this name is no sign of ts-pattern.
  const holder = scopes.bindingOf(rootOf(callee));
  const isImport =
    callee.type === 'Identifier'
      ? !binding || !!link
      : !!holder && linkOf(holder, scopes)?.path.length === 0;
  const isRenamed =
    !!link &&
    name !== 'P' &&
    routes.through(link, file).some(({ path, target }) => target === THEIRS && !path.length);
  return (name === 'isMatching' && isImport) || isRenamed ? 'test' : undefined;
}

function inScript(source: Source, { tracer, routes }: Surroundings): UnfollowedSite[] {
  const { module } = source;
  return module.scopes.calls.flatMap(({ node }) => {
    const kind = kindOfCall(node, source, routes);
    if (!kind) return [];
    const callee = bareName(node.callee);
    const binding = module.scopes.bindingOf(rootOf(callee));
    if (!mayBeTheirs(tracer.originOf(callee, module), binding, source, routes)) return [];
    return {
      kind,
      node: linksAfter(node, source).at(-1) ?? node,
      reason: reason('unfollowed-import', quote(callee, source)),
    };
  });
}

/** What a name in the markup or in a comment stands for. */
export function originOfUse(
  { names }: OutsideUse,
  { module }: Source,
  tracer: Tracer,
): Origin | undefined {
  const binding = module.scopes.top.declared?.get(names[0]);
  return binding && tracer.originOfBinding(binding, names.slice(1), module);
}

function inMarkup(source: Source, { tracer }: Surroundings): UnfollowedSite[] {
  const { code } = source.module;
  return source.outsideUses.flatMap(use => {
    if (use.where !== 'markup' || !use.isCalled) return [];
    const origin = originOfUse(use, source, tracer);
    const isTheir = (name: string): boolean =>
      origin && origin.kind !== 'unknown' ? isExport(origin, name) : use.names.join() === name;
    const isChain =
      isTheir('match') &&
      (origin?.kind === 'theirs' || /\.(with|otherwise)\(/.test(code.slice(use.position)));
    if (!isChain && !isTheir('isMatching')) return [];
    return {
      kind: isChain ? 'chain' : 'test',
      node: source.markAt(use.position),
      reason: reason('in-markup'),
    };
  });
}

export const unfollowedSites = (source: Source, surroundings: Surroundings): UnfollowedSite[] => [
  ...inScript(source, surroundings),
  ...inMarkup(source, surroundings),
];
