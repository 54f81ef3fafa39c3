// The compiler's steps, in order. `lib/source` has parsed the module and found its scopes.
//
//   find    the calls that are sites
//   read    each site as clauses, and each pattern as the planner's rows; the resolver says what names are
//   lower   the planner's trees to statements and expressions, as data
//   print   those into the module's text, with a source map

import type { CallExpression, Node } from '@babel/types';
import { mayHoldSites } from '../source/glance';
import type { SourceModule } from '../source/syntax/parse';
import { within } from '../source/syntax/ranges';
import type { Resolver } from '../source/values/resolver';
import { QoError } from '../support/errors';
import { reason } from '../support/messages/compiler';
import { GaveUp, type Reason } from '../support/messages/reasons';
import { lowerModule } from './lower/module';
import { printModule } from './print/module';
import { entryOf, hiddenName } from './read/entry';
import { explainedImports, explainedIn } from './read/explained';
import {
  mentionsIn,
  needlessAliases,
  whyKept,
  type IsKept,
  type Mention,
} from './read/library-uses';
import type { Reading, Settings } from './read/reading';
import { whyPartly } from './read/reason';
import { needlessCalls } from './read/shared-patterns';
import { readSite, type Site as ReadSite } from './read/site';
import { positionOf, type Compiled, type Site, type Warning } from './results';

export interface ReadModule {
  readonly reading: Reading;
  /** The sites that will be compiled. */
  readonly compiled: readonly ReadSite[];
  readonly needless: readonly CallExpression[];
  readonly mentions: readonly Mention[];
  readonly sites: Site[];
  readonly warnings: Warning[];
}

export function findAndRead(
  module: SourceModule,
  resolver: Resolver,
  settings: Settings,
): ReadModule {
  const { scopes, code } = module;
  // A report reads every module, and that must not change which are compiled.
  const isCompiled = !settings.findsKeepers || mayHoldSites(code);
  const found = (isCompiled ? scopes.calls : [])
    .flatMap(path => {
      const entry = entryOf(path, module, resolver);
      return entry ? { entry, path, start: path.node.start! } : [];
    })
    .sort((a, b) => a.start - b.start);
  const holdsSite = (node: Node): boolean => within(found, node.start!, node.end!).length > 0;
  const reading = {
    module,
    resolver,
    settings,
    holdsSite,
    explained: explainedIn(module, resolver),
  };

  const compiled: ReadSite[] = [];
  const sites: Site[] = [];
  const warnings: Warning[] = [];
  for (const { entry, path } of found) {
    // Of a call in a template, only the name is the user's own text.
    const { loc } = entry === 'hidden' ? hiddenName(path.node.callee, module)! : path.node;
    const { line, column } = positionOf(loc!.start);
    const note = (verdict: Site['compiled'], why: Reason | undefined): unknown =>
      sites.push({
        line,
        column,
        compiled: verdict,
        ...(why && { code: why.code, reason: why.message }),
      });
    try {
      const site = readSite(entry, path, reading);
      const why = whyPartly(site, code);
      compiled.push(site);
      note(why ? 'partly' : 'fully', why);
    } catch (error) {
      if (!(error instanceof GaveUp || error instanceof QoError)) throw error;
      const why = error instanceof GaveUp ? error.reason : reason('invalid-pattern', error.message);
      if (error instanceof QoError) warnings.push({ line, column, ...why });
      note('no', why);
    }
  }
  for (const { start, end, loc } of explainedImports(reading))
    warnings.push({
      ...positionOf(loc!.start),
      ...reason('explained-import', code.slice(start!, end!)),
    });
  const calls = new Set(compiled.map(({ path }) => path.node));
  const needless = isCompiled && !settings.hasCoverage ? needlessCalls(reading, calls) : [];
  const mentions = settings.findsKeepers ? mentionsIn(reading) : [];
  return { reading, compiled, needless, mentions, sites, warnings };
}

function print({ reading, compiled, needless }: ReadModule): {
  code: string;
  mappings?: string;
  isKept: IsKept;
} {
  const { module, settings } = reading;
  if (!compiled.length && !needless.length) return { code: module.code, isKept: () => true };
  const lowered = lowerModule(compiled, needless, reading);
  const printed = printModule(module, lowered, settings);
  // Only the printed text shows which names are still in use.
  const aliases = settings.hasCoverage ? [] : needlessAliases(reading, printed.isKept);
  return aliases.length ? printModule(module, lowered, settings, aliases) : printed;
}

export function lowerAndPrint(read: ReadModule): Compiled {
  const { reading, needless, mentions, sites, warnings } = read;
  const { module } = reading;
  const { code, mappings, isKept } = print(read);
  const keepers = mentions.flatMap(mention => {
    const why = whyKept(mention, needless, reading, isKept);
    return why ? { ...positionOf(mention.node.loc!.start), ...why } : [];
  });
  if (mappings === undefined) return { code, map: null, sites, warnings, keepers };
  const sources = { sources: [module.file], sourcesContent: [module.code] };
  return { code, map: { version: 3, ...sources, names: [], mappings }, sites, warnings, keepers };
}
