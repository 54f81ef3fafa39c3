// What a run leaves to the user, each with its place, the reason and what to do.

import type { Node } from '@babel/types';
import { isWithin } from '../../source/syntax/nodes';
import { isTheirs } from './knowledge/modules';
import { importsTheirs, lineAt, type Project } from './project';
import { quote } from './refusal';
import type { Source } from './source';
import type { Unit } from './units';

export interface Leftover {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

const THEIR_MESSAGE = /Pattern matching error: no pattern matches/;

/** `keeps` tells which of the file's text is still there. */
export function leftoversIn(
  source: Source,
  units: readonly Unit[],
  project: Project,
  keeps: (position: number) => boolean,
): Leftover[] {
  const at = (node: Node, reason: string): Leftover => ({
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
      .map(({ node }) =>
        at(
          node,
          `${quote(node, source)} stands outside a site or a constant, so it is not known what becomes of it. Move it by hand, with all that it reaches.`,
        ),
      ),
  ];
  const unexplained = source.specifiers.filter(each => isTheirs(each.value) && keeps(each.start!));
  const isPlainImport = (each: Node): boolean =>
    aliases.some(({ path }) => isWithin(each, path.parent!.node));
  return [
    ...found,
    ...unexplained
      .filter(each => !found.length || !isPlainImport(each))
      .map(each =>
        at(
          each,
          'ts-pattern is handed on here, or loaded in a way that is not followed. Remove this once nothing needs it.',
        ),
      ),
  ];
}

/** For the files that have no survey to tell of them. */
export function otherLeftovers(project: Project, haveMoved: boolean): Leftover[] {
  const unread = [...project.unread.values()].filter(({ file }) => importsTheirs(file.text));
  const expecting = haveMoved
    ? [...project.files.values()].filter(({ text }) => THEIR_MESSAGE.test(text))
    : [];
  return [
    ...unread.map(({ file, line, reason }) => ({ file: file.path, line, reason })),
    ...expecting.map(({ path, text }) => ({
      file: path,
      line: lineAt(text, text.search(THEIR_MESSAGE)),
      reason:
        'This expects the message of NonExhaustiveError. That of NoMatchError begins with "No clause matched".',
    })),
  ];
}
