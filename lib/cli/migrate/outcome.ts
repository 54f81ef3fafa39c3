// Works out all that a run would do, and writes nothing.

import { isWritable, type TextFile } from '../../source/files/text-files';
import { withProgress } from '../progress';
import { leftoversIn, otherLeftovers, type Leftover } from './leftovers';
import { Plan } from './plan';
import { importsTheirs, Project } from './project';
import { rewrite } from './rewrite';
import type { Unit } from './units';

export interface Outcome {
  /** Each with its new text. */
  readonly changed: readonly TextFile[];
  /** Those under the given paths. */
  readonly units: readonly Unit[];
  readonly leftovers: readonly Leftover[];
  /** The files of the whole project that still import ts-pattern. */
  readonly stillUsing: readonly string[];
}

/** Of all the project's `files`, only the `chosen` may change. */
export function outcomeOf(files: readonly TextFile[], chosen: ReadonlySet<string>): Outcome {
  const project = new Project(files);
  const plan = new Plan(project, file => {
    if (!chosen.has(file)) return 'It lies outside the given paths. Name its file too.';
    return isWritable(file)
      ? undefined
      : 'The file may not be written. Allow that, and run this again.';
  });
  const changed = new Map<string, TextFile>();
  const leftovers: Leftover[] = [];
  const sources = [...project.surveys].filter(([{ module }]) => chosen.has(module.file));
  for (const [source, { aliases }] of withProgress('Rewriting', sources)) {
    const { file, code } = source.module;
    const units = plan.unitsOf(source);
    const { text, keeps } = rewrite(
      source,
      units.filter(unit => !unit.reason),
      isWritable(file) ? aliases : [],
    );
    if (text !== code) changed.set(file, { ...project.files.get(file)!, text });
    leftovers.push(...leftoversIn(source, units, project, keeps));
  }
  leftovers.push(
    ...otherLeftovers(project, changed.size > 0).filter(({ file }) => chosen.has(file)),
  );
  return {
    changed: [...changed.values()],
    units: plan.units.filter(({ source }) => chosen.has(source.module.file)),
    leftovers: leftovers.sort((a, b) =>
      a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
    ),
    stillUsing: files
      .filter(file => importsTheirs((changed.get(file.path) ?? file).text))
      .map(({ path }) => path),
  };
}
