// A webpack-style loader. Turbopack and thread-loader give it only a part of webpack's context.

import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PACKAGE } from '../../source/glance';
import { show } from '../../support/print';
import { Compiler, type Input, type Output } from './core';
import { asksForAsset, isScript, type Options } from './options';
import { describeAll, Report } from './report';
import { joinMaps, namedMap, startsFrom, withoutMapComment } from './source-maps';

type EarlierMap = object | string | undefined;
type Callback = (
  error: Error | null,
  code?: string | Buffer,
  map?: EarlierMap,
  meta?: unknown,
) => void;

export interface Bundler {
  readonly root?: Bundler;
  readonly hooks?: { readonly done: { tap(name: string, done: () => void): void } };
}

export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  /** They run from the last to the first. */
  readonly loaders?: readonly { readonly path?: string; readonly options?: unknown }[];
  readonly loaderIndex?: number;
  readonly _module?: { readonly type?: string };
  readonly _compiler?: Bundler;
  readonly _compilation?: object;
  getOptions(): Options;
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false>;
  addDependency?(file: string): void;
  cacheable?(isCacheable: boolean): void;
  emitWarning(warning: Error): void;
  async?(): Callback;
  callback: Callback;
}

export type Loader = (
  this: LoaderContext,
  source: string | Buffer,
  map?: EarlierMap,
  meta?: unknown,
) => void;

const requestOf = ({ resourcePath, resourceQuery = '' }: LoaderContext): string =>
  resourcePath + resourceQuery;

const hasLoader = ({ loaders = [] }: LoaderContext, name: RegExp): boolean =>
  loaders.some(({ path = '' }) => name.test(path));

const isCode = (context: LoaderContext): boolean =>
  (context._module?.type ?? 'javascript').startsWith('javascript') &&
  !asksForAsset(context.resourceQuery) &&
  !hasLoader(context, /[\\/](raw|file|url)-loader[\\/]/);

/** ts-loader checks the types of the text that it is handed, unless it is told not to. */
const checksTypes = ({ loaders = [] }: LoaderContext): boolean =>
  loaders.some(
    ({ path = '', options }) =>
      /[\\/]ts-loader[\\/]/.test(path) &&
      !(options as { transpileOnly?: boolean } | undefined)?.transpileOnly,
  );

const mustWait = (context: LoaderContext): boolean =>
  !isScript(context.resourcePath) || checksTypes(context);

/** vue-loader repeats the loaders of a file in the request for its script. */
const isRepeated = ({ loaders = [], loaderIndex = 0 }: LoaderContext): boolean =>
  loaders.slice(loaderIndex + 1).some(({ path }) => path === loaders[loaderIndex].path);

const reports = new WeakMap<Bundler, Report>();

export function reportOf(given: Bundler): Report {
  const bundler = given.root ?? given;
  if (!reports.has(bundler)) {
    const report = new Report();
    reports.set(bundler, report);
    bundler.hooks!.done.tap(PACKAGE, () => report.end());
  }
  return reports.get(bundler)!;
}

/** Only webpack and Rspack tell one build from the next. */
const buildOf = ({ _compiler, _compilation }: LoaderContext): object | undefined =>
  _compiler?.hooks ? _compilation : undefined;

const NO_BUILD = {};
const compilers = new WeakMap<object, Map<string, Compiler>>();

export const keyOf = (options: Options): string =>
  JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? show(value) : value));

function compilerFor(context: LoaderContext): Compiler {
  const options = context.getOptions();
  const [build, key] = [buildOf(context) ?? NO_BUILD, keyOf(options)];
  if (!compilers.has(build)) compilers.set(build, new Map());
  const known = compilers.get(build)!;
  if (!known.has(key)) known.set(key, new Compiler(options));
  return known.get(key)!;
}

async function compile(context: LoaderContext, compiler: Compiler, input: Input): Promise<Output> {
  const resolve = context.getResolve!(buildOf(context) ? { dependencyType: 'esm' } : {});
  const run = (): Promise<Output> =>
    compiler.compile(
      input,
      async (name, from) => (await resolve(dirname(from), name)) || undefined,
    );
  const output = await run();
  return !buildOf(context) && compiler.dropsStale(output) ? run() : output;
}

function addToReport(context: LoaderContext, output: Output): void {
  context.cacheable?.(false);
  reportOf(context._compiler!).note(requestOf(context), output);
}

