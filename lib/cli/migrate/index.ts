// `qo-match migrate`

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { sep } from 'node:path';
import { shown } from '../../source/files/paths';
import type { TextFile } from '../../source/files/text-files';
import { writeAll } from '../../source/files/write';
import { checkPaths, type Flags } from '../arguments';
import { outcomeOf } from './outcome';
import { ProjectFiles } from './project-files';
import { printSummary, summaryOf } from './summary';

/** As `git apply` takes it. */
function difference(before: TextFile, after: TextFile): string {
  const name = shown(before.path).replaceAll(sep, '/');
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const files = [`a/${name}`, `b/${name}`, before.text, after.text] as const;
  return createTwoFilesPatch(...files, undefined, undefined, options);
}

export function migrate(
  given: readonly string[],
  { json, 'dry-run': isDryRun = false }: Flags,
): number {
  const outcome = outcomeOf(new ProjectFiles(checkPaths(given)));
  if (!isDryRun) writeAll(outcome.changed);
  else if (!json)
    for (const after of outcome.changed)
      console.log(difference(outcome.project.texts.get(after.path)!, after));
  const summary = summaryOf(outcome);
  console.log(json ? JSON.stringify(summary, null, 2) : printSummary(summary, isDryRun));
  return 0;
}
