// Before 1.5, `bun run` lets no plugin pass a file on, and takes all that a plugin gives for an ES module. So
// there the plugin must know beforehand which files it wants, and only ES modules can be among them.

import { readFileSync } from 'node:fs';
import { filesUnder, rootOf } from '../../source/files/listing';
import { mayHoldSites } from '../../source/glance';
import { parseModule } from '../../source/syntax/parse';
import { isEsModule } from '../../source/syntax/requires';
import { reason } from '../../support/messages/compiler';
import { unlessItThrows } from '../../support/unless-it-throws';
import { passedOver, type Compiler } from './core';
import type { Build } from './esbuild-api';
import { isScript } from './options';
import type { Report } from './report';

export function isOldBunRuntime(build: Build): boolean {
  const [major, minor] = (process.versions.bun ?? '').split('.').map(Number);
  return major === 1 && minor < 5 && !build.onStart;
}

/** Matches the paths of the project's ES modules that may hold a site. */
export function filterOfModules(compiler: Compiler, report: Report | undefined): RegExp {
  const wanted = filesUnder([rootOf(process.cwd())]).filter(file => {
    const code = isScript(file) && compiler.accepts(file) ? readFileSync(file, 'utf8') : '';
    if (!mayHoldSites(code)) return false;
    if (unlessItThrows(() => isEsModule(parseModule(code, file).program))) return true;
    report?.note(file, passedOver(code, file, reason('old-bun')));
    return false;
  });
  const paths = wanted.map(file => file.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^(?:${paths.join('|')})$`);
}
