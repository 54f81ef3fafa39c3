import { Imports, type Host, type ModuleGraph } from './resolve/graph';
import { Resolver } from './resolve/resolver';
import { positionOf, type Position, type Transformed } from './results';
import { findAndRead, lowerAndPrint, type ReadModule } from './steps';
import { PACKAGE } from './syntax/names';
import { parseModule, type SourceModule } from './syntax/parse';

export interface TransformOptions {
  /** Its extension tells the language, and the source map names it. */
  readonly filename?: string | undefined;
  /** Take an enum and an `as const` literal at their word, that they never change. By default, `true`. */
  readonly trustConstants?: boolean | undefined;
}

const IMPORT = new RegExp(`from\\s*['"]${PACKAGE}['"]`);

export const importsPackage = (code: string): boolean => IMPORT.test(code);

const unchanged = (code: string): Transformed => ({ code, map: null, sites: [], warnings: [] });

/** The module works without the compiler, so nothing here may fail a build. */
function leftAsItIs(code: string, error: unknown): Transformed {
  const { loc = { line: 1, column: 0 }, message } = error as Error & { loc?: Position };
  const warning = { ...positionOf(loc), message: `The module is left as it is: ${message}` };
  return { ...unchanged(code), warnings: [warning] };
}

/** Compiles the matches in one ES module. It runs none of its code, and reads no other. */
export function transform(code: string, options: TransformOptions = {}): Transformed {
  if (typeof code !== 'string') throw new TypeError('transform() needs the code as a string.');
  const { filename = 'module', trustConstants = true } = options;
  if (!importsPackage(code)) return unchanged(code);
  try {
    const module = parseModule(code, filename);
    return lowerAndPrint(findAndRead(module, new Resolver(undefined, trustConstants)));
  } catch (error) {
    return leftAsItIs(code, error);
  }
}

export interface Linked extends Transformed {
  /** The other files that the result rests on. */
  readonly dependencies: readonly string[];
}

/** Reads a module, loads what its names lead to, and reads it again, until nothing is missing. */
async function readLinked(
  module: SourceModule,
  imports: Imports,
  trusts: boolean,
): Promise<ReadModule> {
  for (;;) {
    const resolver = new Resolver(imports, trusts);
    const read = findAndRead(module, resolver);
    if (!(await imports.catchUp())) return read;
    do {
      const further = new Resolver(imports, trusts);
      for (const asked of resolver.asked) further.evaluate(asked.node, asked.module);
    } while (await imports.catchUp());
  }
}

/** The same for a plugin whose host can find the modules that this one imports. */
export async function transformLinked(
  code: string,
  { filename = 'module', trustConstants = true }: TransformOptions,
  graph: ModuleGraph,
  host: Host,
): Promise<Linked> {
  if (!importsPackage(code)) return { ...unchanged(code), dependencies: [] };
  try {
    const module = graph.parse(code, filename);
    const imports = new Imports(graph, host);
    const read = await readLinked(module, imports, trustConstants);
    imports.consulted.delete(filename);
    return { ...lowerAndPrint(read), dependencies: [...imports.consulted] };
  } catch (error) {
    return { ...leftAsItIs(code, error), dependencies: [] };
  }
}
