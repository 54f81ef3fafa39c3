// `qo-match compile`

import { statSync } from 'node:fs';
import { Compiler } from '../compiler/plugins/core';
import { isScript } from '../compiler/plugins/options';
import { shown } from '../source/files/paths';
import { readText } from '../source/files/text-files';
import { needsOneFile, notAScript } from '../support/messages/command';
import { checkPaths, Misuse } from './arguments';

export function compile(paths: readonly string[]): number {
  if (paths.length !== 1) throw new Misuse(needsOneFile(paths.length));
  const [file] = checkPaths(paths);
  if (statSync(file).isDirectory() || !isScript(file)) throw new Misuse(notAScript(shown(file)));
  const output = new Compiler({ exclude: [] }).compileNow({ code: readText(file).text, file });
  for (const warning of output.warnings) console.warn(warning.replace(file, () => shown(file)));
  if (output.hasFailed) return 2;
  process.stdout.write(output.code);
  return 0;
}
