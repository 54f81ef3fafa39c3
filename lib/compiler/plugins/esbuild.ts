import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { PACKAGE } from '../../source/glance';
import { reason } from '../../support/messages/compiler';
import { filterOfModules, isOldBunRuntime } from './bun-preload';
import { Compiler, passedOver, type Input, type Resolve } from './core';
import type { Build, EsbuildPlugin, LoadArguments, Loaded, Loader } from './esbuild-api';
import { laterLoaders } from './esbuild-neighbours';
import { asksForAsset, checkOptions, type Options } from './options';
import { Report } from './report';
import { namedMap, withInlineMap } from './source-maps';

const SCRIPTS = /\.[cm]?([jt]sx?)$/;

const isLoader = (name: string | undefined): name is Loader => /^[jt]sx?$/.test(name ?? '');

/** How the host would load a file. Of the endings that are configured, the longest counts. */
function loaderFor({ initialOptions }: Build, args: LoadArguments): string | undefined {
  if (args.with?.type || asksForAsset(args.suffix)) return undefined;
  const endings = [...basename(args.path).matchAll(/(?=(\..*))/g)].map(([, ending]) => ending);
  const chosen = endings.map(ending => initialOptions?.loader?.[ending]).find(Boolean);
  return args.loader ?? chosen ?? SCRIPTS.exec(args.path)?.[1];
}

/** Bun's `resolve` only throws. */
const isBun = (build: Build): boolean =>
  !('esbuild' in build) || !build.resolve || 'config' in build;

const resolverOf =
  (build: Build): Resolve =>
  async (specifier, importer) => {
    const from = { importer, namespace: 'file', resolveDir: dirname(importer) };
    const found = await build.resolve!(specifier, { kind: 'import-statement', ...from });
    const isPlain = !found.external && found.namespace === 'file' && !found.suffix;
    return isPlain && isLoader(loaderFor(build, found)) ? found.path : undefined;
  };

const inputOf = (code: string, file: string, onDisk = code): Input => ({
  code,
  file,
  onDisk,
  earlierMap: () => namedMap(code, file),
});

/** Notes the modules that import the package, and that an earlier plugin has loaded. */
function reportUnseen(build: Build, report: Report, seen: ReadonlySet<string>): void {
  build.onResolve({ filter: /^qo-match$/ }, ({ importer }) => {
    const why = reason('loaded-by-another');
    if (!seen.has(importer) && existsSync(importer))
      report.note(importer, passedOver(readFileSync(importer, 'utf8'), importer, why));
    return undefined;
  });
}

function setUp(build: Build, plugin: EsbuildPlugin, options: Options): void {
  // One plugin may serve several builds, each of which resolves in its own way.
  const compiler = new Compiler(options);
  const report = options.report ? new Report() : undefined;
  const loadLater = laterLoaders(build, plugin);
  const seen = new Set<string>();
  build.onStart?.(() => compiler.forget());
  if (report && build.onEnd) build.onEnd(() => report.end());
  else report?.endAtExit();
  if (report) reportUnseen(build, report, seen);

  /** The text of a file, if there may be something to compile or to report. */
  function textOf(args: LoadArguments): string | undefined {
    const file = args.path;
    seen.add(file);
    if (!isLoader(loaderFor(build, args)) || !(report || compiler.accepts(file))) return undefined;
    const text = readFileSync(file, 'utf8');
    return compiler.wants(text, file) ? text : undefined;
  }

  async function loadForEsbuild(args: LoadArguments): Promise<Loaded | undefined> {
    const [file, text] = [args.path, textOf(args)];
    if (text === undefined) return undefined;
    const theirs = await loadLater(args);
    const loader: string = theirs ? (theirs.loader ?? 'js') : loaderFor(build, args)!;
    if (theirs && (!theirs.contents || !(isLoader(loader) || loader === 'default'))) return theirs;
    const code = theirs ? Buffer.from(theirs.contents!).toString() : text;
    const output = await compiler.compile(inputOf(code, file, text), resolverOf(build));
    report?.note(file, output);
    const warnings = [
      ...(theirs?.warnings ?? []),
      ...output.warnings.map(each => ({ text: each })),
    ];
    if (!output.map && !theirs && !warnings.length) return undefined;
    return {
      ...theirs,
      contents: output.map ? withInlineMap(code, output, file) : code,
      loader: loader as Loader,
      warnings,
      watchFiles: [...(theirs?.watchFiles ?? []), ...output.dependencies],
    };
  }

  /** It answers at once, since `require` cannot wait for a promise. */
  function loadForBun(args: LoadArguments): Loaded | undefined {
    const [file, code] = [args.path, textOf(args)];
    if (code === undefined) return undefined;
    const output = compiler.compileNow(inputOf(code, file));
    report?.note(file, output);
    for (const warning of output.warnings) console.warn(`${PACKAGE}: ${warning}`);
    const loader = loaderFor(build, args) as Loader;
    return output.map ? { contents: withInlineMap(code, output, file), loader } : undefined;
  }

  const asItIs = (args: LoadArguments): Loaded => ({
    contents: readFileSync(args.path, 'utf8'),
    loader: loaderFor(build, args) as Loader,
  });

  if (isOldBunRuntime(build))
    build.onLoad(
      { filter: filterOfModules(compiler, report), namespace: 'file' },
      args => loadForBun(args) ?? asItIs(args),
    );
  else
    build.onLoad(
      { filter: SCRIPTS, namespace: 'file' },
      isBun(build) ? loadForBun : loadForEsbuild,
    );
}

/**
 * The plugin for esbuild, and for Bun's bundler.
 * @signature esbuild(options?: Options): Plugin
 */
export function esbuild(options: Options = {}): EsbuildPlugin {
  checkOptions(options);
  const plugin: EsbuildPlugin = { name: PACKAGE, setup: build => setUp(build, plugin, options) };
  return plugin;
}
