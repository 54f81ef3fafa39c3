import { PACKAGE } from '../syntax/names';
import type { SourceMap } from '../transform';
import { fileCompiler, type Options } from './options';

export interface RollupPlugin {
  name: string;
  transform: (
    this: { warn(message: string): void },
    code: string,
    id: string,
  ) => { code: string; map: SourceMap | null } | undefined;
}

export interface VitePlugin extends RollupPlugin {
  enforce: 'post';
  config: () => { optimizeDeps: { include: string[] } };
}

/** The plugin for Rollup and Rolldown. */
export function rollup(options?: Options): RollupPlugin {
  const compiler = fileCompiler(options);
  return {
    name: PACKAGE,
    transform(code, id) {
      const [file] = id.split('?');
      if (!compiler.accepts(file)) return undefined;
      const result = compiler.compile(code, file, message => this.warn(message));
      return result && { code: result.code, map: result.map };
    },
  };
}

/** The plugin for Vite. */
export const vite = (options?: Options): VitePlugin => ({
  ...rollup(options),
  // After Vue and Svelte have made their files into JavaScript.
  enforce: 'post',
  // The dev server's scan cannot see the import that the compiler adds, and would reload the page for it.
  config: () => ({ optimizeDeps: { include: [PACKAGE, `${PACKAGE}/runtime`] } }),
});
