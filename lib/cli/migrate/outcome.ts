// Works out all that a run would do, and writes nothing.

import type { TextFile } from '../../source/files/text-files';
import { isComponent } from '../../source/syntax/components';
import { withProgress } from '../progress';
import { errorReaders } from './error-readers';
import { leftoversIn, unreadLeftovers, type Leftover } from './leftovers';
import { Permissions } from './permissions';
import { Plan } from './plan';
import { Project } from './project';
import type { ProjectFiles } from './project-files';
import { importOfTheirs } from './reach/by-text';
import { checkParses, joinRewrites, rewrite } from './rewrite';
import type { Source } from './source';
import type { Unit } from './units';

export interface Outcome {
  readonly project: Project;
  /** Each with its new text. */
  readonly changed: readonly TextFile[];
  /** Those under the given paths. */
  readonly units: readonly Unit[];
  readonly leftovers: readonly Leftover[];
  /** The files of the whole project that may still need ts-pattern. */
  readonly stillUsing: readonly string[];
  /** Nothing tells which version of ts-pattern these files use. */
  readonly ofUnknownVersion: readonly string[];
}

export function outcomeOf(files: ProjectFiles): Outcome {
  const project = new Project(files);
  const permissions = new Permissions(project);
  const plan = new Plan(project, source => permissions.whyUntouchable(source));

  const changed: TextFile[] = [];
  const leftovers = unreadLeftovers(project);
  const stillUsing = new Set(
    [...project.unread].flatMap(([path, { usesTheirs }]) => (usesTheirs ? path : [])),
  );

  for (const file of withProgress('Rewriting', [...project.texts.values()])) {
    const rewrites = project.scripts.get(file.path)!.map((source): [Source, string] => {
      const units = plan.unitsOf(source);
      const aliases = permissions.whyUntouchable(source)
        ? []
        : project.surveys.get(source)!.aliases;
      const moving = units.filter(unit => !unit.reason);
      const { text, keeps } = rewrite(source, moving, aliases, file);
      const left = leftoversIn(source, units, project, keeps);
      if (left.length) stillUsing.add(file.path);
      leftovers.push(...left);
      return [source, text];
    });
    const after = { ...file, text: joinRewrites(file, rewrites) };
    if (!isComponent(file.path) && importOfTheirs(after.text) >= 0) stillUsing.add(file.path);
    if (after.text === file.text) continue;
    checkParses(after);
    changed.push(after);
  }

  const isChosen = ({ file }: Leftover): boolean => files.chosen.has(file);
  return {
    project,
    changed,
    units: plan.units.filter(({ source }) => files.chosen.has(source.module.file)),
    leftovers: [...leftovers.filter(isChosen), ...errorReaders(plan.units, files)].sort((a, b) =>
      a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
    ),
    stillUsing: [...stillUsing].filter(path => files.listed.has(path)).sort(),
    ofUnknownVersion: [...permissions.ofUnknownVersion].sort(),
  };
}
