// The compiler's steps, in order. `syntax/` has parsed the module and found its scopes.
//
//   find    the calls that are sites
//   read    each site as clauses, and each pattern as the planner's rows; `resolve/` says what names are
//   lower   the planner's trees to statements and expressions, as data
//   print   those into the module's text, with a source map

import type { CallExpression, Node } from '@babel/types';
import { QoError } from '../support/errors';
import { lowerModule } from './lower/module';
import { printModule } from './print/module';
import { Doubt } from './read/chain';
import type { Reading } from './read/reading';
import { whyPartly } from './read/reason';
import { needlessCalls } from './read/shared-patterns';
import { entryOf, readSite, type Site as ReadSite } from './read/site';
import type { Resolver } from './resolve/resolver';
import { positionOf, type Site, type Transformed, type Warning } from './results';
import type { SourceModule } from './syntax/parse';
import { within } from './syntax/ranges';

export interface ReadModule {
  readonly reading: Reading;
  /** The sites that will be compiled. */
  readonly compiled: readonly ReadSite[];
  readonly needless: readonly CallExpression[];
  readonly sites: Site[];
  readonly warnings: Warning[];
}

/** It is repeated when more of the module's imports have been loaded. */
export function findAndRead(module: SourceModule, resolver: Resolver): ReadModule {
  const { scopes, code } = module;
  const found = scopes.calls
    .flatMap(path => {
      const entry = entryOf(path, scopes);
      return entry ? { entry, path, start: path.node.start! } : [];
    })
    .sort((a, b) => a.start - b.start);
  const holdsSite = (node: Node): boolean => within(found, node.start!, node.end!).length > 0;
  const reading = { module, resolver, holdsSite };

  const compiled: ReadSite[] = [];
  const sites: Site[] = [];
  const warnings: Warning[] = [];
  for (const { entry, path } of found) {
    const { line, column } = positionOf(path.node.loc!.start);
    try {
      const site = readSite(entry, path, reading);
      const reason = whyPartly(site, code);
      compiled.push(site);
      sites.push(
        reason ? { line, column, compiled: 'partly', reason } : { line, column, compiled: 'fully' },
      );
    } catch (error) {
      if (error instanceof QoError) warnings.push({ line, column, message: error.message });
      else if (!(error instanceof Doubt)) throw error;
      sites.push({ line, column, compiled: 'no', reason: error.message });
    }
  }
  const needless = needlessCalls(reading, new Set(compiled.map(({ path }) => path.node)));
  return { reading, compiled, needless, sites, warnings };
}

export function lowerAndPrint({
  reading,
  compiled,
  needless,
  sites,
  warnings,
}: ReadModule): Transformed {
  const { module } = reading;
  if (!compiled.length && !needless.length)
    return { code: module.code, map: null, sites, warnings };
  const lowered = lowerModule(compiled, needless, reading);
  const { code, mappings } = printModule(module, lowered);
  const map = {
    version: 3 as const,
    sources: [module.file],
    sourcesContent: [module.code],
    names: [],
    mappings,
  };
  return { code, map, sites, warnings };
}
