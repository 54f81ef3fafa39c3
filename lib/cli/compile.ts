// `qo-match compile`

import { statSync } from 'node:fs';
import { Compiler } from '../compiler/plugins/core';
import { isScript } from '../compiler/plugins/options';
import { shown } from '../source/files/paths';
import { readText } from '../source/files/text-files';
import { Misuse } from './misuse';
import { checkPaths } from './paths';

export function compile(paths: readonly string[]): number {
  if (paths.length !== 1) throw new Misuse(`compile takes one file, but got ${paths.length}.`);
  const [file] = checkPaths(paths);
  if (statSync(file).isDirectory() || !isScript(file))
    throw new Misuse(`${shown(file)} is no JavaScript or TypeScript file.`);
  const output = new Compiler({ exclude: [] }).compileNow({ code: readText(file).text, file });
  for (const warning of output.warnings) console.warn(warning.replace(file, () => shown(file)));
  if (output.hasFailed) return 2;
  process.stdout.write(output.code);
  return 0;
}
