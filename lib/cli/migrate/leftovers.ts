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
import { partsOf, type Unit } from './units';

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
  const { file } = source.module;
  const at = (node: Node, reason: Reason): Leftover => ({
    file,
    line: node.loc!.start.line,
    reason,
  });
  const left = units.filter(unit => unit.reason);
  const leftParts = left.flatMap(partsOf);
  const isExplained = (node: Node): boolean => leftParts.some(part => isWithin(node, part));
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
  const hasSiteInMarkup = units.some(({ node }) => node.type === 'Noop');
  for (const use of source.outsideUses) {
    const code = use.where === 'JSDoc' ? 'in-jsdoc' : !hasSiteInMarkup && 'in-markup';
    if (code && originOfUse(use, source, project.tracer)?.kind === 'theirs')
      found.push(at(source.markAt(use.position), reason(code)));
  }
  for (const { start, value } of commentsOnTheirs(source.module)) {
    const offset = importOfTheirs(value);
    if (offset >= 0) found.push(at(source.markAt(start! + 2 + offset), reason('in-jsdoc')));
  }
  // An ordinary import needs no line of its own if one of its uses has one.
  const isCovered = (node: Node): boolean =>
    found.length > 0 && aliases.some(({ path }) => isWithin(node, path.parent!.node));
  const others = source.specifiers.filter(each => keeps(each.start!) && !isCovered(each));
  return [...found, ...others.map(each => at(each, reason('handed-on')))];
}

/** For the files that were not parsed, and so have no survey. */
export function unreadLeftovers({ unread, files }: Project): Leftover[] {
  const leftovers: Leftover[] = [];
  for (const [file, each] of unread) if (each.usesTheirs) leftovers.push({ file, ...each });
  for (const [file, cause] of files.failed)
    leftovers.push({ file, line: 1, reason: reason('unreadable-file', cause) });
  return leftovers;
}
