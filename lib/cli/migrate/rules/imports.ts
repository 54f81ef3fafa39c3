// Removes the names of ts-pattern that nothing uses any more, and imports ours in their place.

import type { ImportDeclaration, Node } from '@babel/types';
import { PACKAGE } from '../../../source/glance';
import { isWithin, namesIn } from '../../../source/syntax/nodes';
import { isEsModule } from '../../../source/syntax/requires';
import type { Binding } from '../../../source/syntax/scopes';
import type { Source } from '../source';
import type { Wanted } from '../text/names';
import { insert, joined, replace, type Piece, type Replacement } from '../text/pieces';

/** The item of a list that declares a name: a specifier, a property, a declarator or a statement. */
function itemOf({ name, path: { node } }: Binding): Node {
  const target = node.type === 'VariableDeclarator' && node.id;
  const property =
    target &&
    target.type === 'ObjectPattern' &&
    target.properties.find(each => namesIn(each).includes(name));
  return property || node;
}

/** The list that an item stands in, and what goes when that is empty. */
function listOf(item: Node, source: Source): [items: readonly Node[], holder: Node] | undefined {
  const parent = source.parentOf(item);
  if (parent.type === 'ImportDeclaration') return [parent.specifiers, parent];
  if (parent.type === 'VariableDeclaration') return [parent.declarations, parent];
  return parent.type === 'ObjectPattern' ? [parent.properties, source.parentOf(parent)] : undefined;
}

/** An alias goes if no use of it is kept, and then so may the one that it is made of. */
function unusedItems(
  aliases: readonly Binding[],
  keeps: (position: number) => boolean,
  source: Source,
): Set<Node> {
  const gone = new Set<Node>();
  const isGone = (node: Node): boolean =>
    !keeps(node.start!) || [...gone].some(each => isWithin(node, each));
  function remove(item: Node): void {
    gone.add(item);
    const [items, holder] = listOf(item, source) ?? [];
    if (items?.every(each => gone.has(each))) remove(holder!);
  }
  for (const alias of [...aliases].reverse()) {
    const item = itemOf(alias);
    const isExported = [...source.ancestorsOf(item)].some(
      ({ type }) => type === 'ExportNamedDeclaration',
    );
    const uses = source.names.filter(
      each => source.module.scopes.bindingOf(each) === alias && !isWithin(each, item),
    );
    const isUsedOutside =
      !alias.scope.outer && source.outsideUses.some(({ names }) => names[0] === alias.name);
    if (!isExported && !isUsedOutside && namesIn(item).length < 2 && uses.every(isGone))
      remove(item);
  }
  return gone;
}

function removeItem(item: Node, gone: ReadonlySet<Node>, source: Source): Replacement {
  const { code } = source.module;
  const items = listOf(item, source)?.[0];
  if (!items) {
    const [before, after] = [
      /[ \t]*$/.exec(code.slice(0, item.start!).slice(-200))![0],
      /^[ \t]*(\r\n|\n|\r)?/.exec(code.slice(item.end!))!,
    ];
    const hasLine =
      !!after[1] && /^[\r\n\uFEFF]?$/.test(code[item.start! - before.length - 1] ?? '');
    return replace(
      hasLine ? { start: item.start! - before.length, end: item.end! + after[0].length } : item,
      '',
    );
  }
  const index = items.indexOf(item);
  // Only the braces may stand between a default import and the others.
  const alike = (each: Node | undefined): boolean =>
    each?.type === item.type || (!!each && !/^Import/.test(item.type));
  const hasLater = items.slice(index + 1).some(each => !gone.has(each) && alike(each));
  if (hasLater) return replace({ start: item.start!, end: items[index + 1].start! }, '');
  if (alike(items[index - 1])) return replace({ start: items[index - 1].end!, end: item.end! }, '');
  const comma = /^\s*,\s*/.exec(code.slice(item.end!))?.[0] ?? '';
  return replace({ start: item.start!, end: item.end! + comma.length }, '');
}

function specifiers(wanted: readonly Wanted[], joint: string, marksTypes: boolean): Piece[] {
  return [...wanted]
    .sort((a, b) => +a.isType - +b.isType || a.imported.localeCompare(b.imported, 'en'))
    .map(({ imported, local, isType }) => [
      isType && marksTypes ? 'type ' : '',
      imported,
      local === imported ? '' : joint + local,
    ]);
}

function statementFor(wanted: readonly Wanted[], usesRequire: boolean, { style }: Source): Piece {
  const from = style.quoted(PACKAGE);
  const types = wanted.filter(each => each.isType);
  const imported = (list: readonly Wanted[], areTypes: boolean): Piece => [
    areTypes ? 'import type ' : 'import ',
    style.braced(joined(specifiers(list, ' as ', !areTypes))),
    ` from ${from}${style.semicolon}`,
  ];
  if (!usesRequire || types.length === wanted.length)
    return imported(wanted, types.length === wanted.length);
  const values = wanted.filter(each => !each.isType);
  return [
    types.length ? [imported(types, true), style.newline] : '',
    'const ',
    style.braced(joined(specifiers(values, ': ', false))),
    ` = require(${from})${style.semicolon}`,
  ];
}

const isOurImport = (node: Node): node is ImportDeclaration =>
  node.type === 'ImportDeclaration' &&
  node.source.value === PACKAGE &&
  node.importKind !== 'type' &&
  node.specifiers.at(-1)?.type === 'ImportSpecifier';

export function convertImports(
  aliases: readonly Binding[],
  wanted: readonly Wanted[],
  keeps: (position: number) => boolean,
  source: Source,
): Replacement[] {
  const { program } = source.module;
  const gone = unusedItems(aliases, keeps, source);
  const outermost = [...gone].filter(
    item => ![...source.ancestorsOf(item)].some(each => gone.has(each)),
  );
  const removals = (kept?: Node): Replacement[] =>
    outermost.filter(item => item !== kept).map(item => removeItem(item, gone, source));
  if (!wanted.length) return removals();

  const present = program.body.find(isOurImport);
  if (present)
    return [
      ...removals(),
      insert(present.specifiers.at(-1)!.end!, [', ', joined(specifiers(wanted, ' as ', true))]),
    ];

  const declares = (statement: Node): boolean =>
    aliases.some(({ path, scope }) => !scope.outer && isWithin(path.node, statement));
  const anchor = program.body.find(declares);
  const usesRequire = anchor
    ? anchor.type === 'VariableDeclaration' && /\brequire\b/.test(source.textOf(anchor))
    : !isEsModule(program) && !source.embedding;
  const statement = statementFor(wanted, usesRequire, source);
  if (anchor && gone.has(anchor)) return [...removals(anchor), replace(anchor, statement)];
  const { start } = anchor ?? program.body[0];
  return [...removals(), insert(start!, [statement, source.style.breakAt(start)])];
}
