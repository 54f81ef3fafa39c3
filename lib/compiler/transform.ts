import { importsPackage, mayHoldSites } from '../source/glance';
import type { Imports, ModuleGraph } from '../source/modules/graph';
import { parseModule } from '../source/syntax/parse';
import { Resolver } from '../source/values/resolver';
import { NEEDS_CODE, reason } from '../support/messages/compiler';
import { askForNames } from './read/names';
import type { Settings } from './read/reading';
import { positionOf, type Compiled, type Position, type Transformed } from './results';
import { findAndRead, lowerAndPrint } from './steps';

export interface TransformOptions {
  /** Its extension tells the language, and the source map names it. */
  readonly filename?: string | undefined;
  /** Take an enum and an `as const` literal at their word, that they never change. By default, `true`. */
  readonly trustConstants?: boolean | undefined;
}

export const unchanged = (code: string): Compiled => ({
  code,
  map: null,
  sites: [],
  warnings: [],
  keepers: [],
});

/** The module works without the compiler, so nothing here may fail a build. */
function leftAsItIs(code: string, error: unknown): Compiled {
  const { loc = { line: 1, column: 0 }, message } = error as Error & { loc?: Position };
  const warning = { ...positionOf(loc), ...reason('unreadable-module', message) };
  return { ...unchanged(code), warnings: importsPackage(code) ? [warning] : [], hasFailed: true };
}

/**
 * Compiles the matches in one module. It runs none of its code, and reads no other.
 * @signature transform(source: string, options?: { filename?: string; trustConstants?: boolean }): Transformed
 */
export function transform(source: string, options: TransformOptions = {}): Transformed {
  if (typeof source !== 'string') throw new TypeError(NEEDS_CODE);
  const { filename: file = 'module', trustConstants = true } = options;
  const { code, map, sites, warnings } = mayHoldSites(source)
    ? compileNow({ code: source, file, settings: { trustConstants } })
    : unchanged(source);
  return { code, map, sites, warnings };
}

export interface Job {
  readonly code: string;
  readonly file: string;
  readonly settings: Settings;
  /** Without these, it sees no other module. */
  readonly graph?: ModuleGraph;
  readonly imports?: Imports;
}

/** For a host whose resolver answers at once. */
export function compileNow({ code, file, settings, graph, imports }: Job): Compiled {
  try {
    const module = graph?.parse(code, file) ?? parseModule(code, file);
    return lowerAndPrint(findAndRead(module, new Resolver(module, imports, settings), settings));
  } catch (error) {
    return leftAsItIs(code, error);
  } finally {
    graph?.release(file);
  }
}

/** For a host whose resolver gives promises. It loads the modules that the patterns name, and then reads the sites. */
export async function compileLater(job: Required<Job>): Promise<Compiled> {
  const { code, file, settings, graph, imports } = job;
  try {
    const module = graph.parse(code, file);
    const resolver = (): Resolver => new Resolver(module, imports, settings);
    do askForNames(module, resolver());
    while (await imports.catchUp());
    // Reading seldom meets a name that was not asked for, such as one inside a shared literal.
    for (;;) {
      const read = findAndRead(module, resolver(), settings);
      if (!(await imports.catchUp())) return lowerAndPrint(read);
    }
  } catch (error) {
    return leftAsItIs(code, error);
  } finally {
    graph.release(file);
  }
}
