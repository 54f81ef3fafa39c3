import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foldersAbove } from '../../source/files/paths';
import { PACKAGE, RUNTIME } from '../../source/glance';
import type { Options } from './options';
import { sharedHooks, type SharedHooks } from './rollup';
import { nameOfPlugin, Passes } from './rollup-passes';

interface Environment {
  readonly moduleGraph: { onFileChange(file: string): void };
}

/** Before Vite 6, the server is its only environment. */
interface Server extends Environment {
  readonly environments?: Readonly<Record<string, Environment>>;
}

interface TestConfig {
  readonly coverage?: { readonly enabled?: boolean };
  readonly fsModuleCache?: boolean;
  readonly experimental?: { readonly fsModuleCache?: boolean };
}

interface ResolvedConfig {
  readonly plugins: readonly unknown[];
  readonly build: { readonly rollupOptions?: { readonly output?: unknown } };
}

interface WorkerPlugin extends Omit<SharedHooks, 'buildEnd'> {
  enforce: 'post';
  configResolved: (config: ResolvedConfig) => void;
}

export interface VitePlugin extends WorkerPlugin, SharedHooks {
  config: (config?: { root?: string }) => {
    optimizeDeps: { include: string[] };
    worker: { plugins: () => WorkerPlugin[] };
  };
  configureServer: (server: Server) => void;
  configureVitest: (context: { vitest: { config: TestConfig } }) => void;
  watchChange: (file: string) => void;
}

function hooksOf(passes: Passes): WorkerPlugin & SharedHooks {
  return {
    ...sharedHooks(passes),
    // The second pass comes after Vue and Svelte have made their files into JavaScript.
    enforce: 'post',
    // A plugin has one place in the list, so the first pass joins it as another.
    configResolved({ plugins, build }) {
      const first = passes.first({ plugins, output: build.rollupOptions?.output });
      (plugins as unknown[]).unshift(first);
      if (plugins.some(plugin => nameOfPlugin(plugin) === 'vite:istanbul'))
        passes.traits = { hasCoverage: true };
    },
  };
}

const isInstalledFor = (root: string): boolean =>
  [...foldersAbove(resolve(root, 'index.html'))].some(folder =>
    existsSync(join(folder, 'node_modules', PACKAGE)),
  );

/**
 * The plugin for Vite and Vitest.
 * @signature vite(options?: Options): Plugin
 */
export function vite(options?: Options): VitePlugin {
  const passes = new Passes(options);
  /** For each file, the modules whose compiled code rests on it. */
  const dependents = new Map<string, Set<string>>();
  passes.onDependency = (file, dependent) =>
    dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(dependent));
  let environments: readonly Environment[] = [];

  // A worker is bundled apart, in the midst of the build that the report is of.
  const forWorker = (): WorkerPlugin[] => [
    Object.assign(hooksOf(new Passes(options, passes.report)), { buildEnd() {} }),
  ];

  return {
    ...hooksOf(passes),
    config: ({ root = '.' } = {}) => ({
      // The dev server's scan cannot see the import that the compiler adds, and would reload the page for it.
      optimizeDeps: { include: isInstalledFor(root) ? [PACKAGE, RUNTIME] : [] },
      worker: { plugins: forWorker },
    }),
    configureServer(server) {
      environments = Object.values(server.environments ?? { server });
    },
    configureVitest({ vitest: { config } }) {
      passes.traits = {
        hasCoverage: !!config.coverage?.enabled,
        cacheIgnoresImports: !!(config.fsModuleCache ?? config.experimental?.fsModuleCache),
      };
    },
    watchChange(file) {
      passes.forget();
      // The dev server would keep an importer's transformed code, and only renew the URLs in it.
      for (const dependent of dependents.get(file) ?? [])
        for (const { moduleGraph } of environments) moduleGraph.onFileChange(dependent);
    },
  };
}
