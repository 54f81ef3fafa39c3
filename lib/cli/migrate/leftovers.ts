// What a run leaves to the user, each with its place, the reason and what to do.

import type { Node } from '@babel/types';
import { isWithin } from '../../source/syntax/nodes';
import { commentsOnTheirs } from './outside-uses';
import type { Project } from './project';
import { importOfTheirs } from './reach/by-text';
import { quote } from './refusal';
import type { Source } from './source';
import { originOfUse } from './unfollowed-sites';
import type { Unit } from './units';

export interface Leftover {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

const HANDED_ON =
  'ts-pattern is handed on here, or loaded in a way that is not followed. Remove this once nothing needs it.';
const IN_JSDOC =
  'A JSDoc comment uses a type of ts-pattern, and comments are not rewritten. Write Infer, Narrowed, Pattern or NoMatchError of qo-match there, and run this again.';
const IN_MARKUP = 'The markup uses ts-pattern, and is not rewritten. Move that by hand.';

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
      .map(each => at(each, HANDED_ON)),
  ];
}

function outsideLeftovers(
  source: Source,
  units: readonly Unit[],
  { tracer }: Project,
): [position: number, reason: string][] {
  const uses = source.outsideUses.filter(
    use => originOfUse(use, source, tracer)?.kind === 'theirs',
  );
  const hasSiteInMarkup = units.some(({ node }) => node.type === 'Noop');
  const imports = commentsOnTheirs(source.module).filter(({ value }) => importOfTheirs(value) >= 0);
  return [
    ...uses.flatMap(({ where, position }): [number, string][] =>
      where === 'JSDoc' ? [[position, IN_JSDOC]] : hasSiteInMarkup ? [] : [[position, IN_MARKUP]],
    ),
    ...imports.map(({ start, value }): [number, string] => [
      start! + 2 + importOfTheirs(value),
      IN_JSDOC,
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
    reason: `The file cannot be read: ${cause}. Allow that, and run this again.`,
  })),
];
