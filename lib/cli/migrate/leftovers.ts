// What a run leaves to the user, each with its place, the reason and what to do.

import type { Node } from '@babel/types';
import { isWithin } from '../../source/syntax/nodes';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import { commentsOnTheirs } from './outside-uses';
import type { Project } from './project';
import { quote } from './quote';
import { importOfTheirs } from './reach/by-text';
import type { Source } from './source';
import { originOfUse } from './unfollowed-sites';
import type { Unit } from './units';

export interface Leftover {
  readonly file: string;
  readonly line: number;
  readonly reason: Reason;
}

/** `keeps` tells which of the file's text is still there. */
export function leftoversIn(
  source: Source,
  units: readonly Unit[],
  project: Project,
  keeps: (position: number) => boolean,
): Leftover[] {
  const at = (node: Node, reason: Reason): Leftover => ({
    file: source.module.file,
    line: node.loc!.start.line,
    reason,
  });
  const left = units.filter(unit => unit.reason);
  const isExplained = (node: Node): boolean => left.some(unit => isWithin(node, unit.node));
  const { mentions, aliases } = project.surveys.get(source)!;
  const strays = mentions.filter(
    ({ node, origin }) => origin.kind === 'theirs' && keeps(node.start!) && !isExplained(node),
  );
  const found = [
    ...left.map(({ node, reason }) => at(node, reason!)),
    ...strays
      .filter(({ node }) => !aliases.some(({ path }) => isWithin(node, path.node)))
      .map(({ node }) => at(node, reason('outside-a-site', quote(node, source)))),
  ];
  const isPlainImport = (each: Node): boolean =>
    aliases.some(({ path }) => isWithin(each, path.parent!.node));
  const outside = outsideLeftovers(source, units, project).map(([position, reason]) =>
    at(source.markAt(position), reason),
  );
  const isExplainedAbove = found.length + outside.length > 0;
  return [
    ...found,
    ...outside,
    ...source.specifiers
      .filter(each => keeps(each.start!) && !(isExplainedAbove && isPlainImport(each)))
      .map(each => at(each, reason('handed-on'))),
  ];
}

function outsideLeftovers(
  source: Source,
  units: readonly Unit[],
  { tracer }: Project,
): [position: number, reason: Reason][] {
  const uses = source.outsideUses.filter(
    use => originOfUse(use, source, tracer)?.kind === 'theirs',
  );
  const hasSiteInMarkup = units.some(({ node }) => node.type === 'Noop');
  const imports = commentsOnTheirs(source.module).filter(({ value }) => importOfTheirs(value) >= 0);
  return [
    ...uses.flatMap(({ where, position }): [number, Reason][] =>
      where === 'JSDoc'
        ? [[position, reason('in-jsdoc')]]
        : hasSiteInMarkup
          ? []
          : [[position, reason('in-markup')]],
    ),
    ...imports.map(({ start, value }): [number, Reason] => [
      start! + 2 + importOfTheirs(value),
      reason('in-jsdoc'),
    ]),
  ];
}

/** For the files that have no survey to tell of them. */
export const unreadLeftovers = ({ unread, files }: Project): Leftover[] => [
  ...[...unread].flatMap(([file, { line, reason, usesTheirs }]) =>
    usesTheirs ? { file, line, reason } : [],
  ),
  ...[...files.failed].map(([file, cause]) => ({
    file,
    line: 1,
    reason: reason('unreadable-file', cause),
  })),
];
