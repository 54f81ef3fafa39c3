// Finds where a module names the library. What is left of these after compiling keeps it in a bundle.

import type { CallExpression, Node, Statement } from '@babel/types';
import { PACKAGE } from '../../source/glance';
import { linkOf } from '../../source/modules/links';
import { exported, looksLikeOurs } from '../../source/our-names';
import { isWithin, nameOf, namesIn, rootOf, unwrap, walk } from '../../source/syntax/nodes';
import type { Range } from '../../source/syntax/ranges';
import { requiredBy } from '../../source/syntax/requires';
import type { Binding } from '../../source/syntax/scopes';
import { reason } from '../../support/messages/compiler';
import { type Reason } from '../../support/messages/reasons';
import type { Reading } from './reading';

export interface Mention {
  readonly node: Node;
  /** Without one, it is the whole package. */
  readonly name: string | undefined;
  /** The other name that a barrel gives it. The modules that import it by that are not searched. */
  readonly alias?: string;
}

/** Whether the user's text at a node is still in the output. */
export type IsKept = (node: Node) => boolean;

const WITHOUT_USES =
  /^(ImportDeclaration|ExportSpecifier|TS(Interface|TypeAlias|ImportEquals)Declaration|TSDeclare|TSTypeParameter|TSExpressionWithTypeArguments|TypeAlias)/;

function loadsPackage(node: Node, { module }: Reading): boolean {
  if (node.type !== 'CallExpression') return false;
  const [first] = node.arguments;
  const isDynamic = node.callee.type === 'Import' && first?.type === 'StringLiteral';
  return (isDynamic ? first.value : requiredBy(node, module.scopes)) === PACKAGE;
}

function isNamespace(node: Node, { module: { scopes } }: Reading): boolean {
  const binding = scopes.bindingOf(node);
  const isStar = binding?.path.node.type === 'ImportNamespaceSpecifier';
  return isStar && linkOf(binding, scopes)?.specifier === PACKAGE;
}

function renamedExports({ module, resolver }: Reading): Mention[] {
  return module.program.body.flatMap(statement => {
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return [];
    return statement.specifiers.flatMap(node => {
      if (node.type !== 'ExportSpecifier' || node.exportKind === 'type') return [];
      const { source } = statement;
      const isOurs = source ? source.value === PACKAGE : looksLikeOurs(node.local, module.scopes);
      const name = isOurs && (source ? nameOf(node.local) : resolver.leadsTo(node.local));
      const alias = nameOf(node.exported)!;
      return name && exported(name) && exported(name) !== exported(alias)
        ? { node, name, alias }
        : [];
    });
  });
}

export function mentionsIn(reading: Reading): Mention[] {
  const { module, resolver } = reading;
  const mentions: Mention[] = [];
  walk(module.program, true, node => {
    if (WITHOUT_USES.test(node.type)) return undefined;
    const declarer = module.scopes.bindingOf(node)?.path.node;
    if (declarer?.type === 'VariableDeclarator' && isWithin(node, declarer.id)) return undefined;
    const name = looksLikeOurs(node, module.scopes) ? resolver.leadsTo(node) : undefined;
    if (!name && !loadsPackage(node, reading) && !isNamespace(node, reading)) return true;
    mentions.push({ node, name });
    return undefined;
  });
  return [...mentions, ...renamedExports(reading)].sort((a, b) => a.node.start! - b.node.start!);
}

function isUsed(binding: Binding, { module }: Reading, isKept: IsKept): boolean {
  const uses = module.scopes.usesOf(binding, module.program);
  return uses.some(use => !isWithin(use, binding.path.node) && isKept(use));
}

/** What a statement declares, if it only takes the package, or names out of it. */
function aliasesIn(statement: Statement, reading: Reading): Binding[] | undefined {
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1)
    return undefined;
  const { scopes } = reading.module;
  const [{ id, init }] = statement.declarations;
  const isPackage = (node: Node): boolean =>
    isNamespace(node, reading) || requiredBy(node, scopes) === PACKAGE;
  const source = init && rootOf(init);
  const declarer = source && scopes.bindingOf(source)?.path.node;
  const isAliased = declarer?.type === 'VariableDeclarator' && declarer.init;
  const isPlain =
    id.type === 'Identifier' ||
    (id.type === 'ObjectPattern' &&
      id.properties.every(
        each =>
          each.type === 'ObjectProperty' && !each.computed && each.value.type === 'Identifier',
      ));
  const isDirect = source && (source === unwrap(init) || looksLikeOurs(init, scopes));
  return isPlain && isDirect && (isPackage(source) || (isAliased && isPackage(isAliased)))
    ? namesIn(id).map(name => scopes.top.declared!.get(name)!)
    : undefined;
}

/** Bundlers drop an unused import by themselves, but not a `require`, nor what takes a namespace apart. */
export function needlessAliases(reading: Reading, isKept: IsKept): Statement[] {
  const needless: Statement[] = [];
  const stays: IsKept = node => isKept(node) && !needless.some(each => isWithin(node, each));
  for (const statement of [...reading.module.program.body].reverse())
    if (aliasesIn(statement, reading)?.every(binding => !isUsed(binding, reading, stays)))
      needless.push(statement);
  return needless;
}

/** The module's constant that holds a node. */
function constantAround(node: Range, { module }: Reading): Binding | undefined {
  return [...module.scopes.top.declared!.values()].find(({ path }) =>
    isWithin(node as Node, path.node),
  );
}

/** Says why a mention keeps the library, or nothing if it does not. `needless` calls may be dropped. */
export function whyKept(
  { node, name, alias }: Mention,
  needless: readonly CallExpression[],
  reading: Reading,
  isKept: IsKept,
): Reason | undefined {
  // Compiled code throws the same errors, so these add nothing to a bundle.
  if (!isKept(node) || name?.endsWith('Error')) return undefined;
  if (!name) return reason('whole-package');
  if (alias) return reason('exported-use', name, alias);
  const call = needless.find(each => isWithin(node, each));
  const constant = call && constantAround(call as Range, reading);
  if (!constant || isUsed(constant, reading, isKept)) return reason('used-at-run-time', name);
  const isExported = constant.path.parent!.parent!.node.type === 'ExportNamedDeclaration';
  return isExported ? reason('exported-use', name, constant.name) : undefined;
}
