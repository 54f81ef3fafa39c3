import type { Node, Program } from '@babel/types';
import { QoError } from '../support/errors';
import { Doubt } from './read/chain';
import type { Constants } from './read/pattern-reader';
import { whyPartly } from './read/reason';
import { entryOf, readSite, type Site as ReadSite } from './read/site';
import { PACKAGE } from './syntax/names';
import { parseModule } from './syntax/parse';
import { Scopes } from './syntax/scopes';
import { ModuleWriter } from './write/module-writer';
import { place } from './write/placement';
import { render } from './write/text';

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Site extends Position {
  readonly compiled: 'fully' | 'partly' | 'no';
  /** Why it is not compiled fully. */
  readonly reason?: string;
}

/** A module that cannot be parsed, or a pattern that is sure to throw. */
export interface Warning extends Position {
  readonly message: string;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Transformed {
  readonly code: string;
  /** `null` if the code is unchanged. */
  readonly map: SourceMap | null;
  readonly sites: Site[];
  readonly warnings: Warning[];
}

export interface TransformOptions {
  /** Its extension tells the language, and the source map names it. */
  readonly filename?: string | undefined;
}

const IMPORT = new RegExp(`from\\s*['"]${PACKAGE}['"]`);

const positionOf = ({ line, column }: Position): Position => ({ line, column: column + 1 });

const isImport = (node: Node): boolean =>
  node.type === 'ImportDeclaration' && node.source.value === PACKAGE;

function compile(program: Program, code: string, filename: string): Transformed {
  const scopes = new Scopes(program);
  const constants: Constants = new Map();
  const compiled: ReadSite[] = [];
  const sites: Site[] = [];
  const warnings: Warning[] = [];

  const found = scopes.calls.flatMap(path => {
    const entry = entryOf(path, scopes);
    return entry ? { entry, path } : [];
  });
  for (const { entry, path } of found.sort((a, b) => a.path.node.start! - b.path.node.start!)) {
    const position = positionOf(path.node.loc!.start);
    try {
      const site = readSite(entry, path, scopes, constants);
      const reason = whyPartly(site, scopes, code);
      compiled.push(site);
      const { line, column } = position;
      sites.push(
        reason ? { line, column, compiled: 'partly', reason } : { line, column, compiled: 'fully' },
      );
    } catch (error) {
      if (error instanceof QoError) warnings.push({ ...position, message: error.message });
      else if (!(error instanceof Doubt)) throw error;
      sites.push({ ...position, compiled: 'no', reason: error.message });
    }
  }
  if (!compiled.length) return { code, map: null, sites, warnings };

  const module = new ModuleWriter(code, scopes);
  module.setEdits(compiled.flatMap((site, index) => place(site, index, module)));
  const cut = program.body.find(isImport)!.end!;
  const [before, after] = [module.copyRange(0, cut), module.copyRange(cut, code.length)];
  const { code: output, mappings } = render(before + module.prelude() + after, code);
  const map = {
    version: 3 as const,
    sources: [filename],
    sourcesContent: [code],
    names: [],
    mappings,
  };
  return { code: output, map, sites, warnings };
}

/** Compiles the matches in one ES module. It runs none of its code, and reads no other. */
export function transform(code: string, options: TransformOptions = {}): Transformed {
  if (typeof code !== 'string') throw new TypeError('transform() needs the code as a string.');
  const { filename = 'module' } = options;
  const unchanged = { code, map: null, sites: [], warnings: [] };
  if (!IMPORT.test(code)) return unchanged;
  try {
    return compile(parseModule(code, filename), code, filename);
  } catch (error) {
    // The module works without the compiler, so nothing here may fail a build.
    const { loc = { line: 1, column: 0 }, message } = error as Error & { loc?: Position };
    const warning = { ...positionOf(loc), message: `The module is left as it is: ${message}` };
    return { ...unchanged, warnings: [warning] };
  }
}
