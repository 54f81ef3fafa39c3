// The two passes of the plugins for Rollup and Vite. The first takes scripts as the user wrote them. The
// second takes what other plugins have made into scripts, such as Vue and Svelte files.

import { existsSync } from 'node:fs';
import { importsPackage, PACKAGE } from '../../source/glance';
import { NOT_COUNTED_IN_NUXT, reason } from '../../support/messages/compiler';
import type { SourceMap } from '../results';
import { Compiler, type Input, type Output } from './core';
import { asksForAsset, isScript, type Options } from './options';
import { Report } from './report';
import { runtimeHooks } from './rollup-runtime';

export interface Context {
  /** In Vite, the client's or the server's. Each resolves in its own way. */
  readonly environment?: { readonly name: string };
  warn(message: string): void;
  addWatchFile?(file: string): void;
  getCombinedSourcemap?(): object;
  getModuleInfo?(id: string): object | null;
  resolve?(
    specifier: string,
    importer: string | undefined,
    options: { custom: Record<string, object> },
  ): Promise<{ id: string; external?: boolean | string } | null>;
}

interface Transformed {
  code: string;
  map: SourceMap | null;
  meta: Record<string, { dependencies: readonly string[] }>;
}

export type Transform = (
  this: Context,
  code: string,
  id: string,
  details?: object,
) => Transformed | undefined | Promise<Transformed | undefined>;

/** What both passes need to know of a build. */
export interface Build {
  readonly plugins: readonly unknown[];
  /** Its output options, as the user gave them. */
  readonly output: unknown;
}

export const nameOfPlugin = (plugin: unknown): string =>
  String((plugin as { name?: unknown } | null | undefined)?.name);

/** These check the types of the text that they are handed, or write its declarations. */
const NEEDS_OWN_TEXT = /^(rpt2|rolldown-plugin-dts)/;

const CODE_TYPES = [undefined, 'js', 'jsx', 'ts', 'tsx'];

/** Vite's dev server throws when it is asked for a module's attributes. */
function hasTypeAttribute(context: Context, id: string): boolean {
  const info = context.getModuleInfo?.(id) ?? {};
  return (
    Object.hasOwn(info, 'attributes') &&
    !!(info as { attributes: { type?: string } }).attributes.type
  );
}

function isCode(context: Context, id: string, details: { moduleType?: string } = {}): boolean {
  return (
    !asksForAsset(id) && CODE_TYPES.includes(details.moduleType) && !hasTypeAttribute(context, id)
  );
}

export class Passes {
  traits: Pick<Input, 'hasCoverage' | 'cacheIgnoresImports'> = {};
  onDependency: ((dependency: string, dependent: string) => void) | undefined;
  readonly #shared: Compiler;
  readonly #compilers = new Map<string | undefined, Compiler>();
  /** The modules that the first pass is done with. */
  readonly #done = new Set<string>();
  /** The files that imported the package when a pass saw them, and those that did in the end. */
  readonly #importers = { seen: new Set<string>(), final: new Set<string>() };
  #custom = {};
  #pluginNames: readonly string[] = [];

  constructor(
    options: Options | undefined,
    readonly report = options?.report ? new Report() : undefined,
  ) {
    this.#shared = new Compiler(options);
  }

  /** Other files may have changed. */
  forget(): void {
    for (const compiler of this.#compilers.values()) compiler.forget();
  }

  begin(plugins: readonly unknown[] = []): void {
    this.forget();
    this.#pluginNames = plugins.map(nameOfPlugin);
    // To resolve an `import`, that plugin waits until the module is transformed. Two modules that
    // import each other would wait for ever.
    const hasCommonJs = this.#pluginNames.includes('commonjs');
    this.#custom = hasCommonJs ? { 'node-resolve': { isRequire: true } } : {};
  }

  /** Prints the report's summary. */
  end(): void {
    const { report } = this;
    const hasPlugin = (name: RegExp): boolean => this.#pluginNames.some(each => name.test(each));
    // A build that only writes declarations is shown no code.
    if (!report || (hasPlugin(/^rolldown-plugin-dts/) && !report.hasSites)) return;
    const { seen, final } = this.#importers;
    for (const file of final)
      if (!seen.has(file) && existsSync(file) && !file.endsWith('.html'))
        report.note(`${file}\0import`, {
          sites: [],
          keepers: [{ file, line: 1, column: 1, ...reason('imported-later') }],
        });
    final.clear();
    report.end(hasPlugin(/^nuxt:/) && hasPlugin(/^vite:/) ? NOT_COUNTED_IN_NUXT : '');
  }

  /** Whether a cached module must be compiled again. The cache tracks neither its imports nor its report. */
  mustRepeat({ meta }: { meta: Record<string, unknown> }): true | undefined {
    const ours = (meta as Partial<Transformed['meta']>)[PACKAGE];
    return !!this.report || !!ours?.dependencies.length || undefined;
  }

  /** A plugin of its own, which goes before all others. */
  first({ plugins, output }: Build): object {
    const waits = plugins.some(plugin => NEEDS_OWN_TEXT.test(nameOfPlugin(plugin)));
    const transform = this.#pass((id, file) => {
      this.#done.delete(id);
      return !waits && isScript(file);
    }, true);
    return {
      name: `${PACKAGE}:first`,
      transform: { order: 'pre', handler: transform },
      ...runtimeHooks(output, id => this.report && this.#importers.final.add(id.split('?')[0])),
    };
  }

  second(): Transform {
    return this.#pass(id => !this.#done.has(id), false);
  }

  #pass(takes: (id: string, file: string) => boolean, isFirst: boolean): Transform {
    const run = (
      context: Context,
      ...[code, id, details]: Parameters<Transform>
    ): ReturnType<Transform> => {
      const [file] = id.split('?');
      if (this.report && importsPackage(code)) this.#importers.seen.add(file);
      if (!takes(id, file)) return undefined;
      if (isFirst) this.#done.add(id);
      if (!this.#shared.wants(code, file) || !isCode(context, id, details)) return undefined;
      const input = {
        code,
        file,
        ...this.traits,
        earlierMap: () => context.getCombinedSourcemap?.(),
      };
      const finish = (output: Output): Transformed | undefined =>
        // Another plugin may yet turn it into a language that can be read.
        isFirst && output.hasFailed
          ? void this.#done.delete(id)
          : this.#finish(context, id, output);
      // Whoever calls the hook without a host gets the result at once.
      return context.resolve
        ? this.#compile(context, input).then(finish)
        : finish(new Compiler(this.#shared.options).compileNow(input));
    };
    return function (...args) {
      return run(this, ...args);
    };
  }

  #compile(context: Context, input: Input): Promise<Output> {
    const name = context.environment?.name;
    if (!this.#compilers.has(name)) this.#compilers.set(name, new Compiler(this.#shared.options));
    return this.#compilers.get(name)!.compile(input, async (specifier, importer) => {
      const found = await context.resolve!(specifier, importer, { custom: this.#custom });
      return found && !found.external ? found.id : undefined;
    });
  }

  #finish(context: Context, id: string, output: Output): Transformed | undefined {
    const { code, map, dependencies, warnings } = output;
    for (const warning of warnings) context.warn(warning);
    this.report?.note(id, output);
    if (!map) return undefined;
    for (const dependency of dependencies) {
      context.addWatchFile?.(dependency);
      this.onDependency?.(dependency, id.split('?')[0]);
    }
    return { code, map, meta: { [PACKAGE]: { dependencies } } };
  }
}
