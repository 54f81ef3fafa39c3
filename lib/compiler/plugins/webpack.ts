import { join } from 'node:path';
import { fileCompiler, type FileCompiler, type Options } from './options';
import { joinMaps } from './source-maps';

export interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): Options;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object | string): void;
}

export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

const compilers = new WeakMap<Options, FileCompiler>();

/** A loader for webpack, Rspack and Turbopack. It takes the plugins' options. */
export function loader(this: LoaderContext, code: string, earlier?: object | string): void {
  const options = this.getOptions();
  if (!compilers.has(options)) compilers.set(options, fileCompiler(options));
  const compiler = compilers.get(options)!;
  const file = this.resourcePath;
  const result =
    compiler.accepts(file) && compiler.compile(code, file, text => this.emitWarning(Error(text)));
  if (!result) this.callback(null, code, earlier);
  else this.callback(null, result.code, earlier ? joinMaps(result.map!, earlier) : result.map!);
}

/** The plugin for webpack and Rspack. */
export function webpack(options: Options = {}): WebpackPlugin {
  const compiler = fileCompiler(options);
  const rule = {
    test: (file: string) => compiler.accepts(file),
    // After the other loaders, so that one that checks types sees the code as it was written.
    enforce: 'post',
    use: [{ loader: join(__dirname, 'loader.cjs'), options }],
  };
  return { apply: ({ options }) => void options.module.rules.push(rule) };
}
