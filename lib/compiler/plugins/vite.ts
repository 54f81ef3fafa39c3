import { PACKAGE } from '../syntax/names';
import type { Options } from './options';
import { rollup, type RollupPlugin } from './rollup';

export interface VitePlugin extends RollupPlugin {
  enforce: 'post';
  config: () => { optimizeDeps: { include: string[] } };
}

/** The plugin for Vite. */
export const vite = (options?: Options): VitePlugin => ({
  ...rollup(options),
  // After Vue and Svelte have made their files into JavaScript.
  enforce: 'post',
  // The dev server's scan cannot see the import that the compiler adds, and would reload the page for it.
  config: () => ({ optimizeDeps: { include: [PACKAGE, `${PACKAGE}/runtime`] } }),
});
