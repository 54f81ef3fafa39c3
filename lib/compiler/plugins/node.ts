// Compiles a module that Node is loading. `register.ts` asks for it when one needs it.

import { writeSync } from 'node:fs';
import { PACKAGE } from '../../source/glance';
import { Compiler } from './core';
import { Report } from './report';
import { namedMap, withInlineMap } from './source-maps';

/** Older versions of Node run hooks in a thread whose console may never be flushed. */
const print = (text: string): void => void writeSync(2, `${text}\n`);

/** @hidden */
export function nodeCompiler(hasReport: boolean): (code: string, file: string) => string {
  const compiler = new Compiler({ report: hasReport });
  const report = hasReport ? new Report(print).endAtExit() : undefined;
  return (code, file) => {
    if (!compiler.wants(code, file)) return code;
    const output = compiler.compileNow({ code, file, earlierMap: () => namedMap(code, file) });
    for (const warning of output.warnings) print(`${PACKAGE}: ${warning}`);
    if (output.sites.length || output.keepers.length) report?.note(file, output);
    return output.map ? withInlineMap(code, output, file) : code;
  };
}
