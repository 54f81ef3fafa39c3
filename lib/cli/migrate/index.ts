// `qo-match migrate`

import { sep } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { HOLDS_SCRIPTS } from '../../compiler/plugins/options';
import { readText, writeAll, type TextFile } from '../../source/files/text-files';
import { checkPaths, filesUnder, rootOf, shown } from '../files';
import { withProgress } from '../progress';
import { outcomeOf } from './outcome';
import { summarise } from './summary';

function readAll(paths: readonly string[]): TextFile[] {
  const files: TextFile[] = [];
  for (const path of withProgress('Searching', paths))
    try {
      files.push(readText(path));
    } catch (error) {
      console.warn(`${shown(path)}: It cannot be read. ${(error as Error).message}`);
    }
  return files;
}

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
  const paths = checkPaths(given);
  const chosen = new Set(filesUnder(paths));
  const all = new Set([...chosen, ...filesUnder([...new Set(paths.map(rootOf))])]);
  const files = readAll([...all].filter(path => HOLDS_SCRIPTS.test(path)));
  const outcome = outcomeOf(files, chosen);
  if (!isDryRun) writeAll(outcome.changed);
  else
    for (const after of outcome.changed)
      console.log(
        difference(
          files.find(({ path }) => path === after.path)!,
          after,
        ),
      );
  console.log(summarise(outcome, isDryRun));
  return 0;
}
