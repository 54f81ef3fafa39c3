// `qo-match report`

import { Compiler } from '../compiler/plugins/core';
import { HOLDS_SCRIPTS, isScript } from '../compiler/plugins/options';
import { describeSite, summarise, type Findings } from '../compiler/plugins/report';
import { filesUnder } from '../source/files/listing';
import { isDeclarations, shown } from '../source/files/paths';
import { readText } from '../source/files/text-files';
import { importAt, mayHoldSites } from '../source/glance';
import { reason } from '../support/messages/compiler';
import { checkPaths, type Flags } from './arguments';
import { withProgress } from './progress';

interface Found extends Findings {
  readonly warnings: readonly string[];
  /** Some of its sites could not be seen. */
  readonly hasFailed: boolean;
}

function examine(file: string, compiler: Compiler): Found[] {
  const code = readText(file).text;
  if (!mayHoldSites(code)) return [];
  if (isScript(file)) {
    // The compiled text is left behind, so that memory does not grow with the project.
    const input = { code, file, onDisk: code };
    const { sites, keepers, warnings, hasFailed } = compiler.compileNow(input);
    return [{ sites, keepers, warnings, hasFailed }];
  }
  // Its functions may come through a barrel, or be imported automatically.
  const position =
    importAt(code) ?? (/\bcaseOf\b|\.(when|cases)\(/.test(code) && { line: 1, column: 1 });
  const keepers = position ? [{ ...position, file, ...reason('needs-a-build') }] : [];
  return [{ sites: [], keepers, warnings: [], hasFailed: !!position }];
}

export function report(paths: readonly string[], { json, check }: Flags): number {
  const files = filesUnder(checkPaths(paths)).filter(
    file => HOLDS_SCRIPTS.test(file) && !isDeclarations(file),
  );
  const compiler = new Compiler({ report: true, exclude: [] });
  const found: Found[] = [];
  for (const file of withProgress('Compiling', files))
    for (const each of examine(file, compiler))
      found.push({
        ...each,
        warnings: each.warnings.map(text => text.replace(file, () => shown(file))),
      });

  const placed = <Item extends { file: string }>({ file, ...item }: Item): Item =>
    ({ file: shown(file), ...item }) as Item;
  const sites = found.flatMap(each => each.sites).map(placed);
  const keepers = found.flatMap(each => each.keepers).map(placed);
  const warnings = found.flatMap(each => each.warnings);
  if (json) console.log(JSON.stringify({ sites, keepers, warnings }, null, 2));
  else
    console.log(
      [...sites.map(describeSite), ...warnings, summarise({ sites, keepers })].join('\n'),
    );

  const isWhole =
    sites.every(site => site.compiled === 'fully' || site.code === 'ignored') &&
    !found.some(each => each.hasFailed);
  return check && !isWhole ? 1 : 0;
}
