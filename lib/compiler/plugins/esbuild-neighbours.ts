// In esbuild the first plugin that loads a file is the only one. To load a file ourselves would switch
// off a later plugin for it, such as one that runs React Compiler, so those are asked first.

import type { Build, EsbuildPlugin, Filter, Load } from './esbuild-api';

/** Gives a function that loads a file as the plugins after ours would. It must be called during set-up. */
export function laterLoaders(build: Build, ours: EsbuildPlugin): Load {
  const plugins = (build.initialOptions?.plugins ?? []) as readonly EsbuildPlugin[];
  const loaders: [Filter, Load][] = [];
  const index = plugins.findIndex(({ setup }) => setup === ours.setup);
  for (const plugin of index < 0 ? [] : plugins.slice(index + 1)) {
    const { setup } = plugin;
    // esbuild has no way to see another plugin's callbacks, but to watch it set them up.
    Reflect.set(plugin, 'setup', (theirs: Build) => {
      plugin.setup = setup;
      const onLoad: Build['onLoad'] = (filter, load) => {
        loaders.push([filter, load]);
        theirs.onLoad(filter, load);
      };
      return setup({ ...theirs, onLoad });
    });
  }

  return async args => {
    for (const [{ filter, namespace }, load] of loaders) {
      const takes = (namespace || 'file') === 'file' && args.path.search(filter) >= 0;
      const loaded = takes ? await load(args) : undefined;
      if (loaded?.contents !== undefined || (loaded && 'errors' in loaded)) return loaded;
    }
    return undefined;
  };
}