const isOfPlugin = ({ loaders = [], loaderIndex = 0 }: LoaderContext): boolean =>
  !!loaders[loaderIndex]?.path?.endsWith('first-loader.cjs');

function tell(context: LoaderContext, { options }: Compiler, output: Output): void {
  const warn = (text: string): void =>
    context.emitWarning(Object.assign(Error(text), { stack: '' }));
  output.warnings.forEach(warn);
  for (const file of output.dependencies) context.addDependency?.(file);
  if (!options.report || !(output.sites.length || output.keepers.length)) return;
  // Turbopack repeats only warnings from its cache, so there the report is made of warnings.
  if (buildOf(context)) addToReport(context, output);
  else if (!isOfPlugin(context)) describeAll(output).forEach(warn);
}

// The loader takes bytes. Read as a string, a video that is named `clip.ts` would be corrupted.
const takingBytes = (run: Loader): Loader => Object.assign(run, { raw: true });

function loaderFor(
  takes: (context: LoaderContext) => boolean,
  afterwards?: (context: LoaderContext, text: string, map: object) => void,
): Loader {
  return takingBytes(function (source, earlier, meta) {
    const [compiler, file] = [compilerFor(this), this.resourcePath];
    const code = takes(this) && isCode(this) ? source.toString() : '';
    if (!code || !compiler.wants(code, file)) return this.callback(null, source, earlier, meta);

    const input = { code, file, earlierMap: () => earlier };
    const finish = (output: Output, done: Callback): void => {
      tell(this, compiler, output);
      if (!output.map) return done(null, source, earlier, meta);
      // That loader would take the file's own map for one of the compiled code.
      const own = hasLoader(this, /source-map-loader/) ? namedMap(code, file) : undefined;
      const map = earlier ?? own;
      const text = own ? withoutMapComment(output.code) : output.code;
      const joined = map ? joinMaps(output.map, map) : output.map;
      afterwards?.(this, text, joined);
      done(null, text, joined);
    };
    if (!this.getResolve) return finish(compiler.compileNow(input, true), this.callback.bind(this));
    const done = this.async!();
    compile(this, compiler, input)
      .then(output => finish(output, done))
      .catch(done);
  });
}

/** A loader for webpack, Rspack and Turbopack. It takes the plugins' options. */
export const loader: Loader = loaderFor(() => true);

/** What the first loader has handed on in a build, until the second has seen what became of it. */
const handedOn = new WeakMap<object, Map<string, { text: string; map: object }>>();

function keepHandedOn(context: LoaderContext, text: string, map: object): void {
  const build = buildOf(context);
  if (!build) return;
  if (!handedOn.has(build)) handedOn.set(build, new Map());
  handedOn.get(build)!.set(requestOf(context), { text, map });
}

/** Some loaders, such as esbuild-loader, drop the map that they are given. Theirs then ends at our output. */
function mended(context: LoaderContext, map: EarlierMap): EarlierMap {
  const kept = handedOn.get(buildOf(context) ?? NO_BUILD);
  const ours = kept?.get(requestOf(context));
  kept?.delete(requestOf(context));
  return map && ours && startsFrom(map, ours.text) ? joinMaps(map, ours.map) : map;
}

/** thread-loader runs the first loader in another process, which cannot add to the report. So this reads the file again. */
async function reportForThread(context: LoaderContext, compiler: Compiler): Promise<void> {
  const file = context.resourcePath;
  const code = readFileSync(file, 'utf8');
  if (!compiler.wants(code, file)) return;
  const output = await compile(context, compiler, { code, file });
  if (output.sites.length || output.keepers.length) addToReport(context, output);
}

const compileLast = loaderFor(context => mustWait(context) && !isRepeated(context));

/**
 * The plugin adds it before all the user's loaders.
 * @hidden
 */
export const firstLoader: Loader = loaderFor(context => !mustWait(context), keepHandedOn);

/**
 * The plugin adds it after them, for what had to wait.
 * @hidden
 */
export const secondLoader: Loader = takingBytes(function (source, earlier, meta) {
  const compiler = compilerFor(this);
  const wasInThread = hasLoader(this, /[\\/]thread-loader[\\/]/) && !mustWait(this) && isCode(this);
  if (!compiler.options.report || !wasInThread)
    return compileLast.call(this, source, mended(this, earlier), meta);
  const done = this.async!();
  reportForThread(this, compiler).then(() => done(null, source, earlier, meta), done);
});
