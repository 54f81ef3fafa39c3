// `qo-match migrate`

import { sep } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { shown } from '../../source/files/paths';
import type { TextFile } from '../../source/files/text-files';
import { writeAll } from '../../source/files/write';
import { checkPaths } from '../paths';
import { outcomeOf } from './outcome';
import { ProjectFiles } from './project-files';
import { summarise } from './summary';

/** As `git apply` takes it. */
function difference(before: TextFile, after: TextFile): string {
  const name = shown(before.path).replaceAll(sep, '/');
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before.text,
    after.text,
    undefined,
    undefined,
    options,
  );
}

export function migrate(given: readonly string[], isDryRun: boolean): number {
  const outcome = outcomeOf(new ProjectFiles(checkPaths(given)));
  if (!isDryRun) writeAll(outcome.changed);
  else
    for (const after of outcome.changed)
      console.log(difference(outcome.project.texts.get(after.path)!, after));
  console.log(summarise(outcome, isDryRun));
  return 0;
}
