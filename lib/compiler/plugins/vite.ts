import { PACKAGE } from '../syntax/names';
import type { Options } from './options';
import { rollupHooks, type RollupPlugin } from './rollup';

interface Environment {
  readonly moduleGraph: { onFileChange(file: string): void };
}

/** Before Vite 6, the server is its only environment. */
interface Server extends Environment {
  readonly environments?: Readonly<Record<string, Environment>>;
}

export interface VitePlugin extends Omit<RollupPlugin, 'watchChange'> {
  enforce: 'post';
  config: () => { optimizeDeps: { include: string[] } };
  configureServer: (server: Server) => void;
  watchChange: (file: string) => void;
}

/** The plugin for Vite. */
export function vite(options?: Options): VitePlugin {
  /** For each file, the modules whose compiled code rests on it. */
  const dependents = new Map<string, Set<string>>();
  const plugin = rollupHooks(options, (file, dependent) =>
    dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(dependent)),
  );
  let environments: readonly Environment[] = [];
  return {
    ...plugin,
    // After Vue and Svelte have made their files into JavaScript.
    enforce: 'post',
    // The dev server's scan cannot see the import that the compiler adds, and would reload the page for it.
    config: () => ({ optimizeDeps: { include: [PACKAGE, `${PACKAGE}/runtime`] } }),
    configureServer(server) {
      environments = Object.values(server.environments ?? { server });
    },
    watchChange(file) {
      plugin.watchChange();
      // The dev server would keep an importer's transformed code, and only renew the URLs in it.
      for (const dependent of dependents.get(file) ?? [])
        for (const { moduleGraph } of environments) moduleGraph.onFileChange(dependent);
    },
  };
}
