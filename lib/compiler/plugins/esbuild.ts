import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { PACKAGE } from '../../source/glance';
import { Compiler, passedOver, type Input, type Output } from './core';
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

function compileIn(build: Build, compiler: Compiler, input: Input): Output | Promise<Output> {
  if (isBun(build)) return compiler.compileNow(input);
  return compiler.compile(input, async (specifier, importer) => {
    const from = { importer, namespace: 'file', resolveDir: dirname(importer) };
    const found = await build.resolve!(specifier, { kind: 'import-statement', ...from });
    const isPlain = !found.external && found.namespace === 'file' && !found.suffix;
    return isPlain && isLoader(loaderFor(build, found)) ? found.path : undefined;
  });
}

/** Notes the modules that import the package, and that an earlier plugin has loaded. */
function reportUnseen(build: Build, report: Report, seen: ReadonlySet<string>): void {
  build.onResolve({ filter: /^qo-match$/ }, ({ importer }) => {
    const why = 'Another plugin loads the file. List ours before it';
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

  build.onLoad(
    { filter: SCRIPTS, namespace: 'file' },
    async (args): Promise<Loaded | undefined> => {
      const file = args.path;
      seen.add(file);
      const ownLoader = loaderFor(build, args);
      if (!isLoader(ownLoader) || !(report || compiler.accepts(file))) return undefined;
      const text = readFileSync(file, 'utf8');
      if (!compiler.wants(text, file)) return undefined;

      const theirs = await loadLater(args);
      const loader: string = theirs ? (theirs.loader ?? 'js') : ownLoader;
      if (theirs && (!theirs.contents || !(isLoader(loader) || loader === 'default')))
        return theirs;
      const code = theirs ? Buffer.from(theirs.contents!).toString() : text;
      const output = await compileIn(build, compiler, {
        code,
        file,
        earlierMap: () => namedMap(code, file),
      });
      report?.note(file, output);
      if (isBun(build))
        for (const warning of output.warnings) console.warn(`${PACKAGE}: ${warning}`);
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
    },
  );
}

/** The plugin for esbuild, and for Bun's bundler. */
export function esbuild(options: Options = {}): EsbuildPlugin {
  checkOptions(options);
  const plugin: EsbuildPlugin = { name: PACKAGE, setup: build => setUp(build, plugin, options) };
  return plugin;
}
