// Tells which calls are sites.

import type { CallExpression, Node } from '@babel/types';
import { ENDING } from '../../source/glance';
import { builderNamed, looksLikeOurs, nameAtSource } from '../../source/our-names';
import { memberName, nameOf, unwrap, wrappedBy } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import type { Path } from '../../source/syntax/scopes';
import type { Resolver } from '../../source/values/resolver';
import { recordOf } from '../builders/index';

/**
 * What a site calls. `unsure` means that its import could not be followed. `hidden` means that it has no ordinary
 * import, as with automatic imports and Vue templates.
 */
export type Entry =
  'caseOf' | 'match' | 'func' | 'matches' | 'capture' | 'query' | 'unsure' | 'hidden';

/** The nearest node above that is more than parentheses or a type assertion. */
export function above(path: Path): Path {
  return wrappedBy(path.parent!.node) ? above(path.parent!) : path.parent!;
}

/** The call of `.toFunction()` on a call's result. */
export function toFunctionOn(path: Path): Path<CallExpression> | undefined {
  const member = above(path);
  if (memberName(member.node) !== 'toFunction') return undefined;
  const { node } = member.parent!;
  return node.type === 'CallExpression' && node.callee === member.node && !node.arguments.length
    ? (member.parent as Path<CallExpression>)
    : undefined;
}

/** The calls of methods that follow `caseOf(value)`, up to the first ending. */
export function linksAfter(head: Path): Path<CallExpression>[] {
  const links: Path<CallExpression>[] = [];
  for (let last = head; ; last = links.at(-1)!) {
    const { node: member, parent: call } = above(last);
    const isLink =
      member.type === 'MemberExpression' &&
      unwrap(member.object) === last.node &&
      call!.node.type === 'CallExpression' &&
      call!.node.callee === member;
    if (isLink) links.push(call as Path<CallExpression>);
    if (!isLink || ENDING.test(memberName(member) ?? '')) return links;
  }
}

const isClause = (callee: Node): boolean => /^(when|cases$)/.test(memberName(callee) ?? '');

/** Whether a call of one argument is followed by `.when(…)`, under whatever name. */
const startsChain = (path: Path<CallExpression>): boolean =>
  path.node.arguments.length === 1 &&
  // A clause in the middle of a long chain is not asked about all that follow it.
  !(
    path.node.callee.type === 'MemberExpression' &&
    unwrap(path.node.callee.object).type === 'CallExpression'
  ) &&
  linksAfter(path).some(({ node }) => isClause(node.callee));

/** Whether a call ends in `m => m.when(…)`, under whatever name. */
export function takesClauses({ arguments: args }: CallExpression): boolean {
  const build = args.length ? unwrap(args.at(-1)!) : undefined;
  if (build?.type !== 'ArrowFunctionExpression' || build.params.length !== 1) return false;
  let link: Node = unwrap(build.body);
  while (link.type === 'CallExpression' && link.callee.type === 'MemberExpression') {
    if (isClause(link.callee)) return true;
    link = link.callee.object;
  }
  return false;
}

function entryNamed(name: string | undefined): Entry | undefined {
  if (name === 'case') return 'caseOf';
  return name === 'caseOf' ||
    name === 'match' ||
    name === 'func' ||
    name === 'matches' ||
    name === 'capture'
    ? name
    : undefined;
}

/** The name in `unref(caseOf)`, `$setup.caseOf` or `_ctx.caseOf`, or one that has no declaration. */
export function hiddenName(expression: Node, { scopes }: SourceModule): Node | undefined {
  const callee = unwrap(expression);
  if (callee.type === 'Identifier') return scopes.bindingOf(callee) ? undefined : callee;
  if (callee.type === 'MemberExpression')
    return /^(\$setup|_ctx)$/.test(nameOf(callee.object) ?? '') ? callee.property : undefined;
  const isUnref =
    callee.type === 'CallExpression' && nameAtSource(callee.callee, scopes) === 'unref';
  return isUnref ? callee.arguments[0] : undefined;
}

export function entryOf(
  path: Path<CallExpression>,
  module: SourceModule,
  resolver: Resolver,
): Entry | undefined {
  const { callee } = path.node;
  const hasClauses = takesClauses(path.node) || startsChain(path);
  if (!hasClauses && !looksLikeOurs(callee, module.scopes)) return undefined;
  const name = resolver.leadsTo(callee);
  if (name === undefined) {
    const hidden = hasClauses && hiddenName(callee, module);
    if (hidden && entryNamed(nameAtSource(hidden, module.scopes) ?? nameOf(hidden)))
      return 'hidden';
    const isAlike = hasClauses && entryNamed(nameAtSource(callee, module.scopes));
    return isAlike && resolver.isOutOfSight(callee) ? 'unsure' : undefined;
  }
  const isQuery = builderNamed(name) && !recordOf(name).givesNoTest;
  return entryNamed(name) ?? (isQuery && toFunctionOn(path) ? 'query' : undefined);
}
