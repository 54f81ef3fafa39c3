import type { SourceMap, Transformed } from '../results';
import { PACKAGE } from '../syntax/names';
import { importsPackage, type Linked } from '../transform';
import { fileCompiler, type FileCompiler, type Options } from './options';

interface Context {
  /** In Vite, the client's or the server's. Each resolves in its own way. */
  readonly environment?: { readonly name: string };
  warn(message: string): void;
  addWatchFile?(file: string): void;
  resolve?(
    specifier: string,
    importer: string,
    options: { custom: Record<string, object> },
  ): Promise<{ id: string; external?: boolean | string } | null>;
}

interface Compiled {
  code: string;
  map: SourceMap | null;
  meta: Record<string, { dependencies: readonly string[] }>;
}

export interface RollupPlugin {
  name: string;
  buildStart: (options: { plugins?: readonly unknown[] }) => void;
  watchChange: () => void;
  shouldTransformCachedModule: (module: { meta: Record<string, unknown> }) => true | undefined;
  transform: (
    this: Context,
    code: string,
    id: string,
  ) => Compiled | undefined | Promise<Compiled | undefined>;
}

const isCommonJsPlugin = (plugin: unknown): boolean =>
  (plugin as { name?: string }).name === 'commonjs';

const toCompiled = (result: (Transformed & Partial<Linked>) | undefined): Compiled | undefined =>
  result && {
    code: result.code,
    map: result.map,
    meta: { [PACKAGE]: { dependencies: result.dependencies ?? [] } },
  };

export function rollupHooks(
  options: Options | undefined,
  onDependency?: (dependency: string, dependent: string) => void,
): RollupPlugin {
  const { accepts } = fileCompiler(options);
  const compilers = new Map<string | undefined, FileCompiler>();
  let custom = {};
  return {
    name: PACKAGE,
    buildStart({ plugins }) {
      compilers.clear();
      // To resolve an `import`, that plugin waits until the module is transformed. Two modules that
      // import each other would wait for ever.
      custom = plugins?.some(isCommonJsPlugin) ? { 'node-resolve': { isRequire: true } } : {};
    },
    watchChange: () => compilers.clear(),
    // A warm cache knows only the module's own text.
    shouldTransformCachedModule: ({ meta }) =>
      !!(meta as Partial<Compiled['meta']>)[PACKAGE]?.dependencies.length || undefined,
    transform(code, id) {
      const [file] = id.split('?');
      if (!accepts(file) || !importsPackage(code)) return undefined;
      const environment = this.environment?.name;
      if (!compilers.has(environment)) compilers.set(environment, fileCompiler(options));
      const compiler = compilers.get(environment)!;
      const warn = (message: string): void => this.warn(message);
      // Whoever calls the hook without a host gets the result at once.
      if (!this.resolve) return toCompiled(compiler.compile(code, file, warn));

      const resolve = async (specifier: string, importer: string): Promise<string | undefined> => {
        const found = await this.resolve!(specifier, importer, { custom });
        return found && !found.external ? found.id : undefined;
      };
      return compiler.link(code, file, warn, resolve).then(result => {
        for (const dependency of result?.dependencies ?? []) {
          this.addWatchFile?.(dependency);
          onDependency?.(dependency, file);
        }
        return toCompiled(result);
      });
    },
  };
}

/** The plugin for Rollup and Rolldown. */
export const rollup = (options?: Options): RollupPlugin => rollupHooks(options);
