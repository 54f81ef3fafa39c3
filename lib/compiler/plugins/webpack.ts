import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Compiler } from './core';
import { keyOf, reportOf, type Bundler } from './loader';
import { isScript, type Options } from './options';
import { withRuntime } from './webpack-externals';

interface Configured extends Bundler {
  readonly options: { externals?: unknown; module: { rules: unknown[] } };
}

export interface WebpackPlugin {
  apply(compiler: Configured): void;
}

/**
 * The plugin for webpack and Rspack.
 * @signature webpack(options?: Options): Plugin
 */
export function webpack(options: Options = {}): WebpackPlugin {
  const { accepts } = new Compiler(options);
  // It becomes part of a module's name, so a cache that was filled under other options is not used.
  const version = createHash('sha256').update(keyOf(options)).digest('hex').slice(0, 8);
  const ruleFor = (enforce: string, name: string): object => ({
    enforce,
    test: (file: string) => accepts(file) || (!!options.report && isScript(file)),
    use: [{ loader: join(__dirname, `${name}.cjs`), options, ident: `qo-${name}-${version}` }],
  });
  return {
    apply(bundler) {
      const { module, externals } = bundler.options;
      // Loaders run from the last to the first.
      module.rules.push(ruleFor('pre', 'first-loader'), ruleFor('post', 'second-loader'));
      if (externals) bundler.options.externals = withRuntime(externals);
      if (options.report) reportOf(bundler);
    },
  };
}
