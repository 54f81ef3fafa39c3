import { PACKAGE } from '../../source/glance';
import type { Options } from './options';
import { Passes, type Transform } from './rollup-passes';

export interface SharedHooks {
  name: string;
  buildStart: (options: { plugins?: readonly unknown[] }) => void;
  buildEnd: () => void;
  shouldTransformCachedModule: (module: { meta: Record<string, unknown> }) => true | undefined;
  transform: Transform;
}

export interface RollupPlugin extends SharedHooks {
  options: <Given extends { plugins?: unknown }>(options: Given) => Given;
  watchChange: () => void;
}

export const sharedHooks = (passes: Passes): SharedHooks => ({
  name: PACKAGE,
  buildStart: ({ plugins }) => passes.begin(plugins),
  buildEnd: () => passes.end(),
  shouldTransformCachedModule: module => passes.mustRepeat(module),
  transform: passes.second(),
});

/**
 * The plugin for Rollup and Rolldown.
 * @signature rollup(options?: Options): Plugin
 */
export function rollup(options?: Options): RollupPlugin {
  const passes = new Passes(options);
  const added = new WeakSet<object>();
  return {
    ...sharedHooks(passes),
    options(given) {
      // In watch mode the hook may be handed its own result.
      const plugins = [given.plugins].flat(9).filter(plugin => !added.has(plugin as object));
      const first = passes.first({ plugins, output: (given as { output?: unknown }).output });
      added.add(first);
      return { ...given, plugins: [first, ...plugins] };
    },
    watchChange: () => passes.forget(),
  };
}
